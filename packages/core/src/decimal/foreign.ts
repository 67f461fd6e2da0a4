import { MAX_DIGITS } from "../limits.js";
import { fromBigInt, trailingZeros } from "./integer.js";
import { rescale } from "./rounding.js";
import { invalidNumber, parseDecimal } from "./scan.js";
import { checkDigits, checkExponent, type DecimalValue, tooManyDigits } from "./value.js";

/** A value from any copy of decimal.js, such as Prisma's, recognised by the fields that library documents. */
export interface DecimalLike {
  /** The digits, in groups of seven. */
  readonly d: readonly number[];
  /** The power of ten of the first digit. */
  readonly e: number;
  /** The sign, 1 or -1. */
  readonly s: number;
}

const DIGITS_IN_GROUP = 7;

/** Reads a decimal string, number, bigint or decimal.js value. Every scalar comes this way, and is held to the limits. */
export function readDecimal(input: unknown): DecimalValue {
  if (Number.isSafeInteger(input)) return { significand: (input as number) + 0, exponent: 0 };
  if (typeof input === "bigint") return { significand: fromBigInt(checkDigits(input)), exponent: 0 };
  const value =
    typeof input === "string" || typeof input === "number" ? parseDecimal(`${input}`) : readDecimalJs(input);
  // Only text records a precision, so any other large whole number is written out.
  return checkExponent(value.exponent) > 0 && typeof input !== "string" ? rescale(value, 0, "trunc") : value;
}

/** Reads the fields, because the text of a decimal.js value depends on global settings and may be enormous. */
function readDecimalJs(input: unknown): DecimalValue {
  const { d, e, s } = (input ?? {}) as DecimalLike;
  if (!Array.isArray(d) || !Number.isInteger(e) || (s !== 1 && s !== -1)) throw invalidNumber(input);
  // The first and the last group may each hold a single digit.
  if (d.length > MAX_DIGITS / DIGITS_IN_GROUP + 2) throw tooManyDigits();
  if (!d.every((group) => Number.isInteger(group) && group >= 0 && group < 10 ** DIGITS_IN_GROUP))
    throw invalidNumber(input);
  const digits = d.map((group, index) => `${group}`.padStart(index ? DIGITS_IN_GROUP : 0, "0")).join("");
  const end = digits.length - trailingZeros(digits) || 1;
  return { significand: parseDecimal((s < 0 ? "-" : "") + digits.slice(0, end)).significand, exponent: e + 1 - end };
}
