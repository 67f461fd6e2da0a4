import { expectTypeOf, it } from "vitest";
import { divMod, mulDiv, Q, type Quantity } from "../src/index.js";

declare const unknown: Quantity;
declare const either: Quantity<"day" | "hour">;

it("prorates in generic code with no cast", () => {
  const byDays = <C extends string>(price: Quantity<C>, used: Quantity<"day">): Quantity<C> =>
    mulDiv(price, used, Q("30 day"), { decimals: 2 });
  const byPeriod = <C extends string, P extends string>(
    price: Quantity<C>,
    used: Quantity<P>,
    whole: Quantity<P>,
  ): Quantity<C> => mulDiv(price, used, whole);
  const byCount = <C extends string>(price: Quantity<C>, used: number): Quantity<C> => mulDiv(price, used, 30);
  expectTypeOf(byPeriod(Q("1 EUR"), Q("1 h"), Q("2 h"))).toEqualTypeOf<Quantity<"EUR">>();
});

it("computes the unit of other factors, and claims none that it cannot know", () => {
  expectTypeOf(mulDiv(Q("250 g"), Q("3 EUR"), Q("100 g"))).toEqualTypeOf<Quantity<"EUR">>();
  expectTypeOf(mulDiv(Q("2 EUR"), 3, Q("4 kg"))).toEqualTypeOf<Quantity<"EUR/kg">>();
  expectTypeOf(mulDiv(Q("2 EUR"), Q("3 h"), 4)).toEqualTypeOf<Quantity<"EUR*h">>();
  expectTypeOf(mulDiv(Q("2 EUR"), unknown, unknown)).toEqualTypeOf<Quantity>();
  expectTypeOf(mulDiv(Q("2 EUR"), either, either)).toEqualTypeOf<Quantity>();
  expectTypeOf(mulDiv(Q("2 EUR"), Q("1 day"), unknown)).toEqualTypeOf<Quantity>();
});

it("types both results of divMod", () => {
  expectTypeOf(divMod(Q("100 egg"), Q("12 egg"))).toEqualTypeOf<[Quantity<"1">, Quantity<"egg">]>();
  expectTypeOf(divMod(Q("100 egg"), Q("12 egg/box"))).toEqualTypeOf<[Quantity<"box">, Quantity<"egg">]>();
  expectTypeOf(divMod(Q("100 egg"), 12)).toEqualTypeOf<[Quantity<"egg">, Quantity<"egg">]>();
});
