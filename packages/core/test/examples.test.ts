import { codeOf, shown } from "@qty/tooling/expectations";
import { Decimal } from "decimal.js";
import { expect, it } from "vitest";
import {
  allocate,
  d,
  decimalValue,
  isQuantity,
  max,
  min,
  Q,
  Quantity,
  sqrt,
  sum,
  sumByUnit,
  toDecimal,
  trySum,
  unitFactors,
} from "../src/index.js";

it("creates quantities from text, scalars, parts and clones", () => {
  expect(shown(Q("200.345 kWh"))).toEqual("200.345 kWh");
  expect(shown(Q`0.40 $/banana`)).toEqual("0.40 $/banana");
  expect(shown(Q`${"1.50"} EUR`)).toEqual("1.50 EUR");
  expect(shown(d`123.456`)).toEqual("123.456");
  expect(shown(d("1E3").unit)).toEqual("1");
  expect(codeOf(() => d("1 m"))).toBe("INVALID_NUMBER");
  expect(shown(Quantity.parse("99.0 red_balloons"))).toEqual("99.0 red_balloons");
  expect(shown(Quantity.tryParse("bogus").ok)).toEqual(false);
  expect(shown(Quantity.of("300.445", "km"))).toEqual("300.445 km");
  expect(shown(Quantity.of(0.1, "m"))).toEqual("0.1 m");
  expect(shown(Quantity.of(1e21, "m"))).toEqual("1000000000000000000000 m");
  expect(shown(Quantity.of(12n))).toEqual("12");
  expect(shown(Quantity.of(new Decimal("1500"), "km"))).toEqual("1500 km");
  expect(codeOf(() => Quantity.of(NaN, "m"))).toBe("INVALID_NUMBER");
  expect(shown(Quantity.tryOf(Infinity, "m").error.code)).toEqual("INVALID_NUMBER");
  expect(shown(Quantity.fromParts(6578, -2, "second"))).toEqual("65.78 second");
  expect(shown(Quantity.from({ value: "1.50", unit: "kg" }))).toEqual("1.50 kg");
  expect(shown(Quantity.from({ value: { numerator: 3, denominator: 4 }, unit: "kg" }))).toEqual("0.75 kg");
  expect(shown(Quantity.from(structuredClone(Q("1.50 kg"))))).toEqual("1.50 kg");
  expect(shown(Quantity.tryFrom(null).ok)).toEqual(false);
  expect(shown(isQuantity("1 m"))).toEqual(false);
});

it("reads and writes one strict text form", () => {
  expect(shown(Quantity.fromParts(42, -1, "db"))).toEqual("4.2 db");
  expect(shown(Quantity.fromParts(42, 1, "db"))).toEqual("42E1 db");
  expect(shown(Q("1.5e-7 m"))).toEqual("0.00000015 m");
  expect(shown(Q("  +.5   mL  coffee "))).toEqual("0.5 mL coffee");
  expect(shown(Q("-0.00 m"))).toEqual("0.00 m");
  expect(codeOf(() => Q("1kg"))).toBe("INVALID_NUMBER");
  expect(codeOf(() => Q("1,5 kg"))).toBe("INVALID_NUMBER");
  expect(shown(JSON.stringify({ price: Q("12.45 DKK") }))).toEqual('{"price":"12.45 DKK"}');
  expect(shown(Q("1.50 EUR").value)).toEqual("1.50");
  expect(shown(Q("1E3 EUR").value)).toEqual("1E3");
  expect(shown(Q("-1.50 EUR").coefficient)).toEqual(-150n);
  expect(shown(Q("1.50 EUR").exponent)).toEqual(-2);
  expect(shown(Q("1.50 EUR").toNumber())).toEqual(1.5);
  expect(codeOf(() => Q("1 m") < Q("2 m"))).toBe("INVALID_OPERATION");
  expect(() => Q("1 m").valueOf()).toThrow(/In a template use toString\(\), and in a form use QuantityInput/);
});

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

it("parenthesises a unit that starts with a numeral", () => {
  expect(codeOf(() => Q("1 000 kg"))).toBe("INVALID_UNIT");
  expect(codeOf(() => Q("1 1/2 cup"))).toBe("INVALID_UNIT");
  expect(shown(Q("5 L/100km").inverse())).toEqual("0.2 (100km/L)");
  expect(shown(Q("0.2 (100km/L)").unit)).toEqual("100km/L");
  expect(shown(Quantity.of(3, "1000 requests"))).toEqual("3 (1000 requests)");
});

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

