import { type Canonical, type Quantity, QuantityError, sumByUnit, type UnitName } from "@qty/core";
import { checkQuantity, MAX_DIGITS, quote } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { bigPowerOfTen } from "@qty/internal/powers-of-ten";
import { getConversion } from "./conversion/conversion.js";
import { type ConvertOptions, readConvertOptions } from "./conversion/options.js";
import type { Route } from "./conversion/route.js";
import { safe, shifted } from "./conversion/short-route.js";
import { STANDARD, type Vocabulary } from "./names/vocabulary.js";
import { multiply, order, type Ratio, ratioOf, reduce, toQuantity, ZERO } from "./ratio.js";

/** A reciprocal reverses order and does not add, so math across units refuses it. */
function directRoute(vocabulary: Vocabulary, from: string, to: string, difference: boolean): Route {
  const { route } = getConversion(vocabulary, from, to, difference);
  if (route.kind !== "reciprocal") return route;
  throw new QuantityError("UNIT_MISMATCH", `${quote(from)} is a reciprocal of ${quote(to)}; convert it first`);
}

/** How many `to` there are in one `from`, for units whose amounts can be added. */
export function additiveFactor(vocabulary: Vocabulary, from: string, to: string, difference: boolean = false): Ratio {
  const { kind, factor } = directRoute(vocabulary, from, to, difference);
  if (kind === "proportional") return factor;
  if (kind === "beaufort")
    throw new QuantityError("INVALID_OPERATION", "Beaufort forces do not add; convert them first");
  throw new QuantityError(
    "AMBIGUOUS",
    `Beside ${quote(to)}, ${quote(from)} may be a temperature or level, or a change of one; convert it first, or pass difference: true`,
  );
}

/** It has room for the smallest exponent and the longest divisor. Reducing a far larger one would take many seconds. */
const largestDenominator: () => bigint = lazy(() => bigPowerOfTen(2 * MAX_DIGITS));

/** The total in `unit` of quantities in any compatible units, rounded at most once. It is zero for none. */
export function sumIn<U extends UnitName>(
  unit: U,
  items: Iterable<Quantity>,
  options?: ConvertOptions,
): Quantity<Canonical<U>> {
  return sumInWith(STANDARD, unit, items, options);
}

export function sumInWith<U extends string>(
  vocabulary: Vocabulary,
  unit: U,
  items: Iterable<Quantity>,
  options?: ConvertOptions,
): Quantity<Canonical<U>> {
  const { difference, rounding } = readConvertOptions(options);
  const target = vocabulary.resolve(unit).unit;
  let total = ZERO;
  let exponent: number | undefined;
  for (const subtotal of sumByUnit(items)) {
    const factor = additiveFactor(vocabulary, subtotal.unit, target, difference);
    const term = multiply(ratioOf(subtotal), factor);
    // The least common denominator takes one long division to find, where reducing each total would take thousands.
    const scales = reduce({ numerator: total.denominator, denominator: term.denominator });
    total = {
      numerator: total.numerator * scales.denominator + term.numerator * scales.numerator,
      denominator: total.denominator * scales.denominator,
    };
    if (total.denominator > largestDenominator()) {
      throw new QuantityError("OUT_OF_RANGE", `The exact sum is beyond the limit of ${MAX_DIGITS} digits`);
    }
    exponent = Math.min(exponent ?? subtotal.exponent, subtotal.exponent);
  }
  return toQuantity(total, exponent ?? 0, target, rounding) as Quantity<Canonical<U>>;
}

/**
 * The sum in the unit of `a`, rounded at most once.
 *
 * @example
 * ```js
 * add(Q("1 ft"), Q("6 in")) // → "1.5 ft"
 * ```
 */
export function add<U extends string>(a: Quantity<U>, b: Quantity, options?: ConvertOptions): Quantity<U> {
  return addWith(STANDARD, a, b, options);
}

export function addWith<U extends string>(
  vocabulary: Vocabulary,
  a: Quantity<U>,
  b: Quantity,
  options?: ConvertOptions,
): Quantity<U> {
  const { unit } = checkQuantity(a);
  return (shortSum(vocabulary, a, b, options) ?? sumInWith<string>(vocabulary, unit, [a, b], options)) as Quantity<U>;
}

/** The fast path of `add`, for proportional units and safe integers. */
function shortSum(vocabulary: Vocabulary, a: Quantity, b: Quantity, options?: ConvertOptions): Quantity | undefined {
  const { difference, rounding } = readConvertOptions(options);
  const { route, short } = getConversion(vocabulary, checkQuantity(b).unit, a.unit, difference);
  if (route.kind !== "proportional") return undefined;
  const exponent = Math.min(a.exponent, b.exponent);
  const own = safe(shifted(a.significand, a.exponent - exponent) * short.divisor);
  const dividend = own + short.dividend(b, exponent);
  return Number.isSafeInteger(dividend) ? short.quotient(dividend, exponent, rounding) : undefined;
}

/** The difference in the unit of `a`, rounded at most once. */
export function sub<U extends string>(a: Quantity<U>, b: Quantity, options?: ConvertOptions): Quantity<U> {
  return addWith(STANDARD, a, checkQuantity(b).neg(), options);
}

/** -1, 0 or 1 as `a` is less than, equal to or more than `b`. Nothing is rounded. */
export function compare(a: Quantity, b: Quantity): -1 | 0 | 1 {
  return compareWith(STANDARD, a, b);
}

export function compareWith(vocabulary: Vocabulary, a: Quantity, b: Quantity): -1 | 0 | 1 {
  const route = directRoute(vocabulary, checkQuantity(b).unit, checkQuantity(a).unit, false);
  // A speed would be rounded to a force, so forces are compared as speeds.
  if (route.kind === "beaufort" && vocabulary.resolve(a.unit).signature === "beaufort") {
    return order(directRoute(vocabulary, a.unit, b.unit, false).apply(ratioOf(a)), ratioOf(b));
  }
  return order(ratioOf(a), route.apply(ratioOf(b)));
}
