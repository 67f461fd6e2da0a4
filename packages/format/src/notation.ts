import type { Quantity } from "@qty/core";
import { wholeDigits } from "@qty/internal/positive-exponent";

/**
 * How to write a number. `"canonical"`, `"raw"` and `"scientific"` always keep its precision. `"engineering"` and
 * `"plain"` keep it unless they must pad with zeros.
 */
export type Notation = "canonical" | "raw" | "scientific" | "engineering" | "plain";

export const NOTATIONS: readonly Notation[] = ["canonical", "raw", "scientific", "engineering", "plain"];

export function writeNumber(quantity: Quantity, notation: Notation): string {
  const { significand, exponent } = quantity;
  switch (notation) {
    case "canonical":
      return quantity.value;
    case "raw":
      return exponent === 0 ? `${significand}` : `${significand}E${exponent}`;
    case "scientific":
      return withExponent(quantity, leadingPower(quantity));
    case "engineering":
      // Zero has no first digit to place, and rounding its exponent up lets decimals keep its precision.
      return withExponent(quantity, 3 * (quantity.isZero() ? Math.ceil : Math.floor)(leadingPower(quantity) / 3));
    case "plain":
      return mantissa(quantity, 0);
  }
}

function leadingPower(quantity: Quantity): number {
  return `${quantity.abs().significand}`.length - 1 + quantity.exponent;
}

function withExponent(quantity: Quantity, power: number): string {
  return `${mantissa(quantity, power)}E${power}`;
}

/** The number divided by 10^`power`, without `E`. */
function mantissa(quantity: Quantity, power: number): string {
  const shifted = quantity.convertUnit("1", power);
  return shifted.exponent <= 0 ? shifted.value : wholeDigits(shifted.significand, shifted.exponent);
}
