import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { UnitFilter } from "./filter.js";
import type { Ranked } from "./match.js";
import { areAlike } from "./units/term.js";

/** One way to read a text. */
export interface Reading extends Ranked {
  readonly quantity: Quantity;
  /** The sign apart from the number, which may be zero, as in "-0 ft 3 in". */
  readonly negative: boolean;
  /** What to call it in an error. */
  readonly label: string;
}

const MAX_SHOWN = 8;

export function bestOf(readings: readonly Reading[]): Reading[] {
  const bestRank = Math.min(...readings.map(({ rank }) => rank));
  return readings.filter(({ rank }) => rank === bestRank);
}

/**
 * The one reading of the best rank, among at least one. Throws `AMBIGUOUS` if there are more, or if it is in a doubt
 * that naming what to accept has not settled.
 */
export function choose(text: string, readings: readonly Reading[], settles: UnitFilter): Quantity {
  const rivals = bestOf(readings);
  const distinct: Reading[] = [];
  for (const reading of [...rivals.filter(({ doubt }) => !doubt), ...rivals.filter(({ doubt }) => doubt)]) {
    const { value, unit } = reading.quantity;
    if (!distinct.some(({ quantity }) => quantity.value === value && areAlike(quantity.unit, unit)))
      distinct.push(reading);
  }
  const [{ quantity, doubt }] = distinct as [Reading];
  if (distinct.length === 1 && (!doubt || (doubt.settles && settles(quantity.unit)))) return quantity;

  const labels = new Set(distinct.map(({ label }) => label));
  // Readings in one unit differ in their number.
  const candidates = (
    labels.size < distinct.length ? distinct.map(({ quantity }) => `${quantity}`) : [...labels]
  ).sort();
  const shown = candidates.slice(0, MAX_SHOWN).join(", ") + (candidates.length > MAX_SHOWN ? " and more" : "");
  const message = doubt
    ? `${quote(text)} ${doubt.cause}. It could mean ${shown}`
    : `${quote(text)} could mean ${shown}; write it another way`;
  throw new QuantityError("AMBIGUOUS", message, candidates);
}
