import { Q } from "@qty/core";
import { expect, it } from "vitest";
import { QuantityFormat } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const [en, de] = await Promise.all(["en", "de"].map((tag) => loadLocale(tag)));

it.each("en de fr es it nl pl pt pt-PT ru sv tr ja zh ko he ar-EG hi de-CH".split(" "))(
  "%s writes a range of money as Intl does",
  async (tag) => {
    const locale = await loadLocale(tag);
    for (const currency of ["EUR", "USD", "JPY"]) {
      for (const currencyDisplay of ["symbol", "code", "name"]) {
        const expected = new Intl.NumberFormat(tag, { style: "currency", currency, currencyDisplay }).formatRange(
          3,
          1500,
        );
        const actual = new QuantityFormat(locale, { currencyDisplay }).formatRange(
          Q(`3 ${currency}`),
          Q(`1500 ${currency}`),
        );
        expect(actual.replace(/\s/g, " ")).toBe(expected.replace(/\s/g, " "));
      }
    }
  },
);

it("never lets one sign stand for both ends", () => {
  expect(new QuantityFormat(de).formatRange(Q("-5 EUR"), Q("-3 EUR")).replace(/\s/g, " ")).toBe("-5,00 € – -3,00 €");
});

it("goes from low to high after a conversion to a reciprocal, and otherwise keeps the order given", () => {
  // 235.215 / 40 is 5.88, and 235.215 / 30 is 7.84.
  const options = { unitDisplay: "symbol", maximumFractionDigits: 1 };
  const byUsage = new QuantityFormat(de, { ...options, usage: "vehicle-fuel" });
  expect(byUsage.formatRange(Q("30 mpg"), Q("40 mpg"))).toBe("5,9–7,8 L/100km");
  expect(new QuantityFormat(en, options).formatRange(Q("8 L/100km"), Q("40 mpg"))).toBe("5.9–8 L/100km");
  expect(new QuantityFormat(en, options).formatRange(Q("8 km"), Q("5000 m"))).toBe("8–5 km");
});

it("says which end each part belongs to", () => {
  const sources = (format, ...ends) =>
    format.formatRangeToParts(...ends.map((end) => Q(end))).map(({ type, source }) => `${type} ${source}`);
  expect(sources(new QuantityFormat(de), "3 JPY", "5 JPY")).toEqual([
    "integer startRange",
    "literal shared",
    "integer endRange",
    "literal shared",
    "currency shared",
  ]);
  expect(sources(new QuantityFormat(en, { maximumFractionDigits: 0 }), "2.9 m", "3.1 m")).toEqual(
    ["approximatelySign", "integer", "literal", "unit"].map((type) => `${type} shared`),
  );
});

it("resolves options that make the same formatter again", async () => {
  const locale = await loadLocale("ar-EG");
  const format = new QuantityFormat(locale, { unitDisplay: "short", usage: "road", notation: "compact" });
  const { locale: tag, ...options } = format.resolvedOptions();
  expect([tag, options]).toMatchObject(["ar-EG", { numberingSystem: "arab", listStyle: "short", usage: "road" }]);
  expect(new QuantityFormat(locale, options).format(Q("12345678 m"))).toBe(format.format(Q("12345678 m")));
});
