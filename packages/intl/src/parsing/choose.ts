import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Doubtable } from "./doubt.js";
import type { Selection } from "./filter.js";
import { type Rank, surest } from "./rank.js";

/** One way to read a whole text. */
export interface Reading extends Doubtable {
  readonly quantity: Quantity;
  readonly rank: Rank;
  /** The sign apart from the number, which may be zero, as in "-0 ft 3 in". */
  readonly negative: boolean;
  /** The units that were typed. A mixed quantity has several. */
  readonly units: readonly string[];
}

const MAX_SHOWN = 8;

/** The one reading of the best rank. Throws `AMBIGUOUS` if there are more, or if it is in a doubt that is not settled. */
export function choose(
  text: string,
  readings: readonly Reading[],
  { settles }: Selection,
  haveSameSize: (a: string, b: string) => boolean,
): Quantity {
  const distinct: Reading[] = [];
  for (const reading of surest(readings).sort((a, b) => Number(!!a.doubt) - Number(!!b.doubt))) {
    const { value, unit } = reading.quantity;
    const isRepeat = distinct.some(({ quantity }) => quantity.value === value && haveSameSize(quantity.unit, unit));
    if (!isRepeat) distinct.push(reading);
  }
  const [{ quantity, doubt }] = distinct as [Reading];
  if (distinct.length === 1 && (!doubt || settles(doubt, quantity.unit))) return quantity;

  const labels = new Set(distinct.map(({ units }) => units.join("-and-")));
  // Readings in one unit differ in their number.
  const candidates = labels.size < distinct.length ? distinct.map((reading) => `${reading.quantity}`) : [...labels];
  const shown = candidates.sort().slice(0, MAX_SHOWN).join(", ") + (candidates.length > MAX_SHOWN ? " and more" : "");
  // A lone reading may be in doubt for its number, so all of it is shown.
  const message = doubt
    ? `${doubt.cause}. It could mean ${distinct.length > 1 ? shown : quantity}`
    : `could mean ${shown}; write it another way`;
  throw new QuantityError("AMBIGUOUS", `${quote(text)} ${message}`, candidates);
}
