import { Q, type Quantity, type UnitName } from "@qty/core";
import { expectTypeOf, it } from "vitest";
import { add, compare, convert, converter, decompose, sumIn, toBest, tryConvert } from "../src/strict/index.js";

declare const unknown: Quantity;
declare const text: string;

it("compiles what may convert", () => {
  expectTypeOf(convert(Q("5 kg"), "lb")).toEqualTypeOf<Quantity<"lb">>();
  expectTypeOf(convert(Q("35 mpg"), "L/100km")).toEqualTypeOf<Quantity<"L/100km">>();
  expectTypeOf(convert(Q("0.25 EUR/kWh"), "EUR/MWh")).toEqualTypeOf<Quantity<"EUR/MWh">>();
  expectTypeOf(convert(unknown, "kg")).toEqualTypeOf<Quantity<"kg">>();
  expectTypeOf(convert(Q("5 kg"), text)).toEqualTypeOf<Quantity>();
  expectTypeOf(add(Q("1 ft"), Q("6 inches"))).toEqualTypeOf<Quantity<"ft">>();
  expectTypeOf(sumIn("kg", [Q("1 g"), Q("1 lb")])).toEqualTypeOf<Quantity<"kg">>();
  expectTypeOf(toBest(Q("48 tsp"), { units: ["tsp", "cup"] })).toEqualTypeOf<Quantity<"tsp" | "cup">>();
  expectTypeOf(toBest(Q("48 tsp"))).toEqualTypeOf<Quantity>();
});

it("compiles code that is generic over its units", () => {
  const total = <U extends string>(a: Quantity<U>, b: Quantity<U>) => convert(add(a, b), "kg");
  const inGrams = <U extends "kg" | "lb">(mass: Quantity<U>) => convert(mass, "g");
  const sum = <U extends string>(unit: U, items: Quantity<U>[]) => sumIn(unit, items);
  expectTypeOf(inGrams(sum("kg", []))).toEqualTypeOf<Quantity<"g">>();
  expectTypeOf(convert(Q("1 kg"), text as UnitName)).toEqualTypeOf<Quantity>();
  expectTypeOf(total(Q("1 g"), Q("2 g"))).toEqualTypeOf<Quantity<"kg">>();
});

it("refuses single names of different kinds, and a typo", () => {
  // @ts-expect-error a mass is not a length
  convert(Q("5 kg"), "m");
  // @ts-expect-error a typo
  tryConvert(Q("5 km"), "kilomter");
  // @ts-expect-error a length is not an area
  converter("m", "m²");
  // @ts-expect-error power is not energy
  add(Q("1 kW"), Q("1 kWh"));
  // @ts-expect-error money has no mass
  compare(Q("1 EUR"), Q("1 kg"));
  // @ts-expect-error one item is a length
  sumIn("kg", [Q("1 g"), Q("1 m")]);
  // @ts-expect-error one part is a mass
  decompose(Q("1 m"), ["ft", "oz"]);
});
