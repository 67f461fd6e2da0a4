import { inspect } from "node:util";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import * as secondCopy from "../dist/index.js";
import { allocate, isQuantity, Q, Quantity, sum } from "../src/index.js";

it("has exactly the three fields that stored clones hold", () => {
  expect(structuredClone(Q("1.50 kg"))).toStrictEqual({ significand: 150, exponent: -2, unit: "kg" });
  expect(structuredClone(Q("9007199254740992"))).toStrictEqual({ significand: 2n ** 53n, exponent: 0, unit: "1" });
});

it("lets toEqual tell precision, amount and unit apart", () => {
  for (const other of ["1.5 kg", "2.50 kg", "1.50 g"]) expect(Q("1.50 kg")).not.toEqual(Q(other));
  expect(Q("-0.0 kg")).toEqual(Q("0.0 kg"));
});

it("inspects as a tag", () => {
  expect(inspect({ price: Q("1.50 EUR") })).toBe("{ price: Q`1.50 EUR` }");
});

it("works with quantities from a second copy of the package", () => {
  const foreign = secondCopy.Q("2.5 kg");
  expect(foreign).not.toBeInstanceOf(Quantity);
  expect([isQuantity(foreign), isQuantity(structuredClone(foreign))]).toEqual([true, false]);
  expect(shown([Q("1 kg").add(foreign), Q("2 m").mul(foreign), sum([foreign]), allocate(foreign, [1])])).toEqual([
    "3.5 kg",
    "5.0 kg*m",
    "2.5 kg",
    ["2.5 kg"],
  ]);
  expect(Quantity.from(foreign)).toBeInstanceOf(Quantity);
});
