import { QuantityError } from "../error.js";
import { beyondLimit, MAX_DIGITS, MAX_EXPONENT } from "../limits.js";
import { checkChoice, checkOptions } from "../toolkit/options.js";
import { quote } from "../toolkit/quote.js";
import {
  appendZeros,
  digitCount,
  fromBigInt,
  type Integer,
  isSafe,
  magnitude,
  powerOfTen,
  trailingZeros,
} from "./integer.js";
import type { DecimalValue } from "./value.js";

/** The nine rounding modes of `Intl.NumberFormat`. The default everywhere is `"halfExpand"`: ties go away from zero. */
export type RoundingMode =
  "halfExpand" | "halfEven" | "halfTrunc" | "halfCeil" | "halfFloor" | "expand" | "trunc" | "ceil" | "floor";

/** How to round a result, once. Give `decimals` or `significantDigits`, not both. */
export interface RoundingOptions {
  /** Exactly this many decimal places. A negative count rounds to tens, hundreds and so on. */
  readonly decimals?: number | undefined;
  /** At most this many digits. A shorter result is not padded. */
  readonly significantDigits?: number | undefined;
  /** Defaults to `"halfExpand"`. */
  readonly roundingMode?: RoundingMode | undefined;
}

const ROUNDING_MODES: readonly RoundingMode[] = [
  "halfExpand",
  "halfEven",
  "halfTrunc",
  "halfCeil",
  "halfFloor",
  "expand",
  "trunc",
  "ceil",
  "floor",
];
const ROUNDING_OPTIONS = ["decimals", "significantDigits", "roundingMode"];

export function checkRoundingMode(mode: RoundingMode | undefined): RoundingMode {
  return mode === undefined ? "halfExpand" : checkChoice("roundingMode", mode, ROUNDING_MODES);
}

export function checkInteger(name: string, value: number, limit: number): number {
  if (!Number.isInteger(value)) {
    throw new QuantityError("INVALID_OPTION", `${name} must be a whole number, not ${quote(value)}`);
  }
  if (Math.abs(value) > limit) throw beyondLimit(`${name} ${value}`, limit, "places");
  return value;
}

export function checkSignificantDigits(digits: number): number {
  if (digits < 1) throw new QuantityError("INVALID_OPTION", `significantDigits must be 1 or more, not ${digits}`);
  return checkInteger("significantDigits", digits, MAX_DIGITS);
}

/** Throws `INVALID_OPTION` or `OUT_OF_RANGE` for rounding options that `div` would refuse. */
export function checkRoundingOptions(options: RoundingOptions): void {
  checkOptions(options, ROUNDING_OPTIONS);
  const { decimals, significantDigits } = options;
  checkRoundingMode(options.roundingMode);
  if (decimals !== undefined) checkInteger("decimals", decimals, MAX_EXPONENT);
  if (significantDigits === undefined) return;
  checkSignificantDigits(significantDigits);
  if (decimals !== undefined) throw new QuantityError("INVALID_OPTION", "Give decimals or significantDigits, not both");
}

/** Whether an inexact quotient steps away from zero. `pastHalf` has the sign of the dropped fraction minus one half. */
function stepsAway(mode: RoundingMode, negative: boolean, pastHalf: number, truncated: Integer): boolean {
  if (mode === "halfExpand") return pastHalf >= 0;
  if (pastHalf !== 0 && mode[0] === "h") return pastHalf > 0;
  if (mode === "halfEven") return (typeof truncated === "number" ? truncated & 1 : Number(truncated & 1n)) === 1;
  if (mode === "ceil" || mode === "halfCeil") return !negative;
  if (mode === "floor" || mode === "halfFloor") return negative;
  return mode === "expand";
}

/**
 * `dividend` ÷ `divisor` as an integer, for a positive `divisor`. Every operation that rounds does it here.
 *
 * The default mode adds half the divisor and truncates, which needs no remainder and has no branch to mispredict.
 */
export function roundedQuotient(dividend: Integer, divisor: Integer, mode: RoundingMode): Integer {
  if (typeof dividend !== "number" || typeof divisor !== "number") {
    return roundedBigQuotient(BigInt(dividend), BigInt(divisor), mode);
  }
  // The float quotient of safe integers never rounds up to a whole number, so truncating it is exact.
  const size = Math.abs(dividend);
  const raised = size + Math.floor(divisor / 2);
  let quotient: number;
  if (mode === "halfExpand" && isSafe(raised)) quotient = Math.floor(raised / divisor);
  else {
    quotient = Math.floor(size / divisor);
    const remainder = size - quotient * divisor;
    if (remainder !== 0 && stepsAway(mode, dividend < 0, 2 * remainder - divisor, quotient)) quotient++;
  }
  return dividend < 0 ? 0 - quotient : quotient;
}

/** {@link roundedQuotient} on bigints. */
export function roundedBigQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): Integer {
  const negative = dividend < 0n;
  const size = negative ? -dividend : dividend;
  let quotient: bigint;
  if (mode === "halfExpand") quotient = (size + (divisor >> 1n)) / divisor;
  else {
    quotient = size / divisor;
    const twiceRemainder = (size - quotient * divisor) * 2n;
    const pastHalf = twiceRemainder > divisor ? 1 : twiceRemainder < divisor ? -1 : 0;
    if (twiceRemainder !== 0n && stepsAway(mode, negative, pastHalf, quotient)) quotient++;
  }
  return fromBigInt(negative ? -quotient : quotient);
}

/** `value` at the given exponent, padded or rounded. */
export function rescale(value: DecimalValue, exponent: number, mode: RoundingMode): DecimalValue {
  const dropped = exponent - value.exponent;
  const significand =
    dropped > 0
      ? roundedQuotient(value.significand, powerOfTen(dropped), mode)
      : appendZeros(value.significand, 0 - dropped);
  return { significand, exponent };
}

/** Takes back the extra digit of a value that was rounded to `digits` and carried, as 9.99 does into 10.0. */
export function dropCarry(rounded: DecimalValue, digits: number): DecimalValue {
  const carried = magnitude(rounded.significand) >= powerOfTen(digits);
  return carried ? rescale(rounded, rounded.exponent + 1, "trunc") : rounded;
}

export function limitDigits(value: DecimalValue, digits: number, mode: RoundingMode): DecimalValue {
  const excess = digitCount(value.significand) - digits;
  return excess > 0 ? dropCarry(rescale(value, value.exponent + excess, mode), digits) : value;
}

/** `value` without its trailing zeros, but with an exponent of at most `maxExponent`. */
export function stripZeros(value: DecimalValue, maxExponent: number): DecimalValue {
  if (value.significand === 0) return { significand: 0, exponent: Math.min(0, maxExponent) };
  return rescale(value, Math.min(value.exponent + trailingZeros(value.significand), maxExponent), "trunc");
}
