import { POWERS_OF_TEN } from "@qty/internal/powers-of-ten";
import { MAX_DIGITS } from "../limits.js";
import { appendZeros, digitCount, fromBigInt, type Integer, isSafe, magnitude, negate, times } from "./integer.js";
import { checkExponent, type DecimalValue, tooManyDigits } from "./value.js";

/** The significand that `value` has at an `exponent` no higher than its own. */
export function significandAt(value: DecimalValue, exponent: number): Integer {
  return appendZeros(value.significand, value.exponent - exponent);
}

/**
 * {@link significandAt} in floats, for the fast paths below. It is exact if it is safe, and past the safe range it
 * still has the right order. A bigint or a long shift gives NaN, which fails every test.
 */
const floatAt = (value: DecimalValue, exponent: number): number =>
  typeof value.significand === "number"
    ? value.significand * (POWERS_OF_TEN[value.exponent - exponent] ?? Number.NaN)
    : Number.NaN;

export function add(a: DecimalValue, b: DecimalValue): DecimalValue {
  const exponent = Math.min(a.exponent, b.exponent);
  const left = floatAt(a, exponent);
  const right = floatAt(b, exponent);
  const significand = isSafe(Math.abs(left) + Math.abs(right))
    ? left + right
    : fromBigInt(BigInt(significandAt(a, exponent)) + BigInt(significandAt(b, exponent)));
  return { significand, exponent };
}

export function negated(value: DecimalValue): DecimalValue {
  return { significand: negate(value.significand), exponent: value.exponent };
}

export function multiply(a: DecimalValue, b: DecimalValue): DecimalValue {
  return { significand: times(a.significand, b.significand), exponent: a.exponent + b.exponent };
}

export function compare(a: DecimalValue, b: DecimalValue): -1 | 0 | 1 {
  const exponent = Math.min(a.exponent, b.exponent);
  const gap = floatAt(a, exponent) - floatAt(b, exponent);
  return Math.sign(Number.isNaN(gap) ? Number(add(a, negated(b)).significand) : gap) as -1 | 0 | 1;
}

/** `base` to a whole `count` ≥ 0. The size is estimated first, so that a huge power is refused without being computed. */
export function power(base: DecimalValue, count: number): DecimalValue {
  const exponent = checkExponent(base.exponent * count);
  const size = magnitude(base.significand);
  const digitsEach = typeof size === "number" ? Math.log10(size) : digitCount(size) - 1;
  if (digitsEach * count > MAX_DIGITS + 1) throw tooManyDigits();
  // Powers of 0, 1 and -1 repeat, and engines refuse a huge count even for them.
  const steps = size > 1 || count === 0 ? count : 2 - (count % 2);
  return { significand: fromBigInt(BigInt(base.significand) ** BigInt(steps)), exponent };
}
