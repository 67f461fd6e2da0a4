import type { RoundingOptions } from "./decimal/rounding.js";
import { QuantityError } from "./error.js";
import { checkQuantity, isQuantity, type Scalar } from "./operand.js";
import type { Quantity } from "./quantity.js";
import { quote } from "./toolkit/quote.js";
import { unitFactors } from "./unit/algebra.js";
import type { KnownUnit, Product, Quotient } from "./unit/types.js";

/**
 * `quantity` × `factor` ÷ `divisor`. It divides last, so the result is exact if it ends, and is otherwise rounded once,
 * as `div` rounds. Two factors of one unit keep the type of `quantity`.
 *
 * @example
 * ```js
 * mulDiv(Q("9.97 EUR"), Q("15 day"), Q("30 day"), { decimals: 2 }) // → "4.99 EUR"
 * ```
 */
export function mulDiv<U extends string>(
  quantity: Quantity<U>,
  factor: Scalar,
  divisor: Scalar,
  options?: RoundingOptions,
): Quantity<U>;
// Two units that the compiler does not know may differ. A type parameter leaves this test open, and takes the next form.
export function mulDiv<V extends string>(
  quantity: Quantity,
  factor: Quantity<V> & ([KnownUnit<V>] extends [never] ? unknown : never),
  divisor: Scalar | Quantity,
  options?: RoundingOptions,
): Quantity;
export function mulDiv<U extends string, V extends string>(
  quantity: Quantity<U>,
  factor: Quantity<V>,
  divisor: Quantity<NoInfer<V>>,
  options?: RoundingOptions,
): Quantity<U>;
export function mulDiv<U extends string, V extends string = "1", W extends string = "1">(
  quantity: Quantity<U>,
  factor: Exclude<Scalar, Quantity> | Quantity<V>,
  divisor: Exclude<Scalar, Quantity> | Quantity<W>,
  options?: RoundingOptions,
): Quantity<Quotient<Product<U, V>, W>>;
export function mulDiv(
  quantity: Quantity,
  factor: Scalar | Quantity,
  divisor: Scalar | Quantity,
  options?: RoundingOptions,
): Quantity {
  return checkQuantity(quantity).mul(factor).div(divisor, options);
}

/**
 * The whole quotient, toward zero, and the remainder, which has the sign and the unit of `dividend`.
 *
 * @example
 * ```js
 * divMod(Q("100 egg"), Q("12 egg")) // → ["8", "4 egg"]
 * divMod(Q("100 egg"), Q("12 egg/box")) // → ["8 box", "4 egg"]
 * ```
 */
export function divMod<U extends string>(
  dividend: Quantity<U>,
  divisor: Scalar,
): [quotient: Quantity<U>, remainder: Quantity<U>];
export function divMod<U extends string, V extends string>(
  dividend: Quantity<U>,
  divisor: Quantity<V>,
): [quotient: Quantity<Quotient<U, V>>, remainder: Quantity<U>];
export function divMod<U extends string>(
  dividend: Quantity<U>,
  divisor: Scalar | Quantity,
): [quotient: Quantity, remainder: Quantity<U>];
export function divMod(dividend: Quantity, divisor: Scalar | Quantity): [Quantity, Quantity] {
  const quotient = checkQuantity(dividend).div(divisor, { decimals: 0, roundingMode: "trunc" });
  // 300 g goes into 5 kg sixteen times, and not zero, but core cannot know that.
  if (isQuantity(divisor) && !cancels(divisor.unit, quotient.unit)) {
    const message = `Cannot tell how often ${quote(`${divisor}`)} goes into ${quote(`${dividend}`)}; convert one of them, or divide by a number`;
    throw new QuantityError("UNIT_MISMATCH", message);
  }
  return [quotient, dividend.sub(quotient.mul(divisor))];
}

/** Whether no name of the divisor is left on the other side of the line from one that may be its kin. */
function cancels(divisor: string, quotient: string): boolean {
  const [own, left] = [unitFactors(divisor), unitFactors(quotient)];
  const isLeftAbove = own.denominator.some((name) => left.numerator.includes(name));
  return (
    !own.numerator.some((name) => left.denominator.includes(name)) && !(isLeftAbove && left.denominator.length > 0)
  );
}
