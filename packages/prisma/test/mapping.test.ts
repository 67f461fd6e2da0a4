import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { convert } from "@qty/units";
import { expect, it } from "vitest";
import { decimalColumn, withQuantities } from "../src/index.js";
import { energy, note, price } from "./support/mappings.js";

it("rounds and converts only when the mapping says so", () => {
  const mass = decimalColumn("kg", {
    digits: [4, 2],
    unit: "kg",
    exponentColumn: "e",
    convert,
    roundingMode: "halfEven",
  });
  expect([Q("1.005 kg"), Q("2 lb"), Q("1.5000 kg")].map(mass.data)).toEqual([
    { kg: "1.00", e: -2 },
    { kg: "0.91", e: -2 },
    { kg: "1.5000", e: -4 },
  ]);
  expect(mass.where({ lt: Q("5 g") })).toEqual({ kg: { lt: "0.005" } });
  expect(codeOf(() => mass.data(Q("99.996 kg")))).toBe("OUT_OF_RANGE");
});

it("never drops a stored digit, and reads a missing exponent at the column's scale", () => {
  const unlimited = decimalColumn("v", { digits: "unlimited", unit: "m" });
  expect(shown([energy.read({ energyKwh: "1.23456" }), unlimited.read({ v: "1.50" })])).toEqual([
    "1.23456 kWh",
    "1.50 m",
  ]);
  expect(String(price.read({ priceValue: "1.5", priceUnit: "EUR", priceExponent: null }))).toBe("1.500000 EUR");
});

it("takes only a float's noise off a stored value", () => {
  const read = (energyKwh) => energy.read({ energyKwh }).value;
  expect([0.1 + 0.2, 1000.1 - 1000, 0.1 + 0.2 - 0.3].map(read)).toEqual(["0.300", "0.100", "0.000"]);
  for (const digits of ["123456789.12304", "0.30000000000000000001"]) expect(read(digits)).toBe(digits);
});

it("refuses a number whose digits cannot all be real", () => {
  const read = (v, digits = [30, 10]) => decimalColumn("v", { digits, unit: "m" }).read({ v }).value;
  for (const v of [12345678901234568, 1e20, 1234567.1234567892]) expect(codeOf(() => read(v))).toBe("PRECISION_LOSS");
  expect([read(1.5), read(0.1 + 0.2), read(2 ** 53 - 1, [20, 0])]).toEqual([
    "1.5000000000",
    "0.3000000000",
    "9007199254740991",
  ]);
  // The float of the total 89999999999999.91.
  expect(codeOf(() => read(89999999999999.9, [15, 2]))).toBe("PRECISION_LOSS");
  // SQLite stores the text 798855099.793513 as the float after the nearest.
  expect([798855099.7935131, "798855099.7935131"].map((v) => read(v, [15, 6]))).toEqual(
    Array(2).fill("798855099.793513"),
  );
});

it("has atomic updates only where they are safe", () => {
  expect([energy, price, note].map((mapping) => "increment" in mapping)).toEqual([true, false, false]);
});

it.each([
  ["PRECISION_LOSS", () => energy.increment(Q("0.0001 kWh"))],
  ["UNIT_MISMATCH", () => energy.where({ gt: Q("1 Wh") })],
  ["UNIT_MISMATCH", () => price.where({ gt: Q("1 EUR"), lt: Q("2 USD") })],
  ["INVALID_OPERATION", () => price.data("1 EUR")],
  ["INVALID_OPERATION", () => price.where({ gt: null })],
  ["INVALID_OPERATION", () => price.read({ priceValue: "1" })],
  ["INVALID_NUMBER", () => note.read({ note: "about a kilo" })],
  ["INVALID_OPTION", () => price.where({ above: Q("1 EUR") })],
  ["INVALID_OPTION", () => note.where({ gt: Q("1 EUR") })],
  ["INVALID_OPTION", () => decimalColumn("v", { unit: "m" })],
  ["INVALID_OPTION", () => decimalColumn("v", { digits: [2, 3], unit: "m" })],
  ["INVALID_OPTION", () => decimalColumn("v", { digits: [9, 3] })],
  ["INVALID_OPTION", () => decimalColumn("v", { digits: [9, 3], unitColumn: "v" })],
  ["INVALID_OPTION", () => decimalColumn("v", { digits: [9, 3], unitColumn: "u", convert })],
  ["INVALID_OPTION", () => withQuantities({ line: price })],
])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));
