import { codeOf } from "@qty/tooling/expectations";
import { Decimal } from "decimal.js";
import { expect, it } from "vitest";
import { allocate, max, min, Q, Quantity, sqrt, sum, trySum } from "../src/index.js";

it.each(["", ".", "-", "1e", "1.2.3", "0x10", "NaN", "Infinity", "1_000", "--1", "١", null, undefined, 5, {}])(
  "refuses the text %j",
  (text) => expect(codeOf(() => Q(text))).toBe("INVALID_NUMBER"),
);

it.each([
  ["INVALID_NUMBER", () => Q`1 ${undefined}`],
  ["INVALID_NUMBER", () => Quantity.of(new Decimal(Number.NaN))],
  ["INVALID_NUMBER", () => Quantity.fromParts(2 ** 53, 0)],
  ["INVALID_NUMBER", () => Quantity.fromParts(1, 0.5)],
  ["INVALID_NUMBER", () => Q("1 m").mul("2 m")],
  ["INVALID_NUMBER", () => Q("2").pow(0.5)],
  ["INVALID_NUMBER", () => allocate(Q("1 EUR"), [1, -1])],
  ["INVALID_UNIT", () => Quantity.from({ value: "1" })],
  ["INVALID_OPERATION", () => Q("1 m").add("1 m")],
  ["INVALID_OPERATION", () => sum([Q("1 m"), null])],
  ["INVALID_OPERATION", () => sqrt(Q("-1"))],
  ["INVALID_OPTION", () => Q("1").round(0, "up")],
  ["INVALID_OPTION", () => Q("1").round(1.5)],
  ["INVALID_OPTION", () => Q("1").roundSignificant(0)],
  ["INVALID_OPTION", () => Q("1").roundTo(-1)],
  ["INVALID_OPTION", () => Q("1").div(1, { precision: 2 })],
  ["INVALID_OPTION", () => Q("1").div(1, { decimals: 2, significantDigits: 2 })],
  ["INVALID_OPTION", () => sum([], { default: Q("1") })],
  ["UNIT_MISMATCH", () => Quantity.of(Q("1 m"), "kg")],
  ["UNIT_MISMATCH", () => Q("1 m").roundTo(Q("1 s"))],
  ["UNIT_MISMATCH", () => allocate(Q("1 EUR"), [Q("1 m"), 1])],
  ["UNIT_MISMATCH", () => max([Q("1 m"), Q("1 s")])],
  ["EMPTY", () => min([])],
  ["EMPTY", () => allocate(Q("1 EUR"), [])],
  ["DIVISION_BY_ZERO", () => allocate(Q("1 EUR"), [0, 0])],
  ["DIVISION_BY_ZERO", () => Q("0").pow(-1)],
  ["PRECISION_LOSS", () => allocate(Q("1.005 EUR"), [1, 1], { decimals: 2 })],
])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));

it("never throws from a try function", () => {
  for (const input of [undefined, 1, Symbol("x"), [], Object.create(null), { value: {}, unit: {} }, () => 1]) {
    const results = [Quantity.tryFrom(input), Quantity.tryParse(input), trySum(input), Q("1").tryAdd(input)];
    expect(results.map((result) => result.ok)).toEqual([false, false, false, false]);
  }
});

it("names the input, cut short", () => {
  const { message } = Quantity.tryParse(`x${"y".repeat(5000)}`).error;
  expect(message).toContain('"xyyy');
  expect(message.length).toBeLessThan(200);
});
