import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { d, Q, sqrt } from "../src/index.js";

it("adds and multiplies exactly", () => {
  expect(shown(Q("200.345 kWh").add(Q("249.23 kWh")))).toEqual("449.575 kWh");
  expect(shown(Q("500 mL coffee").add(Q("250 mL coffee")))).toEqual("750 mL coffee");
  expect(shown(Q("250 gram").sub(Q("125 gram")))).toEqual("125 gram");
  expect(codeOf(() => Q("10 goats").add(Q("40 sheep")))).toBe("UNIT_MISMATCH");
  expect(shown(Q("10 goats").tryAdd(Q("40 sheep")).ok)).toEqual(false);
  expect(shown(Q("3 m").trySub(Q("1 m")).value)).toEqual("2 m");
  expect(shown(Q("0.40 $/banana").mul(Q("2000 banana")))).toEqual("800.00 $");
  expect(shown(Q("5 m").mul(Q("4.3 m")))).toEqual("21.5 m*m");
  expect(shown(Q("5 m").mul(d`20.01`))).toEqual("100.05 m");
  expect(shown(Q("10 m/s*s").mul(Q("5 s")))).toEqual("50 m/s");
  expect(shown(Q("15 $").mul(4))).toEqual("60 $");
  expect(shown(Q("1.5 m").pow(2))).toEqual("2.25 m*m");
  expect(shown(Q("2 s").pow(-1))).toEqual("0.5 1/s");
  expect(shown(Q("-100.0 L").abs())).toEqual("100.0 L");
  expect(shown(Q("1.50 L").neg())).toEqual("-1.50 L");
});

it("divides exactly, or to the digits that are asked for", () => {
  expect(shown(Q("20.00 $").div(Q("50 banana")))).toEqual("0.40 $/banana");
  expect(shown(Q("50 bananas").div(Q("5 bananas")))).toEqual("10");
  expect(shown(Q("0.1 1/banana").inverse())).toEqual("10 banana");
  expect(shown(Q("2 m").div(3))).toEqual("0.6666666666666666666666666667 m");
  expect(shown(Q("2 m").div(3, { decimals: 2, roundingMode: "trunc" }))).toEqual("0.66 m");
  expect(shown(Q("2 m").div(3, { significantDigits: 3 }))).toEqual("0.667 m");
  expect(codeOf(() => Q("1 m").div(0))).toBe("DIVISION_BY_ZERO");
});

it("takes the root of a number and its unit", () => {
  expect(shown(sqrt(Q("2.25 m*m")))).toEqual("1.5 m");
  expect(codeOf(() => sqrt(Q("4 m")))).toBe("INVALID_UNIT");
  expect(shown(sqrt(Q("2")))).toEqual("1.414213562373095048801688724");
});
