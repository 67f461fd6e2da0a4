import { Q, Quantity } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { compare, defineUnits } from "@qty/units";
import { expect, it } from "vitest";
import { QuantityFormat, QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const parserOf = async (tag, options) => new QuantityParser(await loadLocale(tag), options);
const names = { banana: { one: "{0} banana", other: "{0} bananas" } };
const [en, de] = await Promise.all(["en", "de"].map((tag) => loadLocale(tag)));

it("parses by rank", () => {
  expect(shown(new QuantityParser(en).parse("1kg"))).toEqual("1 kilogram");
  expect(shown(new QuantityParser(en).parse("1w"))).toEqual("1 watt");
  expect(shown(new QuantityParser(en, { only: ["duration"] }).parse("1w"))).toEqual("1 week");
  expect(shown(new QuantityParser(en, { only: ["year", "month", "day"] }).parse("1m"))).toEqual("1 month");
  expect(codeOf(() => new QuantityParser(en, { only: ["duration"] }).parse("1m"))).toBe("AMBIGUOUS");
  expect(shown(new QuantityParser(en).parse("5 mW"))).toEqual("5 milliwatt");
  expect(codeOf(() => new QuantityParser(en).parse("5 mw"))).toBe("AMBIGUOUS");
  expect(shown(new QuantityParser(de).parse("1 tages"))).toEqual("1 day");
  expect(shown(new QuantityParser(de).parse("1.234,50 Kilowattstunden"))).toEqual("1234.50 kilowatt-hour");
  expect(codeOf(() => new QuantityParser(de).parse("1.5 kg"))).toBe("INVALID_NUMBER");
  expect(shown(new QuantityParser(en).parse("42 candela per lux"))).toEqual("42 candela-per-lux");
  expect(shown(new QuantityParser(en).parse("5 ft 3 in"))).toEqual("63 inch");
  expect(shown(new QuantityParser(en).parse("$12.50"))).toEqual("12.50 USD");
  expect(codeOf(() => new QuantityParser(en).parse("42 millispangels"))).toBe("UNKNOWN_UNIT");
});

it.each([
  ["en", "1,234.50 KG", "1234.50 kilogram"],
  ["en", "−.5 °C", "-0.5 celsius"],
  ["en", "12", "12"],
  ["en", "5 mPa", "5 millipascal"],
  ["en", "3 MWh", "3 megawatt-hour"],
  ["en", "6.7 L/100 km", "6.7 liter-per-100-kilometer"],
  ["en", "3 gallons per 100 miles", "3 gallon-per-100-mile"],
  ["en", "-5 feet, 11 inches", "-71 inch"],
  ["en", "1h30m", "90 minute"],
  ["en", "2 hours and 5 minutes", "125 minute"],
  ["en", "($12.50)", "-12.50 USD"],
  ["en", "12.50 US dollars", "12.50 USD"],
  ["en", "5 CUP", "5 CUP"],
  ["en", "$2.00 per gallon", "2.00 USD/gallon"],
  ["en-IN", "12,34,567 m", "1234567 meter"],
  ["de", "2 TL", "2 teaspoon"],
  ["de", "3 Tagen", "3 day"],
  ["de", "2 Quadratmegasekunden", "2 square-megasecond"],
  ["de", "0,25 € pro Kilowattstunde", "0.25 EUR/kilowatt-hour"],
  ["de", "0,25 EUR/kWh", "0.25 EUR/kilowatt-hour"],
  ["de-CH", "1’234.5 m", "1234.5 meter"],
  ["fr", "1 234,5 Mo", "1234.5 megabyte"],
  ["ru", "5 kg", "5 kilogram"],
  ["ar-EG", "١٬٢٣٤٫٥ متر", "1234.5 meter"],
  ["ar-EG", "1,234.5 متر", "1234.5 meter"],
  ["ar-EG", "يومان", "2 day"],
  ["ja", "時速 50 キロメートル", "50 kilometer-per-hour"],
])("%s reads %s", async (tag, text, expected) => expect(String((await parserOf(tag)).parse(text))).toBe(expected));

it.each([
  ["en", "1,23 m", "INVALID_NUMBER"],
  ["en", "1 000 kg", "INVALID_NUMBER"],
  ["en", "1.2.3 m", "INVALID_NUMBER"],
  ["en", "meters", "INVALID_NUMBER"],
  ["de", "0.500 kg", "INVALID_NUMBER"],
  ["de", ".5 kg", "INVALID_NUMBER"],
  ["fr", "12 34 m", "INVALID_NUMBER"],
  ["en", "--5 m", "UNKNOWN_UNIT"],
  ["en", "5 kg 3 m", "UNKNOWN_UNIT"],
  ["en", "5 ft -3 in", "UNKNOWN_UNIT"],
  ["en", " ", "EMPTY"],
])("%s refuses %j as %s", async (tag, text, code) =>
  expect((await parserOf(tag)).tryParse(text).error?.code).toBe(code),
);

it("lists candidates, and suggests a name in the language", async () => {
  expect((await parserOf("en")).tryParse("5 mw").error.candidates).toEqual(["megawatt", "milliwatt"]);
  expect((await parserOf("de")).tryParse("5 Kilowatstunden").error.candidates[0]).toBe("Kilowattstunden");
});

it("reads feet and inches as they are typed, once angles are ruled out", async () => {
  expect((await parserOf("en")).tryParse("5'3\"").error.code).toBe("AMBIGUOUS");
  expect(String((await parserOf("en", { only: ["length"] })).parse("5'3\""))).toBe("63 inch");
});

it("filters by category, unit and currency", async () => {
  const parser = await parserOf("en", { only: ["duration", "kg", "EUR/kWh"], except: ["months"] });
  expect(["1m", "2 kilograms", "€3/kWh"].map((text) => String(parser.parse(text)))).toEqual([
    "1 minute",
    "2 kilogram",
    "3 EUR/kilowatt-hour",
  ]);
  expect(["1 g", "$1", "1"].map((text) => parser.tryParse(text).error.code)).toEqual(Array(3).fill("UNKNOWN_UNIT"));
  const en = await loadLocale("en");
  expect(codeOf(() => new QuantityParser(en, { only: ["durations"] }))).toBe("INVALID_OPTION");
});

it("reads the app's own names before CLDR's", async () => {
  const { parse } = await parserOf("en", { names, units: defineUnits({ t: "1 tsp" }) });
  expect(["15 bananas per hour", "1 Banana", "2 t"].map((text) => String(parse(text)))).toEqual([
    "15 banana/hour",
    "1 banana",
    "2 t",
  ]);
});

it.each("en de de-AT de-CH fr fr-CH nl sv ru pl tr ar-EG he hi ja zh ko sw".split(" "))(
  "reads back money and mixed units in %s",
  async (tag) => {
    const locale = await loadLocale(tag);
    const parser = new QuantityParser(locale);
    for (const currencyDisplay of ["symbol", "code", "name"]) {
      for (const money of ["-1234567.50 USD", "1234.00 EUR", "1 JPY"].map((text) => Q(text))) {
        expect(parser.parse(new QuantityFormat(locale, { currencyDisplay }).format(money))).toEqual(money);
      }
    }
    for (const hours of [-3, 2]) {
      const parts = [
        Quantity.of(hours, "hour"),
        Quantity.of(Math.sign(hours) * 25, "minute"),
        Quantity.of(Math.sign(hours) * 7.5, "second"),
      ];
      const seconds = Quantity.of(hours * 3600 + Math.sign(hours) * 1507.5, "second");
      expect(compare(parser.parse(new QuantityFormat(locale).format(parts)), seconds)).toBe(0);
    }
  },
);
