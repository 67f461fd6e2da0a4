import { fromBigInt } from "./integer.js";
import { rescale } from "./rounding.js";
import { invalidNumber, parseDecimal } from "./scan.js";
import { checkExponent, type DecimalValue } from "./value.js";

/** A value from any copy of decimal.js, such as Prisma's, recognised by the fields that library documents. */
export interface DecimalLike {
  /** The digits, in groups of seven. */
  readonly d: readonly number[];
  /** The power of ten of the first digit. */
  readonly e: number;
  /** The sign, 1 or -1. */
  readonly s: number;
}

/** Reads a decimal string, number, bigint or decimal.js value. */
export function readDecimal(input: unknown): DecimalValue {
  if (typeof input === "string") return parseDecimal(input);
  if (typeof input === "bigint") return { significand: fromBigInt(input), exponent: 0 };
  if (Number.isSafeInteger(input)) return { significand: (input as number) + 0, exponent: 0 };
  const value = typeof input === "number" ? parseDecimal(`${input}`) : readDecimalJs(input);
  // Neither type records a precision, so a large whole number is written out.
  return checkExponent(value.exponent) > 0 ? rescale(value, 0, "trunc") : value;
}

/** Reads the fields, because the text of a decimal.js value depends on global settings and may be enormous. */
function readDecimalJs(input: unknown): DecimalValue {
  const { d, e, s } = (input ?? {}) as DecimalLike;
  if (!Array.isArray(d) || !d.every(Number.isInteger) || !Number.isInteger(e) || (s !== 1 && s !== -1)) {
    throw invalidNumber(input);
  }
  const digits = d.map((group, index) => `${group}`.padStart(index ? 7 : 0, "0")).join("");
  let end = digits.length;
  while (end > 1 && digits[end - 1] === "0") end--;
  return { significand: parseDecimal((s < 0 ? "-" : "") + digits.slice(0, end)).significand, exponent: e + 1 - end };
}
