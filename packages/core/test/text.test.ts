import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { Q, Quantity } from "../src/index.js";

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

it("parenthesises a unit that starts with a numeral", () => {
  expect(codeOf(() => Q("1 000 kg"))).toBe("INVALID_UNIT");
  expect(codeOf(() => Q("1 1/2 cup"))).toBe("INVALID_UNIT");
  expect(shown(Q("5 L/100km").inverse())).toEqual("0.2 (100km/L)");
  expect(shown(Q("0.2 (100km/L)").unit)).toEqual("100km/L");
  expect(shown(Quantity.of(3, "1000 requests"))).toEqual("3 (1000 requests)");
});
