import { Quantity, QuantityError } from "@qty/core";
import { attempt, quote } from "@qty/core/toolkit";
import { compare, tryDescribeUnit } from "@qty/units";
import { RANK } from "./name-index.js";

/** One way to read a text. */
export interface Reading {
  readonly quantity: Quantity;
  readonly rank: number;
  /** What to call it in an error. */
  readonly label: string;
}

/** Whether two units are of equal size, as the kilocalorie and the food calorie are. */
function areAlike(a: string, b: string): boolean {
  if (a === b) return true;
  const order = attempt(() => compare(Quantity.of(1, a), Quantity.of(1, b)));
  return order.ok && order.value === 0;
}

function stemOf({ quantity }: Reading): string | undefined {
  const described = tryDescribeUnit(quantity.unit);
  return described.ok ? described.value.factors.map(({ unit, power }) => unit + power).join() : undefined;
}

/** The one reading of the best rank. Throws `AMBIGUOUS` if there are more. */
export function choose(text: string, readings: readonly Reading[]): Quantity {
  const [first] = readings as [Reading];
  if (readings.length === 1) return first.quantity;
  const best = readings.reduce((a, b) => (b.rank < a.rank ? b : a));
  // "mPa" is the megapascal in another letter case, but it is also exactly a symbol, for a billion times less.
  const isRival = (reading: Reading): boolean =>
    reading.rank === best.rank ||
    (best.rank === RANK.otherCase && reading.rank === RANK.identifier && stemOf(reading) === stemOf(best));
  const distinct: Reading[] = [];
  for (const reading of readings.filter(isRival)) {
    const { quantity } = reading;
    const isRepeat = distinct.some(
      (seen) => seen.quantity.value === quantity.value && areAlike(seen.quantity.unit, quantity.unit),
    );
    if (!isRepeat) distinct.push(reading);
  }
  if (distinct.length === 1) return best.quantity;
  const candidates = [...new Set(distinct.map(({ label }) => label))].sort();
  const shown = candidates.slice(0, 8).join(", ") + (candidates.length > 8 ? " and more" : "");
  throw new QuantityError("AMBIGUOUS", `${quote(text)} could mean ${shown}; write the name in full`, candidates);
}
