import { mulDiv, Q, type Quantity } from "@qty/core";
import { expectTypeOf, it } from "vitest";
import {
  addPercent,
  type CurrencyCode,
  fromMinorUnits,
  percentOf,
  removePercent,
  roundMoney,
  splitMoney,
} from "../src/index.js";

it("keeps the currency in generic code, with no cast", () => {
  function instalments<C extends string>(price: Quantity<C>, used: Quantity<"day">, rate: Quantity): Quantity<C>[] {
    const net = removePercent(mulDiv(price, used, Q("30 day")), Q("19 %"));
    return splitMoney(roundMoney(addPercent(net, rate).sub(percentOf(net, Q("5 ‰")))), [1, 1]);
  }
  expectTypeOf(instalments(Q("1 EUR"), Q("1 day"), Q("7 %"))).toEqualTypeOf<Quantity<"EUR">[]>();
  // @ts-expect-error a bare number is no rate
  percentOf(Q("200 EUR"), Q("19"));
});

it("types the unit of minor units", () => {
  const plusOne = <C extends CurrencyCode>(price: Quantity<C>): Quantity<C> => price.add(fromMinorUnits(1, price.unit));
  expectTypeOf(fromMinorUnits(1990, "usd")).toEqualTypeOf<Quantity<"USD">>();
  expectTypeOf(fromMinorUnits(5, "credits", { decimals: 0 })).toEqualTypeOf<Quantity<"credits">>();
  expectTypeOf(fromMinorUnits(5, "usd" as string)).toEqualTypeOf<Quantity>();
});