it("divides, rounds and compares", () => {
  expect(shown(Q("20.00 $").div(Q("50 banana")))).toEqual("0.40 $/banana");
  expect(shown(Q("50 bananas").div(Q("5 bananas")))).toEqual("10");
  expect(shown(Q("0.1 1/banana").inverse())).toEqual("10 banana");
  expect(shown(Q("2 m").div(3))).toEqual("0.6666666666666666666666666667 m");
  expect(shown(Q("2 m").div(3, { decimals: 2, roundingMode: "trunc" }))).toEqual("0.66 m");
  expect(shown(Q("2 m").div(3, { significantDigits: 3 }))).toEqual("0.667 m");
  expect(codeOf(() => Q("1 m").div(0))).toBe("DIVISION_BY_ZERO");
  expect(shown(Q("1.49 DKK").round(1))).toEqual("1.5 DKK");
  expect(shown(Q("0.5 DKK").round(2))).toEqual("0.50 DKK");
  expect(shown(Q("2.5 m").round(0, "halfEven"))).toEqual("2 m");
  expect(shown(Q("1234.5 m").round(-2))).toEqual("12E2 m");
  expect(shown(Q("1.2345 m").roundSignificant(3))).toEqual("1.23 m");
  expect(shown(Q("1.03 CHF").roundTo("0.05"))).toEqual("1.05 CHF");
  expect(shown(Q("1.200 m").reduce())).toEqual("1.2 m");
  expect(shown(Q("123.99 EUR").toZero())).toEqual("0.00 EUR");
  expect(shown(Q("1234E3 Wh").convertUnit("MWh", 6))).toEqual("1.234 MWh");
  expect(shown(Q("25.2 m").convertUnit("mm", -3))).toEqual("252E2 mm");
  expect(shown(Q("1.00 m").compare(Q("2 m")))).toEqual(-1);
  expect(codeOf(() => Q("1 m").compare(Q("1 s")))).toBe("UNIT_MISMATCH");
  expect(shown(Q("5 bananas").equals(Q("5.0 bananas")))).toEqual(true);
  expect(shown(Q("5 bananas").equals(Q("5 apples")))).toEqual(false);
  expect(shown([Q("1 m").lt(Q("2 m")), Q("1 m").lte(Q("1 m")), Q("1 m").gt(Q("2 m")), Q("1 m").gte(Q("2 m"))])).toEqual(
    [true, true, false, false],
  );
  expect(shown([Q("0E7 m^2").isZero(), Q("0.00 DKK").isPositive(), Q("-1.93 DKK").isNegative()])).toEqual([
    true,
    false,
    true,
  ]);
});

it("sums and allocates", () => {
  expect(shown(sum([Q("4.24 second"), Q("4.59 second")]))).toEqual("8.83 second");
  expect(codeOf(() => sum([]))).toBe("EMPTY");
  expect(shown(sum([], { ifEmpty: Q("0.00 EUR") }))).toEqual("0.00 EUR");
  expect(shown(sum([Q("1 EUR"), Q("2 EUR")], { ifEmpty: Q("0.00 DKK") }))).toEqual("3 EUR");
  expect(shown(trySum([Q("1 EUR"), Q("2 DKK")]).error.code)).toEqual("UNIT_MISMATCH");
  expect(shown(sumByUnit([Q("1 kg"), Q("2 m"), Q("0.5 kg")]))).toEqual(["1.5 kg", "2 m"]);
  expect(shown([min([Q("2 m"), Q("1 m")]), max([Q("2 m"), Q("1 m")])])).toEqual(["1 m", "2 m"]);
  expect(shown(allocate(Q("100.00 EUR"), [1, 1, 1]))).toEqual(["33.34 EUR", "33.33 EUR", "33.33 EUR"]);
  expect(shown(allocate(Q("-10.00 EUR"), [2, 1]))).toEqual(["-6.67 EUR", "-3.33 EUR"]);
  expect(shown(allocate(Q("0.05 EUR"), [0, 7, 3]))).toEqual(["0.00 EUR", "0.04 EUR", "0.01 EUR"]);
  expect(shown(allocate(Q("1 EUR"), [Q("10 m²"), Q("30 m²")], { decimals: 2 }))).toEqual(["0.25 EUR", "0.75 EUR"]);
});

it("exchanges values with decimal.js", () => {
  expect(shown(decimalValue(Q("1.50 kg")) instanceof Decimal)).toEqual(true);
  expect(shown(toDecimal(Q("42")).toString())).toEqual("42");
  expect(codeOf(() => toDecimal(Q("42 m")))).toBe("UNIT_MISMATCH");
  expect(shown(sqrt(Q("2.25 m*m")))).toEqual("1.5 m");
  expect(codeOf(() => sqrt(Q("4 m")))).toBe("INVALID_UNIT");
  expect(shown(sqrt(Q("2")))).toEqual("1.414213562373095048801688724");
});

it("refuses what is past the limits", () => {
  expect(codeOf(() => Q("1E999999999 m"))).toBe("OUT_OF_RANGE");
  expect(codeOf(() => Q("1 m").round(1e9))).toBe("OUT_OF_RANGE");
  expect(codeOf(() => Q("9").pow(1e9))).toBe("OUT_OF_RANGE");
});
