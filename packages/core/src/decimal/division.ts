import { bigPowerOfTen } from "@qty/internal/powers-of-ten";
import { QuantityError } from "../error.js";
import { quote } from "../toolkit/quote.js";
import { appendZeros, digitCount, type Integer, magnitude, negate } from "./integer.js";
import { printDecimal } from "./print.js";
import {
  dropCarry,
  limitDigits,
  type RoundingMode,
  type RoundingOptions,
  rescale,
  roundedBigQuotient,
  roundedQuotient,
  stripZeros,
} from "./rounding.js";
import type { DecimalValue } from "./value.js";

/** The significant digits of a result that never ends. */
export const ENDLESS_DIGITS = 28;

/** The true quotient, rounded once if it never ends or `options` ask for it. The options must have been checked. */
export function divide(a: DecimalValue, b: DecimalValue, options?: RoundingOptions): DecimalValue {
  if (b.significand === 0) {
    throw new QuantityError("DIVISION_BY_ZERO", `Cannot divide ${quote(printDecimal(a))} by zero`);
  }
  const dividend = b.significand < 0 ? negate(a.significand) : a.significand;
  const divisor = magnitude(b.significand);
  const exponent = a.exponent - b.exponent;
  const mode = options?.roundingMode ?? "halfExpand";
  if (options?.decimals !== undefined) {
    return quotientWithPlaces(dividend, divisor, exponent, exponent + options.decimals, mode);
  }

  const digits = options?.significantDigits;
  const places = placesToEnd(dividend, divisor);
  if (places < 0) return endlessQuotient(dividend, divisor, exponent, digits ?? ENDLESS_DIGITS, mode);

  const idealExponent = Math.min(exponent, Math.max(a.exponent, 0));
  let exact = quotientWithPlaces(dividend, divisor, exponent, places, mode);
  if (exact.exponent > idealExponent) exact = rescale(exact, idealExponent, mode);
  else if (typeof exact.significand !== "number" || exact.significand % 10 === 0) {
    exact = dividend === 0 ? rescale(exact, idealExponent, mode) : stripZeros(exact, idealExponent);
  }
  return digits === undefined ? exact : limitDigits(exact, digits, mode);
}

/** `dividend` ÷ `divisor` to `places` decimals, times 10^`exponent`. */
function quotientWithPlaces(
  dividend: Integer,
  divisor: Integer,
  exponent: number,
  places: number,
  mode: RoundingMode,
): DecimalValue {
  const significand =
    places < 0
      ? roundedQuotient(dividend, appendZeros(divisor, -places), mode)
      : places > 15
        ? roundedBigQuotient(BigInt(dividend) * bigPowerOfTen(places), BigInt(divisor), mode)
        : roundedQuotient(appendZeros(dividend, places), divisor, mode);
  return { significand, exponent: exponent - places };
}

/** Finds where the first digit falls before dividing, so that one division gives exactly `digits` digits. */
function endlessQuotient(
  dividend: Integer,
  divisor: Integer,
  exponent: number,
  digits: number,
  mode: RoundingMode,
): DecimalValue {
  const gap = digitCount(dividend) - digitCount(divisor);
  const leadsHigher = appendZeros(magnitude(dividend), Math.max(-gap, 0)) > appendZeros(divisor, Math.max(gap, 0));
  const places = digits - gap - (leadsHigher ? 1 : 0);
  const quotient = quotientWithPlaces(dividend, divisor, exponent, places, mode);
  // A carry needs all digits to be nines, and a quotient of safe integers starts with sixteen at most.
  return digits > 17 && typeof dividend === "number" && typeof divisor === "number"
    ? quotient
    : dropCarry(quotient, digits);
}

/**
 * Enough decimal places for the quotient to end, or -1 if it never does. It ends when the divisor, less its twos and
 * fives, divides the dividend.
 */
function placesToEnd(dividend: Integer, divisor: Integer): number {
  if (typeof divisor !== "number") {
    // Taking factors out one at a time is quadratic. There are fewer twos or fives than the divisor has bits.
    const places = divisor.toString(16).length * 4;
    return (BigInt(dividend) * bigPowerOfTen(places)) % divisor === 0n ? places : -1;
  }
  let rest = divisor;
  let twos = 0;
  let fives = 0;
  for (; Number.isInteger(rest / 2); twos++) rest /= 2;
  for (; Number.isInteger(rest / 5); fives++) rest /= 5;
  const ends = typeof dividend === "number" ? Number.isInteger(dividend / rest) : dividend % BigInt(rest) === 0n;
  return ends ? Math.max(twos, fives) : -1;
}
