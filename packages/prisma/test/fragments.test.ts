import { Decimal } from "@prisma/client/runtime/client";
import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { decimalColumn, textColumn } from "../src/index.js";

it("builds fragments and reads rows", () => {
  const price = decimalColumn("v", { digits: [12, 2], unitColumn: "u", exponentColumn: "e" });
  expect(shown(price.data(Q("1.5 EUR")))).toEqual({ v: "1.5", u: "EUR", e: -1 });
  expect(shown(price.data(Q("42E1 EUR")))).toEqual({ v: "420", u: "EUR", e: 1 });
  expect(shown(price.data(null))).toEqual({ v: null, u: null, e: null });
  expect(codeOf(() => price.data(Q("1.005 EUR")))).toBe("PRECISION_LOSS");
  expect(codeOf(() => price.data(Q("1E10 EUR")))).toBe("OUT_OF_RANGE");
  expect(shown(price.read({ v: new Decimal("420"), u: "EUR", e: 1 }))).toEqual("42E1 EUR");
  expect(shown(price.read({ v: new Decimal("1.25"), u: "EUR", e: -1 }))).toEqual("1.25 EUR");
  expect(shown(price.where({ gte: Q("1.50 EUR") }))).toEqual({ u: "EUR", v: { gte: "1.50" } });
  const energy = decimalColumn("kwh", { digits: [12, 3], unit: "kWh" });
  expect(shown(energy.read({ kwh: new Decimal("12.5") }))).toEqual("12.500 kWh");
  expect(codeOf(() => energy.data(Q("1 MWh")))).toBe("UNIT_MISMATCH");
  expect(shown(textColumn("t").read(textColumn("t").data(Q("42E1 db"))))).toEqual("42E1 db");
});
