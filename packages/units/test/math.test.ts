import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { add, compare, sub, sumIn } from "../src/index.js";

it("adds, subtracts and compares across units", () => {
  expect(shown(add(Q("1 ft"), Q("6 in")))).toEqual("1.5 ft");
  expect(shown(sub(Q("1 kg"), Q("250 g")))).toEqual("0.75 kg");
  expect(shown(sumIn("yd", [Q("1 ft"), Q("1 ft"), Q("1 ft")]))).toEqual("1 yd");
  expect(shown(compare(Q("1 m"), Q("3.280839895013123359580052493 ft")))).toEqual(1);
  expect(codeOf(() => add(Q("20 °C"), Q("5 °F")))).toBe("AMBIGUOUS");
});

it("rounds a sum once, not each term", () => {
  expect(String(sumIn("yd", Array(3).fill(Q("1 ft")).values(), { decimals: 1 }))).toBe("1.0 yd");
  expect(String(sumIn("kg", []))).toBe("0 kg");
});

it("adds a change of temperature only when told that it is one", () => {
  expect(String(add(Q("20 °C"), Q("9 °F"), { difference: true }))).toBe("25 °C");
  expect(String(sub(Q("20 °C"), Q("5 celsius")))).toBe("15 °C");
  expect(codeOf(() => add(Q("20 °C"), Q("5 K")))).toBe("AMBIGUOUS");
  expect(compare(Q("0 °C"), Q("32 °F"))).toBe(0);
});

it("refuses reciprocals", () => {
  expect(codeOf(() => compare(Q("5 L/100km"), Q("40 mpg")))).toBe("UNIT_MISMATCH");
  expect(codeOf(() => add(Q("5 L/100km"), Q("40 mpg")))).toBe("UNIT_MISMATCH");
});

it("refuses a sum as soon as its common denominator is too long, and does not go on to the last item", () => {
  const items = Array.from({ length: 40 }, (_, index) => Q(`1 (1/${10n ** 900n + BigInt(index)} m)`));
  expect(codeOf(() => sumIn("1/m", [...items, Q("1 kg")]))).toBe("OUT_OF_RANGE");
});
