// The schema knows `convert` only as a function of two arguments, so it tells a rounded result by its length.
import type { Quantity } from "@qty/core";
import type { Settings } from "./options.js";

/** The length of a quotient that never ends. */
export const QUOTIENT_DIGITS = 28;

export function mayBeRounded(converted: Quantity): boolean {
  return converted.abs().coefficient.toString().length === QUOTIENT_DIGITS;
}

/** A quantity in the unit of a bound, or undefined if it has no value there, as zero has no reciprocal. */
export function convertFor(quantity: Quantity, unit: string, { convert }: Settings): Quantity | undefined {
  if (quantity.unit === unit) return quantity;
  try {
    // Trailing zeros could give an exact result the length of a rounded one.
    return convert?.(quantity.reduce(), unit).as(unit);
  } catch {
    return undefined;
  }
}
