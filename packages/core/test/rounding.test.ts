import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { Q } from "../src/index.js";

it("rounds to decimals, significant digits or a step", () => {
  expect(shown(Q("1.49 DKK").round(1))).toEqual("1.5 DKK");
  expect(shown(Q("0.5 DKK").round(2))).toEqual("0.50 DKK");
  expect(shown(Q("2.5 m").round(0, "halfEven"))).toEqual("2 m");
  expect(shown(Q("1234.5 m").round(-2))).toEqual("12E2 m");
  expect(shown(Q("1.2345 m").roundSignificant(3))).toEqual("1.23 m");
  expect(shown(Q("1.03 CHF").roundTo("0.05"))).toEqual("1.05 CHF");
});

it("drops trailing zeros, and makes a zero of the same precision", () => {
  expect(shown(Q("1.200 m").reduce())).toEqual("1.2 m");
  expect(shown(Q("123.99 EUR").toZero())).toEqual("0.00 EUR");
});
