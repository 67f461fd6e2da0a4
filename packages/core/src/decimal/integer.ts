import { bigPowerOfTen, POWERS_OF_TEN } from "@qty/internal/powers-of-ten";

/**
 * An integer in its one representation: a `number` while it is safe (and never -0), a `bigint` beyond.
 *
 * Each operation tries floats first. A float result inside the safe range is exact, because rounding only starts
 * past 2^53 and never brings a larger value back under it.
 */
export type Integer = number | bigint;

const MAX_SAFE_BIG = 2n ** 53n - 1n;
const MIN_SAFE_BIG = -MAX_SAFE_BIG;

export function isSafe(value: number): boolean {
  return Math.abs(value) < 2 ** 53;
}

export function fromBigInt(value: bigint): Integer {
  return value > MAX_SAFE_BIG || value < MIN_SAFE_BIG ? value : Number(value);
}

export function powerOfTen(power: number): Integer {
  return power < 16 ? (POWERS_OF_TEN[power] as number) : bigPowerOfTen(power);
}

export function times(a: Integer, b: Integer): Integer {
  // Adding zero turns the -0 of `0 * -1` into 0.
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b + 0;
  return fromBigInt(BigInt(a) * BigInt(b));
}

/** `value` × 10^`places`, for `places` ≥ 0. */
export function appendZeros(value: Integer, places: number): Integer {
  // Multiplying by one is cheaper than a test for zero places, which the processor cannot predict.
  if (typeof value === "number" && places < 16) {
    const scaled = value * (POWERS_OF_TEN[places] as number);
    if (isSafe(scaled)) return scaled;
  }
  return places === 0 ? value : fromBigInt(BigInt(value) * bigPowerOfTen(places));
}

export function negate(value: Integer): Integer {
  return typeof value === "number" ? 0 - value : -value;
}

/** Comparing a bigint with a number leaves the engine's compiled code, so each type takes its own way. */
export function magnitude(value: Integer): Integer {
  return typeof value === "number" ? Math.abs(value) : value < 0n ? -value : value;
}

export function digitCount(value: Integer): number {
  if (typeof value !== "number") return `${magnitude(value)}`.length;
  const size = Math.abs(value);
  let count = 1;
  while (count < 16 && size >= (POWERS_OF_TEN[count] as number)) count++;
  return count;
}

/** How many zeros end an integer or its digits. */
export function trailingZeros(value: Integer | string): number {
  const digits = `${value}`;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.length - end;
}
