import { expectTypeOf, it } from "vitest";
import {
  allocate,
  type Canonical,
  d,
  max,
  type Product,
  Q,
  Quantity,
  type Quotient,
  type Scalar,
  sum,
  sumByUnit,
} from "../src/index.js";

declare const unknown: Quantity;
declare const text: string;
declare const either: Quantity<"kg" | "L">;

it("checks the units of a bill", () => {
  const cost: Quantity<"$"> = Q("0.40 $/banana").mul(Q("2000 banana"));
  const speed: Quantity<"m/s"> = Q("100 m").div(Q("9.58 s"));
  const work: Quantity<"N*m"> = Q("2 m").mul(Q("3 N"));
  const ratio: Quantity<"1"> = Q("4 kg").div(Quantity.of(2, "kg"));
  const widened: Quantity = cost.mul(2);
  expectTypeOf(cost.add(widened)).toEqualTypeOf<Quantity<"$">>();
  expectTypeOf(sum([cost, widened.as("$")])).toEqualTypeOf<Quantity<"$">>();
  // @ts-expect-error $ and m/s cannot be added
  cost.add(speed);
  // @ts-expect-error nor compared
  cost.lt(speed);
  // @ts-expect-error the product is in kg*m
  const wrong: Quantity<"kg"> = Q("1 kg").mul(Q("1 m"));
  // @ts-expect-error an unknown unit must be checked first
  const unchecked: Quantity<"kg"> = unknown;
  // @ts-expect-error a clone has no methods
  cost.add({ significand: 1, exponent: 0, unit: "$" });
});

it("falls back to string when it cannot know", () => {
  expectTypeOf(Q(text)).toEqualTypeOf<Quantity>();
  expectTypeOf(Q`1 m`).toEqualTypeOf<Quantity>();
  expectTypeOf(Q(`${text} m`)).toEqualTypeOf<Quantity>();
  expectTypeOf(Q(`1 m${text}`)).toEqualTypeOf<Quantity>();
  expectTypeOf(Q("1 円*m")).toEqualTypeOf<Quantity>();
  expectTypeOf(Q("1 m").mul(unknown)).toEqualTypeOf<Quantity>();
  expectTypeOf(unknown.inverse()).toEqualTypeOf<Quantity>();
  expectTypeOf(Q("1 m").mul(1 as Scalar | Quantity)).toEqualTypeOf<Quantity>();
  expectTypeOf(unknown.add(Q("1 m"))).toEqualTypeOf<Quantity>();
  expectTypeOf(Quantity.from(structuredClone(Q("1 m")))).toEqualTypeOf<Quantity<"m">>();
  expectTypeOf(Quantity.from({ value: 1, unit: "s*m" })).toEqualTypeOf<Quantity<"m*s">>();
});

it("accepts what may work", () => {
  expectTypeOf(Q("1 kg").add(either)).toEqualTypeOf<Quantity<"kg">>();
  expectTypeOf(either.compare(Q("1 kg"))).toEqualTypeOf<-1 | 0 | 1>();
  expectTypeOf(either.div(Q("1 kg"))).toEqualTypeOf<Quantity<"1" | "L/kg">>();
  expectTypeOf(sumByUnit([Q("1 kg"), Q("1 m")])).toEqualTypeOf<Quantity<"kg" | "m">[]>();
  expectTypeOf([sum([Q("1 kg"), Q("1 m")]), max([Q("1 kg"), Q("1 m")])]).toEqualTypeOf<Quantity<"kg" | "m">[]>();
  expectTypeOf(sum([Q("1 EUR")], { ifEmpty: Q("0 DKK") })).toEqualTypeOf<Quantity<"EUR" | "DKK">>();
  expectTypeOf(sum([], { ifEmpty: Q("0 DKK") })).toEqualTypeOf<Quantity<"DKK">>();
  expectTypeOf(sum([Q("1 kg"), unknown])).toEqualTypeOf<Quantity>();
  expectTypeOf(Q("1 m").pow(3)).toEqualTypeOf<Quantity<"m*m*m">>();
  expectTypeOf(["1 m"].map((item) => Q(item))).toEqualTypeOf<Quantity[]>();
});

it("guards on one known literal only", () => {
  if (unknown.is("m*kg")) expectTypeOf(unknown.unit).toEqualTypeOf<"kg*m">();
  if (either.is("kg")) expectTypeOf(either.unit).toEqualTypeOf<"kg">();
  const mass = Q("1 kg");
  if (!mass.is(text)) expectTypeOf(mass).toEqualTypeOf<Quantity<"kg">>();
  if (!mass.is(either.unit)) expectTypeOf(mass).toEqualTypeOf<Quantity<"kg">>();
  if (!mass.is("円")) expectTypeOf(mass).toEqualTypeOf<Quantity<"kg">>();
});

it("compiles generic code", () => {
  function mean<U extends string>(a: Quantity<U>, b: Quantity<U>, rest: Quantity<U>[]): Quantity<U> {
    const total = a.add(b).sub(max(rest)).add(unknown).add(sum(rest)).mul(d`2`).div("2").round(2).roundTo(a);
    return total.lt(a) || unknown.gt(b) ? total.abs() : sum(allocate(total, [1, 2]), { ifEmpty: a });
  }
  function rate<A extends string, B extends string>(a: Quantity<A>, b: Quantity<B>): Quantity<Quotient<A, B>> {
    const widened: Quantity = a.mul(b).inverse();
    return a.div(b);
  }
  expectTypeOf(rate(mean(Q("1 m"), Q("2 m"), []), Q("1 s"))).toEqualTypeOf<Quantity<"m/s">>();
});

it("exports the helper types", () => {
  expectTypeOf<Canonical<"s*m/s">>().toEqualTypeOf<"m">();
  expectTypeOf<Product<"$/kg", "kg">>().toEqualTypeOf<"$">();
  expectTypeOf<Quotient<"1", "m/s">>().toEqualTypeOf<"s/m">();
});

it("takes Q as a callback, but no unit beside its text", () => {
  expectTypeOf(["1 kg"].map(Q)).toEqualTypeOf<Quantity[]>();
  // @ts-expect-error the unit would be dropped
  Q("5", "kg");
});
