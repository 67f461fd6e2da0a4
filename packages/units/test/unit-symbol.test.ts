import { Quantity } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import fc from "fast-check";
import { expect, it } from "vitest";
import { convertToRatio, defineUnits, listSymbols, listUnits, unitSymbol } from "../src/index.js";

it.each(
  Object.entries({
    "kilowatt-hour": "kWh",
    "hour-milliampere": "mAh",
    "kilometer-per-hour": "km/h",
    "mile-per-hour": "mph",
    "meter-per-square-second": "m/s²",
    "liter-per-100-kilometer": "L/100km",
    "kilowatt-hour-per-100-kilometer": "kWh/100km",
    "millimole-per-liter": "mmol/L",
    "watt-per-meter-kelvin": "W/K*m",
    "per-second": "1/s",
    "EUR/cubic-meter": "EUR/m³",
    "USD/1e6-british-thermal-unit-it": "USD/MMBtu",
    "USD/100-gram": "USD/100g",
    "cup-per-day": "cup/d",
    "banana/hour": "banana/h",
    "square feet": "ft²",
    celsius: "°C",
    microgram: "μg",
    kilobyte: "kB",
    megabit: "Mbit",
    lbs: "lb",
    1: "1",
  }),
)("writes %s as %s", (unit, symbol) => expect(unitSymbol(unit)).toBe(symbol));

it.each(["banana", "cups", "square-furlong", "1000 requests", "gram-per-gram", "Nm³", "__proto__"])(
  "leaves %s alone",
  (unit) => expect(unitSymbol(unit)).toBe(unit),
);

it("keeps the size of any unit, and changes nothing when it is applied again", () => {
  const name = fc.constantFrom(...listUnits(), ...listSymbols().map(({ symbol }) => symbol), "EUR", "100 g");
  const check = (unit) => {
    const symbol = unitSymbol(unit);
    expect(convertToRatio(Quantity.of(1, unit), symbol), unit).toEqual({ numerator: 1n, denominator: 1n });
    expect(unitSymbol(symbol), unit).toBe(symbol);
  };
  listUnits().forEach(check);
  fc.assert(fc.property(name, name, name, (a, b, c) => check(`${a}*${b}/${c}`)));
});

it("writes no symbol that a definition has taken, and leaves defined names alone", () => {
  const { unitSymbol: respell } = defineUnits({ t: "1 tsp", month: "730 hour" });
  expect(["tonne", "month", "kilogram/month"].map(respell)).toEqual(["tonne", "month", "kg/month"]);
});

it("refuses what is no unit", () => {
  expect([5, "m*"].map((unit) => codeOf(() => unitSymbol(unit)))).toEqual(["INVALID_UNIT", "INVALID_UNIT"]);
});
