import { codeOf } from "@qty/tooling/expectations";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Q, Quantity } from "../src/index.js";

it.each([
  ["1234.500 kg", "de", "1.234,500 kg"],
  ["-0.50 m/s", "en", "-0.50 m/s"],
  ["0.00", "de", "0,00"],
  ["42E3 db", "de", "42.000 db"],
  ["0E3 db", "de", "0 db"],
  ["1234567 INR", "en-IN", "12,34,567 INR"],
  ["3000 (1000 requests)", "de", "3.000 (1000 requests)"],
  ["1.5 m2", ["zxx", "de"], "1,5 m2"],
  ["1.5 m", new Intl.Locale("de"), "1,5 m"],
])("writes %s in %s as %s", (text, locales, expected) => expect(Q(text).toLocaleString(locales)).toBe(expected));

it("writes every digit of a number that Intl would round or call infinite", () => {
  const decimals = "0123456789".repeat(50);
  expect(Q(`-1${"234".repeat(200)}.${decimals}0 m`).toLocaleString("de")).toBe(
    `-1${".234".repeat(200)},${decimals}0 m`,
  );
  expect(Q("1E9999").toLocaleString("en")).toBe(`1${",000".repeat(3333)}`);
  expect(Q("1E-10000").toLocaleString("de")).toBe(`0,${"0".repeat(9999)}1`);
});

it("agrees with Intl on each number that Intl can write in full", () => {
  const tag = fc.constantFrom(..."en de es fr sv de-CH en-IN ar-EG fa he bn ff-Adlm zh-u-nu-hanidec".split(" "));
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.nat(20), tag, (digits, places, locale) => {
      const amount = Quantity.fromParts(digits, -places);
      const format = new Intl.NumberFormat(locale, { minimumFractionDigits: places, maximumFractionDigits: places });
      expect(amount.toLocaleString(locale)).toBe(format.format(amount.value));
    }),
  );
});

it("takes the runtime's locale when it is given none", () => {
  expect(Q("1234.5 kg").toLocaleString()).toBe(`${(1234.5).toLocaleString()} kg`);
});

it("honours useGrouping, also through an array", () => {
  expect([Q("1234.5 kg")].toLocaleString("de", { useGrouping: false })).toBe("1234,5 kg");
  expect([Q("1234.5 kg")].toLocaleString("de")).toBe("1.234,5 kg");
});

it.each([[{ maximumFractionDigits: 1 }], [{ style: "percent" }], [{ useGrouping: "false" }], [null], ["kg"]])(
  "refuses the options %j",
  (options) => expect(codeOf(() => Q("1.25 kg").toLocaleString("de", options))).toBe("INVALID_OPTION"),
);

it.each([["de_CH"], [""], [["de", "?"]], [null], [5], [{ tag: "de", data: {} }]])("refuses the locale %j", (locales) =>
  expect(codeOf(() => Q("1.25 kg").toLocaleString(locales))).toBe("UNKNOWN_LOCALE"),
);
