import { bigPowerOfTen } from "@qty/internal/powers-of-ten";
import { beyondLimit, MAX_DIGITS, MAX_EXPONENT } from "../limits.js";
import type { Integer } from "./integer.js";

/** `significand` × 10^`exponent`. The functions in this folder return values that may be past the limits. */
export interface DecimalValue {
  readonly significand: Integer;
  readonly exponent: number;
}

/** Made on first use, so that importing does no work. */
let firstTooLong: bigint | undefined;

export function checkDigits(significand: bigint): bigint {
  firstTooLong ??= bigPowerOfTen(MAX_DIGITS);
  if ((significand < 0n ? -significand : significand) < firstTooLong) return significand;
  throw tooManyDigits();
}

export function tooManyDigits(): Error {
  return beyondLimit("The number", MAX_DIGITS, "digits");
}

/** Returns `exponent` as a small integer that is never -0. */
export function checkExponent(exponent: number): number {
  if (Math.abs(exponent) <= MAX_EXPONENT) return exponent | 0;
  throw beyondLimit(`The exponent ${exponent}`, MAX_EXPONENT, "either way");
}
