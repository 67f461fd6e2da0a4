import { squareRoot } from "./decimal/square-root.js";
import { QuantityError } from "./error.js";
import { checkQuantity } from "./operand.js";
import { Quantity } from "./quantity.js";
import { quote } from "./toolkit/quote.js";
import { halveUnit } from "./unit/algebra.js";

/**
 * The square root: exact if it ends, else 28 significant digits. Each name in the unit must appear an even number of
 * times.
 *
 * @example
 * ```js
 * sqrt(Q("2.25 m*m")) // → "1.5 m"
 * ```
 */
export function sqrt(quantity: Quantity): Quantity {
  const unit = halveUnit(checkQuantity(quantity).unit);
  if (quantity.isNegative()) {
    throw new QuantityError("INVALID_OPERATION", `${quote(`${quantity}`)} is negative, so it has no square root`);
  }
  const { significand, exponent } = squareRoot(quantity);
  return Quantity.fromParts(significand, exponent, unit);
}
