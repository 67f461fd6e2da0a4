import { QuantityError } from "./error.js";
import { quote } from "./toolkit/quote.js";

/**
 * Refuses `Q("5", "kg")`, where JavaScript would drop the unit without a word.
 *
 * A reader is also a callback, as in `texts.map(Q)`. Then its second argument is an index, or a key of the third.
 */
export function refuseStrayUnit(value: unknown, second: unknown, third: unknown): void {
  if (typeof second !== "string") return;
  const collection = Object(third) as { has?: (key: string) => boolean };
  if (Object.hasOwn(collection, second) || collection.has?.(second)) return;
  throw new QuantityError(
    "INVALID_NUMBER",
    `Expected one argument, not ${quote(value)} and ${quote(second)}; use Quantity.of(value, unit)`,
  );
}
