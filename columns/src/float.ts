// SQLite keeps a decimal as a float, and some drivers send one as a float. These functions say what survives that.
import { Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { FLOAT_DIGITS } from "./digits.js";

function digitsOf(quantity: Quantity): number {
  return `${quantity.abs().reduce().significand}`.length;
}

/** Zeros before the point count too, as drivers refuse to read a whole number past 2^53. */
export function fitsFloat(quantity: Quantity): boolean {
  const size = Math.abs(Number(quantity.value));
  return quantity.isZero() || (digitsOf(quantity) <= FLOAT_DIGITS && size < 10 ** FLOAT_DIGITS && size > 1e-300);
}

export function checkFitsSqlite(quantity: Quantity): void {
  if (fitsFloat(quantity)) return;
  const message = `SQLite keeps ${FLOAT_DIGITS} digits of a Decimal, and ${quote(quantity.value)} needs more; use textColumn`;
  throw new QuantityError("PRECISION_LOSS", message);
}

/**
 * Takes a stored value with more decimals than its column's scale. Those are real digits, and kept, unless they look
 * like what adding floats leaves: 0.1 + 0.2 stores 0.30000000000000004.
 */
export function removeFloatNoise(stored: Quantity, scale: number): Quantity {
  const float = Number(stored.value);
  const isFloat = Number.isFinite(float) && Quantity.of(float, stored.unit).equals(stored);
  if (!isFloat || digitsOf(stored) < FLOAT_DIGITS - 2) return stored;
  const rounded = stored.round(scale);
  // SQLite stores a few texts, such as 798855099.793513, as the float beside the nearest one.
  const isBeside = Math.abs(Number(rounded.value) - float) <= Math.abs(float) * Number.EPSILON;
  if (isBeside && digitsOf(rounded) <= FLOAT_DIGITS) return rounded;
  const distance = stored.sub(rounded).abs();
  const isWithin = (decimals: number): boolean => distance.lt(Quantity.fromParts(1, -decimals, stored.unit));
  // Digits that a float holds could have been written on purpose, so they need another sign of being noise.
  const isNoise = digitsOf(stored) > FLOAT_DIGITS || isWithin(scale + 6) || lostItsLowBits(float, distance);
  return isNoise && isWithin(scale + 1) && digitsOf(rounded) <= FLOAT_DIGITS ? rounded : stored;
}

/** The difference of two large floats has only their coarse bits, and is off by about the last of them. */
function lostItsLowBits(float: number, distance: Quantity): boolean {
  // Of a float's 53 bits, a decimal that was written has its last 16 clear only by rare chance.
  const coarseness = Math.max(Number(distance.value), Math.abs(float) * 2 ** -36);
  return Number.isInteger(float / 2 ** Math.floor(Math.log2(coarseness)));
}
