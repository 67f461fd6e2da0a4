import { Q, type Quantity } from "@qty/core";
import { expectTypeOf, it } from "vitest";
import { add, convert, converter, decompose, defineUnits, measurementSystem, sumIn } from "../src/index.js";

declare const unknown: Quantity;

it("types a result by the caller's own names", () => {
  expectTypeOf(convert(unknown, "m*kg")).toEqualTypeOf<Quantity<"kg*m">>();
  expectTypeOf(defineUnits({}).convert(unknown, "EUR")).toEqualTypeOf<Quantity<"EUR">>();
  expectTypeOf(add(Q("1 ft"), Q("6 in"))).toEqualTypeOf<Quantity<"ft">>();
  expectTypeOf(sumIn("yd", [unknown])).toEqualTypeOf<Quantity<"yd">>();
  expectTypeOf(decompose(unknown, ["ft", "in"])).toEqualTypeOf<Quantity<"ft" | "in">[]>();
  expectTypeOf(measurementSystem({}, "paperSize")).toEqualTypeOf<"a4" | "us-letter">();
});

it("checks what a converter is given", () => {
  const toKilograms = converter("lb", "kg");
  expectTypeOf(toKilograms(unknown)).toEqualTypeOf<Quantity<"kg">>();
  expectTypeOf([Q("1 lb")].map(toKilograms)).toEqualTypeOf<Quantity<"kg">[]>();
  // @ts-expect-error it takes pounds
  toKilograms(Q("1 oz"));
});

it("keeps a unit that is not known as a string, although names are offered", () => {
  expectTypeOf<ReturnType<typeof convert>>().toEqualTypeOf<Quantity>();
  expectTypeOf(convert(unknown, String("kg"))).toEqualTypeOf<Quantity>();
});
