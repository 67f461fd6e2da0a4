import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { convert } from "@qty/units";
import { expect, it } from "vitest";
import * as z from "../src/index.js";

it("reads, checks, encodes and describes a quantity", () => {
  expect(shown(z.quantity().parse("1,5 kg"))).toEqual("1.5 kg");
  expect(shown(z.quantity({ unit: "kg" }).parse("12.50"))).toEqual("12.50 kg");
  expect(shown(z.quantity({ unit: "kg" }).safeParse("2 lb").success)).toEqual(false);
  expect(shown(z.quantity({ unit: "kg", convert }).parse("2 lb"))).toEqual("0.90718474 kg");
  expect(shown(z.quantity({ unit: ["kg", "L"] }).safeParse("2").success)).toEqual(false);
  expect(shown(z.quantity({ unit: "kg" }).min("1 kg").max("10 kg").safeParse("11 kg").error.issues[0].code)).toEqual(
    "too_big",
  );
  expect(shown(z.quantity({ unit: "EUR" }).positive().maxDecimals(2).safeParse("1.005").success)).toEqual(false);
  expect(shown(z.quantity({ unit: "CHF" }).multipleOf("0.05").safeParse("1.05").success)).toEqual(true);
  expect(shown(z.quantity().safeParse("  ").success)).toEqual(false);
  expect(shown(z.object({ w: z.quantity().optional() }).parse({ w: "" }).w === undefined)).toEqual(true);
  expect(shown(z.object({ w: z.quantity() }).safeParse({ w: "heavy" }).error.issues[0].path)).toEqual(["w"]);
  expect(shown(z.encode(z.object({ w: z.quantity() }), { w: Q("1.50 kg") }))).toEqual({ w: "1.50 kg" });
  expect(shown(z.toJSONSchema(z.quantity(), { io: "input" }).type)).toEqual("string");
});
