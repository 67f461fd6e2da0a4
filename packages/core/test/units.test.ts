import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { Q, Quantity, unitFactors } from "../src/index.js";

it("makes units canonical", () => {
  expect(shown(Q("1 c*a*b/f*d*e").unit)).toEqual("a*b*c/d*e*f");
  expect(shown(Q("1 m*s/s").unit)).toEqual("m");
  expect(shown(Q("10 1/s").unit)).toEqual("1/s");
  expect(shown(Q("5 EUR/kW/month").unit)).toEqual("EUR/kW*month");
  expect(shown(Q("5 W/(m*K)").unit)).toEqual("W/K*m");
  expect(shown(Q("5 oz (US)").unit)).toEqual("oz (US)");
  expect(codeOf(() => Q("1 m*"))).toBe("INVALID_UNIT");
  expect(shown(unitFactors("kg*m/s*s"))).toEqual({ numerator: ["kg", "m"], denominator: ["s", "s"] });
});

it.each([
  ["a/(b/c)", "a*c/b"],
  ["((m))", "m"],
  [" m * s / 1 ", "m*s"],
  ["(US) oz", "(US) oz"],
  ["(a)(b)", "(a)(b)"],
  ["e\u0301", "é"],
  ["fl\u00a0 oz", "fl oz"],
  ["😀*ｚ", "ｚ*😀"],
  ["constructor*__proto__/toString", "__proto__*constructor/toString"],
])("reads %j as %j", (written, canonical) => {
  expect(Quantity.of(1, written).unit).toBe(canonical);
});

it.each([
  "",
  " ",
  "/s",
  "m//s",
  "()",
  "(m",
  "m)",
  ")m(",
  "a (b/c)",
  "-m",
  "−m",
  "—m",
  "+m",
  ".5",
  "m*,s",
  "a\nb",
  "a\u200bb",
  "\ufeffm",
  "\ud800",
  5,
  null,
])("refuses the unit %j", (unit) => expect(codeOf(() => Quantity.of(1, unit))).toBe("INVALID_UNIT"));

it.each(["1 ½ cup", "1 ٣ m", "5 1", "1 1 / 2 cup"])("refuses the second numeral in %j", (text) => {
  expect(codeOf(() => Q(text))).toBe("INVALID_UNIT");
});

it("tells apart units that share a cache slot", () => {
  for (let round = 0; round < 2; round++) {
    expect(["1 axyz", "1 abyz"].map((text) => Q(text).mul(Q("1 s")).unit)).toEqual(["axyz*s", "abyz*s"]);
  }
});

it("narrows by any spelling", () => {
  expect([Q("1 kg*m").is("m*kg"), Q("1 kg").is("g")]).toEqual([true, false]);
  expect(codeOf(() => Q("1 kg").as("g"))).toBe("UNIT_MISMATCH");
});

it("moves the point to relabel a unit", () => {
  expect(shown(Q("1234E3 Wh").convertUnit("MWh", 6))).toEqual("1.234 MWh");
  expect(shown(Q("25.2 m").convertUnit("mm", -3))).toEqual("252E2 mm");
});
