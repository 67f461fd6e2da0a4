import { isQuantity, mulDiv, type Operand, type Quantity, QuantityError, type RoundingOptions } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { writeOutExponent } from "@qty/internal/positive-exponent";
import { bigPowerOfTen } from "@qty/internal/powers-of-ten";

/** The units of a rate. The words are what the parser of `@qty/intl` gives. */
export type RateUnit = "%" | "‰" | "percent" | "permille";

/**
 * A rate as so many parts of a whole. Both are integers, so that a result has the decimals of its amount where those are
 * enough. A bare 19 or 0.19 could be either of two rates, so it is refused.
 */
function partsOf(rate: Quantity): [parts: bigint, whole: bigint] {
  const unit = isQuantity(rate) ? rate.unit : undefined;
  const whole = unit === "%" || unit === "percent" ? 100n : unit === "‰" || unit === "permille" ? 1000n : undefined;
  if (whole === undefined) {
    const given = quote(unit === undefined ? rate : `${rate}`);
    throw new QuantityError("UNIT_MISMATCH", `A rate is a quantity in % or ‰, such as Q("19 %"), not ${given}`);
  }
  const { coefficient, exponent } = writeOutExponent(rate);
  return [coefficient, whole * bigPowerOfTen(0 - exponent)];
}

/**
 * That share of an amount. It is exact unless `options` round it.
 *
 * @example
 * ```js
 * percentOf(Q("200.00 EUR"), Q("19 %"), { decimals: 2 }) // → "38.00 EUR"
 * ```
 */
export function percentOf<U extends string, V extends string = RateUnit>(
  amount: Quantity<U>,
  rate: Operand<RateUnit, V>,
  options?: RoundingOptions,
): Quantity<U> {
  const [parts, whole] = partsOf(rate);
  return mulDiv(amount, parts, whole, options);
}

/**
 * An amount with that share added: the gross of a net amount, or with a negative rate a price less its discount.
 *
 * @example
 * ```js
 * addPercent(Q("200.00 EUR"), Q("-15 %"), { decimals: 2 }) // → "170.00 EUR"
 * ```
 */
export function addPercent<U extends string, V extends string = RateUnit>(
  amount: Quantity<U>,
  rate: Operand<RateUnit, V>,
  options?: RoundingOptions,
): Quantity<U> {
  const [parts, whole] = partsOf(rate);
  return mulDiv(amount, whole + parts, whole, options);
}

/**
 * Undoes {@link addPercent}: the net of a gross amount. A result that never ends has 28 digits, unless `options` round it.
 *
 * @example
 * ```js
 * removePercent(Q("9.99 EUR"), Q("19 %"), { decimals: 2 }) // → "8.39 EUR"
 * ```
 */
export function removePercent<U extends string, V extends string = RateUnit>(
  amount: Quantity<U>,
  rate: Operand<RateUnit, V>,
  options?: RoundingOptions,
): Quantity<U> {
  const [parts, whole] = partsOf(rate);
  const gross = whole + parts;
  if (gross === 0n)
    throw new QuantityError("DIVISION_BY_ZERO", `Adding ${rate} makes every amount zero, so it cannot be undone`);
  return mulDiv(amount, whole, gross, options);
}
