import { d, Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { decode, encode, encodeDecimal, reviver } from "../src/index.js";

it("writes each notation and unit style", () => {
  expect(shown(encodeDecimal(d`1.234`))).toEqual("1.234");
  expect(shown(encodeDecimal(d`1E3`))).toEqual("1E3");
  expect(shown(encode(Q("42E1 db"), { notation: "plain" }))).toEqual("420 db");
  expect(shown(encode(Q("1.50 kg"), { notation: "raw" }))).toEqual("150E-2 kg");
  expect(shown(encode(Q("12340 m"), { notation: "scientific" }))).toEqual("1.2340E4 m");
  expect(shown(encode(Q("0.01234 m"), { notation: "engineering" }))).toEqual("12.34E-3 m");
  expect(shown(encode(Q("9.8 kg*m/s*s"), { unitStyle: "caret" }))).toEqual("9.8 kg*m/s^2");
  expect(shown(encode(Q("9.8 kg*m/s*s"), { unitStyle: "unicode" }))).toEqual("9.8 kg·m/s²");
  expect(shown(encode(Q("2 W/m*m*K"), { unitStyle: "unicode" }))).toEqual("2 W/(K·m²)");
});

it("reads what people type", () => {
  expect(shown(decode("1kg"))).toEqual("1 kg");
  expect(shown(decode("1,5 kg"))).toEqual("1.5 kg");
  expect(shown(decode("0,125 L"))).toEqual("0.125 L");
  expect(shown(decode("1,234.50 USD"))).toEqual("1234.50 USD");
  expect(shown(decode("1.234,50 €"))).toEqual("1234.50 €");
  expect(shown(decode("1\u202f234,50\u00a0€"))).toEqual("1234.50 €");
  expect(shown(decode("1'234.50 CHF"))).toEqual("1234.50 CHF");
  expect(shown(decode("12,34,567 INR"))).toEqual("1234567 INR");
  expect(shown(decode("1.234 kg"))).toEqual("1.234 kg");
  expect(codeOf(() => decode("1,234 kg"))).toBe("AMBIGUOUS");
  expect(shown(decode("1,234 kg", { decimalMark: "." }))).toEqual("1234 kg");
  expect(shown(decode("1.234 kg", { decimalMark: "," }))).toEqual("1234 kg");
  expect(codeOf(() => decode("1234.7 kg", { decimalMark: "," }))).toBe("INVALID_NUMBER");
  expect(codeOf(() => decode("1,1,1.2 kg"))).toBe("INVALID_NUMBER");
  expect(shown(decode(".33 l"))).toEqual("0.33 l");
  expect(shown(decode("\ufeff −5 °C\r\n"))).toEqual("-5 °C");
  expect(shown(decode("１２．５ kg"))).toEqual("12.5 kg");
  expect(shown(decode("-$0.40/banana"))).toEqual("-0.40 $/banana");
  expect(shown(decode("EUR 12.50"))).toEqual("12.50 EUR");
  expect(shown(decode("($12.50)"))).toEqual("-12.50 $");
  expect(shown(decode("1.5E+03 Wh"))).toEqual("15E2 Wh");
  expect(shown(decode("1.5×10^3 Wh"))).toEqual("15E2 Wh");
  expect(shown(decode("3eV"))).toEqual("3 eV");
  expect(shown(decode("1 1/2 cups"))).toEqual("1.5 cups");
  expect(shown(decode("2-1/2 tsp"))).toEqual("2.5 tsp");
  expect(shown(decode("¾ cup"))).toEqual("0.75 cup");
  expect(shown(decode("10 1/s"))).toEqual("10 1/s");
  expect(shown(decode("6.7 L/100 km"))).toEqual("6.7 L/100 km");
  expect(shown(decode("12.5", { defaultUnit: "kg" }))).toEqual("12.5 kg");
  expect(shown(decode("5 m³"))).toEqual("5 m³");
  expect(shown(decode("9.8 kg·m/s²", { unitStyle: "unicode" }))).toEqual("9.8 kg*m/s*s");
  expect(shown(decode("9.8 m*s^-2", { unitStyle: "caret" }))).toEqual("9.8 m/s*s");
  expect(codeOf(() => decode(" "))).toBe("EMPTY");
});

it("refuses a second number", () => {
  expect(codeOf(() => decode("1-2 L"))).toBe("AMBIGUOUS");
  expect(codeOf(() => decode("2 x 125 g"))).toBe("AMBIGUOUS");
  expect(codeOf(() => decode("5 ft 3 in"))).toBe("AMBIGUOUS");
});

it("revives JSON", () => {
  expect(shown(JSON.parse('{"price":"1.50 EUR","note":"2 boxes"}', reviver(["price"])).price.exponent)).toEqual(-2);
});
