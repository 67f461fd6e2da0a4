import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { allocate, max, min, Q, sum, sumByUnit, trySum } from "../src/index.js";

it("gives totals and extremes, and refuses mixed units", () => {
  expect(shown(sum([Q("4.24 second"), Q("4.59 second")]))).toEqual("8.83 second");
  expect(codeOf(() => sum([]))).toBe("EMPTY");
  expect(shown(sum([], { ifEmpty: Q("0.00 EUR") }))).toEqual("0.00 EUR");
  expect(shown(sum([Q("1 EUR"), Q("2 EUR")], { ifEmpty: Q("0.00 DKK") }))).toEqual("3 EUR");
  expect(shown(trySum([Q("1 EUR"), Q("2 DKK")]).error.code)).toEqual("UNIT_MISMATCH");
  expect(shown(sumByUnit([Q("1 kg"), Q("2 m"), Q("0.5 kg")]))).toEqual(["1.5 kg", "2 m"]);
  expect(shown([min([Q("2 m"), Q("1 m")]), max([Q("2 m"), Q("1 m")])])).toEqual(["1 m", "2 m"]);
});

it("allocates leftover steps to the largest remainders", () => {
  expect(shown(allocate(Q("100.00 EUR"), [1, 1, 1]))).toEqual(["33.34 EUR", "33.33 EUR", "33.33 EUR"]);
  expect(shown(allocate(Q("-10.00 EUR"), [2, 1]))).toEqual(["-6.67 EUR", "-3.33 EUR"]);
  expect(shown(allocate(Q("0.05 EUR"), [0, 7, 3]))).toEqual(["0.00 EUR", "0.04 EUR", "0.01 EUR"]);
  expect(shown(allocate(Q("1 EUR"), [Q("10 m²"), Q("30 m²")], { decimals: 2 }))).toEqual(["0.25 EUR", "0.75 EUR"]);
});
