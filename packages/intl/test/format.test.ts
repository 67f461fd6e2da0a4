import { Q, Quantity } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import { defineUnits } from "@qty/units";
import { expect, it } from "vitest";
import { QuantityFormat, unitDisplayName } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const en = await loadLocale("en");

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
