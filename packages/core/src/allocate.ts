import { checkIterable } from "./collections.js";
import { significandAt } from "./decimal/arithmetic.js";
import { QuantityError } from "./error.js";
import { checkQuantity, checkUnit, isQuantity, type Scalar } from "./operand.js";
import { Quantity } from "./quantity.js";
import { checkOptions } from "./toolkit/options.js";
import { quote } from "./toolkit/quote.js";

/** Options of {@link allocate}. */
export interface AllocateOptions {
  /** The decimal places of each part. Defaults to those of the total. */
  readonly decimals?: number | undefined;
}

/**
 * Splits `total` in proportion to `shares`, so that the parts add up to it exactly. Leftover steps of the last decimal
 * place go to the largest remainders, the earlier share winning a tie. A negative total mirrors the positive one.
 *
 * @example
 * ```js
 * allocate(Q("100.00 EUR"), [1, 1, 1]) // → ["33.34 EUR", "33.33 EUR", "33.33 EUR"]
 * ```
 */
export function allocate<U extends string>(
  total: Quantity<U>,
  shares: Iterable<Scalar | Quantity>,
  options: AllocateOptions = {},
): Quantity<U>[] {
  checkOptions(options, ["decimals"]);
  checkQuantity(total);
  const { decimals = Math.max(-total.exponent, 0) } = options;
  const scaled = total.round(decimals);
  if (!scaled.equals(total)) {
    throw new QuantityError("PRECISION_LOSS", `Parts with ${decimals} decimals cannot add up to ${quote(`${total}`)}`);
  }
  const sign = total.isNegative() ? -1n : 1n;
  return apportion(scaled.coefficient * sign, readWeights(shares)).map(
    (steps) => Quantity.fromParts<string>(steps * sign, scaled.exponent, total.unit) as Quantity<U>,
  );
}

/** The shares as integers in the same proportion. */
function readWeights(shares: Iterable<Scalar | Quantity>): bigint[] {
  const values = Array.from(checkIterable(shares), (share) => (isQuantity(share) ? share : Quantity.of(share)));
  const [first] = values;
  if (!first) throw new QuantityError("EMPTY", "Cannot allocate among no shares");
  let exponent = first.exponent;
  for (const value of values) {
    if (checkUnit(value, first.unit).isNegative()) {
      throw new QuantityError("INVALID_NUMBER", `A share cannot be negative, as ${quote(`${value}`)} is`);
    }
    exponent = Math.min(exponent, value.exponent);
  }
  return values.map((value) => BigInt(significandAt(value, exponent)));
}

/** The largest remainder method. */
function apportion(steps: bigint, weights: readonly bigint[]): bigint[] {
  const totalWeight = weights.reduce((a, b) => a + b);
  if (totalWeight === 0n) throw new QuantityError("DIVISION_BY_ZERO", "Cannot allocate when every share is zero");
  const parts = weights.map((weight) => ({
    steps: (steps * weight) / totalWeight,
    remainder: (steps * weight) % totalWeight,
  }));
  const leftover = parts.reduce((left, part) => left - part.steps, steps);
  // The sort is stable, which gives a tie to the earlier share.
  const byRemainder = [...parts].sort((a, b) => Math.sign(Number(b.remainder - a.remainder)));
  for (const part of byRemainder.slice(0, Number(leftover))) part.steps++;
  return parts.map((part) => part.steps);
}
