import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import {
  grammaticalGender,
  listGrammaticalCases,
  listGrammaticalGenders,
  listUnitDisplays,
  QuantityFormat,
  QuantityParser,
  unitDisplayName,
} from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const [en, de, fr, pl, af, bs] = await Promise.all(["en", "de", "fr", "pl", "af", "bs"].map((tag) => loadLocale(tag)));

it("formats quantities, mixed units and ranges", () => {
  expect(shown(new QuantityFormat(en).format(Q("123 gallon")))).toEqual("123 gallons");
  expect(shown(new QuantityFormat(en).format(Q("1 gal")))).toEqual("1 gallon");
  expect(shown(new QuantityFormat(en).format(Q("1.0 kg")))).toEqual("1.0 kilograms");
  expect(shown(new QuantityFormat(af).format(Q("1 gallon")))).toEqual("1 gelling");
  expect(shown(new QuantityFormat(bs).format(Q("1 gallon")))).toEqual("1 galon");
  expect(shown(new QuantityFormat(pl).format(Q("5 kWh")))).toEqual("5 kilowatogodzin");
  expect(shown(new QuantityFormat(de, { case: "dative" }).format(Q("3 day")))).toEqual("3 Tagen");
  expect(shown(new QuantityFormat(en, { unitDisplay: "narrow" }).format(Q("1234 megahertz")))).toEqual("1,234MHz");
  expect(
    shown(
      new QuantityFormat(en, { notation: "compact", compactDisplay: "long", maximumFractionDigits: 0 }).format(
        Q("1234 gallon"),
      ),
    ),
  ).toEqual("1 thousand gallons");
  expect(
    shown(new QuantityFormat(en, { notation: "compact", maximumFractionDigits: 0 }).format(Q("1234 gallon"))),
  ).toEqual("1K gallons");
  expect(shown(new QuantityFormat(en, { unitDisplay: "short" }).format(Q("1 m").div(3)))).toEqual(
    "0.3333333333333333333333333333 m",
  );
  expect(shown(new QuantityFormat(en).format(Q("21.5 m*m")))).toEqual("21.5 square meters");
  expect(shown(new QuantityFormat(en).format([Q("5 foot"), Q("11 inch")]))).toEqual("5 feet, 11 inches");
  expect(shown(new QuantityFormat(en, { usage: "person-height" }).format(Q("1.80 m")))).toEqual("5 feet, 11 inches");
  expect(shown(new QuantityFormat(en).formatRange(Q("1 km"), Q("3000 m")))).toEqual("1–3 kilometers");
  expect(shown(new QuantityFormat(en).formatToParts(Q("2 kg")).map((part) => part.type))).toEqual([
    "integer",
    "literal",
    "unit",
  ]);
  expect(codeOf(() => new QuantityFormat(en, { unitDisplay: "unknown" }))).toBe("INVALID_OPTION");
});

it("formats money and free-form names, and names units", () => {
  expect(shown(new QuantityFormat(en).format(Q("12.5 USD")))).toEqual("$12.50");
  expect(shown(new QuantityFormat(en).format(Q("2.00 USD/gal")))).toEqual("$2.00 per gallon");
  expect(shown(new QuantityFormat(de).format(Q("0.25 EUR/kWh")))).toEqual("0,25\u00a0€ pro Kilowattstunde");
  expect(shown(new QuantityFormat(en).format(Q("1500 banana")))).toEqual("1,500 banana");
  expect(
    shown(
      new QuantityFormat(en, { names: { banana: { one: "{0} banana", other: "{0} bananas" } } }).format(
        Q("15 banana/hour"),
      ),
    ),
  ).toEqual("15 bananas per hour");
  expect(shown(unitDisplayName("liter", en))).toEqual("liters");
  expect(shown(unitDisplayName("liter", fr, { unitDisplay: "short" }))).toEqual("l");
  expect(shown(grammaticalGender("hour", de))).toEqual("feminine");
  expect(shown(listGrammaticalCases(de))).toEqual(["accusative", "dative", "genitive", "nominative"]);
  expect(shown(listUnitDisplays())).toEqual(["long", "short", "narrow"]);
  expect(shown(listGrammaticalGenders().includes("inanimate"))).toEqual(true);
});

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
