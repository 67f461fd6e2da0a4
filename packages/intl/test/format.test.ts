import { Q, Quantity } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { defineUnits } from "@qty/units";
import { expect, it } from "vitest";
import {
  grammaticalGender,
  listGrammaticalCases,
  listGrammaticalGenders,
  listUnitDisplays,
  QuantityFormat,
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

it("formats money and free-form names", () => {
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
});

it("names a unit, and lists what a language has", () => {
  expect(shown(unitDisplayName("liter", en))).toEqual("liters");
  expect(shown(unitDisplayName("liter", fr, { unitDisplay: "short" }))).toEqual("l");
  expect(shown(grammaticalGender("hour", de))).toEqual("feminine");
  expect(shown(listGrammaticalCases(de))).toEqual(["accusative", "dative", "genitive", "nominative"]);
  expect(shown(listUnitDisplays())).toEqual(["long", "short", "narrow"]);
  expect(shown(listGrammaticalGenders().includes("inanimate"))).toEqual(true);
});

it.each([
  [
    "en",
    {},
    "123456789012345678901234567890.000000000000000000000000000010 m",
    "123,456,789,012,345,678,901,234,567,890.000000000000000000000000000010 meters",
  ],
  ["es", {}, "1.0000000000000000000001 m", "1,0000000000000000000001 metros"],
  ["ru", { useGrouping: false }, "100000000000000000000021 m", "100000000000000000000021 метр"],
  ["en", {}, "12E2 m", "1,200 meters"],
  ["en", { minimumFractionDigits: 2 }, "1.23456 m", "1.23456 meters"],
  ["en", { maximumFractionDigits: 0 }, "1.4 m", "1 meter"],
  ["en", { notation: "scientific" }, "1.50E900 m", "1.50E900 meters"],
  ["en", {}, "0.12345 USD", "$0.12345"],
  ["en", {}, "3 h*MW", "3 megawatt-hours"],
  ["en", {}, "3 gal/100mi", "3 gallons per 100 miles"],
  ["en", {}, "0.40 USD/1000 requests", "$0.40 per 1000 requests"],
  ["en", {}, "3 (1000 requests)", "3 (1000 requests)"],
  ["en", {}, "3 GB-Months", "3 GB-Months"],
  ["en", {}, "3 Torr", "3 Torr"],
  ["en", {}, "3 ppm", "3 parts per million"],
  ["en", {}, "3 USD/mph", "$3.00 per mph"],
  ["en", {}, "3 MMBtu", "3 MMBtu"],
  ["en", {}, "3 m^4", "3 meters⁴"],
  ["en", {}, "3 __proto__/constructor", "3 __proto__ per constructor"],
  ["en", {}, "3 {0}$&{1}/$'{0}{1}", "3 {0}$&{1} per $'{0}{1}"],
  ["en", { units: defineUnits({ t: "1 tsp" }) }, "3 t/L", "3 t per liter"],
  ["en", { usage: "person-height", maximumFractionDigits: 1 }, "1.8287 m", "6 feet"],
  ["en", { usage: "person-height" }, "-1.80 m", "-5 feet, 11 inches"],
  ["en-u-ms-metric", { usage: "road" }, "2 mi", "3.2 kilometers"],
  ["de", {}, "2 s*s", "2 Quadratsekunden"],
  ["ar-EG", {}, "2 day", "يومان"],
])("%s %j writes %s", async (tag, options, text, expected) => {
  expect(new QuantityFormat(await loadLocale(tag), options).format(Q(text))).toBe(expected);
});

it("keeps the sign and the number where a word alone would lose them", async () => {
  const format = new QuantityFormat(await loadLocale("ar-u-nu-latn"));
  expect(format.format(Q("-2 day"))).toContain("-2");
  expect(format.format(Q("2 day/kg"))).toContain("2");
});

it("shows the sign of a mixed quantity once, unless the signs differ", () => {
  const { format } = new QuantityFormat(en, { unitDisplay: "short", listStyle: "narrow" });
  expect(
    [
      ["0 h", "-5 min"],
      ["1 h", "-5 min"],
    ].map((parts) => format(parts.map((part) => Q(part)))),
  ).toEqual(["-0 hr 5 min", "1 hr -5 min"]);
  expect(codeOf(() => format([]))).toBe("EMPTY");
});

it.each([
  [{}, "-5 °C", "-3 °C", "-5 – -3 degrees Celsius"],
  [{}, "3 USD", "5 USD", "$3.00 – $5.00"],
  [{}, "1 m", "100 cm", "1 meter"],
  [{ maximumFractionDigits: 0 }, "2.9 m", "3.1 m", "~3 meters"],
  [{ usage: "road" }, "100 m", "5 km", "350 feet – 3.1 miles"],
])("writes a range with %j from %s to %s", (options, start, end, expected) => {
  expect(new QuantityFormat(en, options).formatRange(Q(start), Q(end))).toBe(expected);
});

it("names compounds, money and free-form units", () => {
  expect(["MJ/kg", "EUR/kWh", "banana"].map((unit) => unitDisplayName(unit, en))).toEqual([
    "megajoules per kilogram",
    "EUR per kilowatt hour",
    "banana",
  ]);
});

it.each([
  { style: "unit" },
  { case: "dativ" },
  { usage: "height" },
  { notation: "short" },
  { numberingSystem: "roman" },
  { maximumFractionDigits: -1 },
  { minimumFractionDigits: 3, maximumFractionDigits: 2 },
  { roundingIncrement: 5, maximumSignificantDigits: 2 },
  { names: { banana: { one: "{0} banana" } } },
  { names: { banana: { other: "{0} bananas", plural: "" } } },
  { units: {} },
])("refuses %j", (options) => expect(codeOf(() => new QuantityFormat(en, options))).toBe("INVALID_OPTION"));

it("refuses a tag in place of a locale, and text in place of a quantity", () => {
  expect(codeOf(() => new QuantityFormat("en"))).toBe("UNKNOWN_LOCALE");
  expect(codeOf(() => new QuantityFormat(en).format("1 m"))).toBe("INVALID_OPERATION");
  expect(new QuantityFormat(en).format(Quantity.of(1234))).toBe("1,234");
});
