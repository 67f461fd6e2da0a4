// An app may hold two copies of core. The CommonJS build stands in for the second.
import { createRequire } from "node:module";
import { isQuantity, isQuantityError, Q, Quantity, QuantityError } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { textColumn } from "@qty/prisma";
import { add } from "@qty/units";
import * as z from "@qty/zod";
import { expect, it } from "vitest";

const other = createRequire(import.meta.url)("../../packages/core/cjs/dist/index.js");
const foreign = new other.QuantityError("AMBIGUOUS", "two readings", ["1 kg", "1 lb"]);
const refuse = () => {
  throw foreign;
};

it("takes the other copy's quantities", () => {
  expect(other.Quantity).not.toBe(Quantity);
  expect(isQuantity(other.Q("1 m"))).toBe(true);
  expect(`${add(other.Q("1 km"), Q("2 m/s").mul(other.Q("3 s")))}`).toBe("1.006 km");
});

it("knows either copy's errors, and nothing else", () => {
  expect([foreign, new QuantityError("EMPTY", "")].map(isQuantityError)).toEqual([true, true]);
  const namesake = Object.assign(new Error("an app's own"), { name: "QuantityError" });
  expect([namesake, new TypeError("x"), "QuantityError", null, undefined].filter(isQuantityError)).toEqual([]);
});

it("returns the other copy's error from a try function", () => {
  expect(attempt(refuse)).toEqual({ ok: false, error: foreign });
});

it("keeps its code and candidates in a zod issue", () => {
  const [issue] = z.quantity({ parse: refuse }).safeParse("1").error.issues;
  expect(issue).toMatchObject({ reason: "AMBIGUOUS", candidates: ["1 kg", "1 lb"], detail: "two readings" });
});

it("names the column in it", () => {
  const quantity = Object.assign(other.Q("1 kg"), { toString: refuse });
  expect(() => textColumn("weight").data(quantity)).toThrow(/weight.*two readings/);
});
