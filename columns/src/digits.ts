import { Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { writeOutExponent } from "@qty/internal/positive-exponent";

/** What a decimal column holds. */
export type Digits = readonly [precision: number, scale: number] | "unlimited";

/** A float holds any decimal of this many digits. */
export const FLOAT_DIGITS = 15;

/** Whether every value of the column comes through a float unchanged. */
export function survivesFloat(digits: Digits): boolean {
  return digits !== "unlimited" && digits[0] <= FLOAT_DIGITS;
}

export function scaleOf(digits: Digits): number | undefined {
  return digits === "unlimited" ? undefined : digits[1];
}

/** Digits without an exponent. Prisma keeps the scale of a string, and not of a `Decimal`. */
export function plainText(quantity: Quantity): string {
  return writeOutExponent(quantity).value;
}

/** Whether no digit but zeros lies beyond the scale. */
export function fitsScale(quantity: Quantity, digits: Digits): boolean {
  return digits === "unlimited" || quantity.exponent >= -digits[1] || quantity.round(digits[1]).equals(quantity);
}

export function isBelowPowerOfTen(quantity: Quantity, power: number): boolean {
  return quantity.abs().lt(Quantity.fromParts(1, power, quantity.unit));
}

export function checkRange(quantity: Quantity, digits: Digits, shown: Quantity = quantity): void {
  if (digits === "unlimited" || isBelowPowerOfTen(quantity, digits[0] - digits[1])) return;
  const message = `${quote(`${shown}`)} has more than ${digits[0] - digits[1]} digits before the point`;
  throw new QuantityError("OUT_OF_RANGE", message);
}
