// Calls that only TypeScript would stop. JavaScript drops an extra argument, and if that is a unit the value is wrong.
import { QuantityError } from "./error.js";
import { quote } from "./toolkit/quote.js";

/**
 * Throws if `extra` is text, as in `Q("5", "kg")`. A function that is used as a callback, as in `texts.map(Q)`, may get
 * an index there, or a key of the `collection` that comes after it.
 */
export function refuseStrayUnit(extra: unknown, collection?: unknown, cure: string = "Quantity.of(value, unit)"): void {
  if (typeof extra !== "string") return;
  const keyed = Object(collection) as { has?: (key: string) => boolean };
  if (Object.hasOwn(keyed, extra) || keyed.has?.(extra)) return;
  throw new QuantityError("INVALID_OPERATION", `The extra argument ${quote(extra)} would be dropped; use ${cure}`);
}

export function notConstructible(): QuantityError {
  return new QuantityError("INVALID_OPERATION", "Quantity has no public constructor; use Quantity.of(value, unit)");
}
