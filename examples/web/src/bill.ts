import { type Quantity, sumByUnit } from "@qty/core";
import { reviver } from "@qty/format";
import { roundMoney } from "@qty/money";
import type { Line } from "./schema.js";

export interface StoredLine extends Line {
  readonly id: number;
}

export function parseLines(json: string): StoredLine[] {
  return JSON.parse(json, reviver(["quantity", "price", "weight", "amount"]));
}

/** What a line costs, in its currency's minor units. */
export function chargeOf({ amount }: Line): Quantity {
  try {
    return roundMoney(amount);
  } catch {
    // A stored line may be in a currency that has since been withdrawn.
    return roundMoney(amount, { decimals: 2 });
  }
}

/** One for each currency. They add up the rounded lines, so that a reader can check them. */
export function totalsOf(lines: readonly Line[]): Quantity[] {
  return sumByUnit(lines.map(chargeOf));
}
