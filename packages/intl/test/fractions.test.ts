import { Q, Quantity } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import fc from "fast-check";
import { expect, it } from "vitest";
import { QuantityFormat, QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const en = await loadLocale("en");

it.each([
  ["en", [2, 3, 4], "1.3333 cup", "1⅓ cups"],
  ["en", [2, 3, 4], "0.3 cup", "⅓ cup"],
  ["en", [2, 3, 4], "0.97 cup", "1 cup"],
  ["en", [2, 3, 4], "0.01 cup", "0 cups"],
  ["en", [16], "5.44 in", "5 7/16 inches"],
  ["en", [16], "-1005.5 in", "-1,005½ inches"],
  ["en", [16], "0.06 in", "1/16 inch"],
  ["en", [2], "2.50 USD/lb", "$2.50 per pound"],
  ["fr", [128], "1.79 m", "1-101/128\u00a0mètre"],
  ["de", [2], "0.5 cup", "½ Tasse"],
  ["ru", [2], "0.5 h", "½ часа"],
  ["ar-EG", [2], "1.5 kg", "١ ١/٢ كيلوغرام"],
])("%s with %j writes %s as %s", async (tag, fractions, text, expected) => {
  expect(new QuantityFormat(await loadLocale(tag), { fractions }).format(Q(text))).toBe(expected);
});

it.each([
  ["floor", Q("4").div(3), "1⅓"],
  ["ceil", Q("2").div(3), "⅔"],
  ["floor", Q("-0.3"), "-⅓"],
  ["trunc", Q("-0.3"), "-¼"],
  ["halfExpand", Q("0.125"), "¼"],
  ["halfEven", Q("0.125"), "0"],
])("rounds %s from %s to %s", (roundingMode, value, expected) => {
  expect(new QuantityFormat(en, { fractions: [3, 4], roundingMode }).format(value)).toBe(expected);
});

it("writes the nearest fraction, as floats find it, in a way that reads back", () => {
  const parser = new QuantityParser(en);
  const denominators = fc.uniqueArray(fc.constantFrom(2, 3, 4, 8, 16), { minLength: 1 });
  fc.assert(
    fc.property(fc.integer({ min: -99_999, max: 99_999 }), denominators, (thousandths, fractions) => {
      const value = thousandths / 1000;
      const read = parser.parse(
        new QuantityFormat(en, { fractions }).format(Quantity.fromParts(thousandths, -3, "in")),
      );
      const least = Math.min(...fractions.map((count) => Math.abs(Math.round(value * count) / count - value)));
      expect(Math.abs(read.toNumber() - value)).toBeCloseTo(least, 9);
    }),
  );
});

it("writes ranges and parts", () => {
  const format = new QuantityFormat(en, { fractions: [2, 16] });
  expect(format.formatRange(Q("0.5 cup"), Q("1.5 cup"))).toBe("½–1½ cups");
  expect(format.formatToParts(Q("5.44")).map(({ type }) => type)).toEqual(["integer", "literal", "fraction"]);
});

it.each([
  { fractions: [] },
  { fractions: 2 },
  { fractions: [0] },
  { fractions: [2.5] },
  { fractions: [2], maximumFractionDigits: 1 },
  { fractions: [2], notation: "compact" },
])("refuses %j", (options) => expect(codeOf(() => new QuantityFormat(en, options))).toBe("INVALID_OPTION"));
