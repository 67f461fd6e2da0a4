import { bigPowerOfTen } from "@qty/internal/powers-of-ten";
import { ENDLESS_DIGITS } from "./division.js";
import { fromBigInt } from "./integer.js";
import { limitDigits } from "./rounding.js";
import type { DecimalValue } from "./value.js";

/** The root of a `value` ≥ 0: exact at any length when it ends, which a root at a fixed precision is not. */
export function squareRoot(value: DecimalValue): DecimalValue {
  const exponent = Math.floor(value.exponent / 2);
  const square = BigInt(value.significand) * bigPowerOfTen(value.exponent - 2 * exponent);
  const root = integerRoot(square);
  if (root * root === square) return { significand: fromBigInt(root), exponent };
  // The root is irrational, so it is never a tie and its truncation past 28 digits rounds as it does itself.
  const longRoot = integerRoot(square * bigPowerOfTen(2 * ENDLESS_DIGITS));
  return limitDigits({ significand: longRoot, exponent: exponent - ENDLESS_DIGITS }, ENDLESS_DIGITS, "halfExpand");
}

/** Newton's method, descending from a power of two above the root. */
function integerRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = 1n << BigInt(square.toString(16).length * 2);
  for (;;) {
    const next = (root + square / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
