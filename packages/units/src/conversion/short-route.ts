import { Quantity, type RoundingOptions } from "@qty/core";
import { POWERS_OF_TEN } from "@qty/internal/powers-of-ten";
import { multiply, reduce, whole, ZERO } from "../ratio.js";
import type { Route } from "./route.js";

/** A sum or product of integers, if it is exact. Otherwise NaN, which lasts through later steps and fails every test. */
export function safe(value: number): number {
  return Math.abs(value) < 2 ** 53 ? value : Number.NaN;
}

/** `value` × 10^`places`, or NaN. */
export function shifted(value: number | bigint, places: number): number {
  // An index of -0 would slow every later lookup.
  return typeof value === "number" ? safe(value * (POWERS_OF_TEN[places | 0] ?? Number.NaN)) : Number.NaN;
}

/** The fast path of a route that scales and shifts: (value × multiplier + addend) ÷ divisor, in safe integers. */
export interface ShortRoute {
  readonly multiplier: number;
  readonly divisor: number;
  /**
   * The result times the divisor, as a significand at an `exponent` no higher than the quantity's. It is NaN where this
   * path does not apply: on another kind of route, past 15 decimals or past the safe integers.
   */
  readonly dividend: (quantity: Quantity, exponent: number) => number;
  /** What core's `div` makes of a dividend at `exponent`. */
  readonly quotient: (dividend: number, exponent: number, rounding: RoundingOptions | undefined) => Quantity;
}

export function shortRoute({ factor, shift }: Route, unit: string): ShortRoute {
  const { numerator, denominator } = reduce(multiply(shift ?? ZERO, whole(factor.denominator)));
  const divisor = safe(Number(factor.denominator * denominator));
  const multiplier = shift && divisor ? Number(factor.numerator * denominator) : Number.NaN;
  const addend = Number(numerator);
  // Where the divisor's reciprocal ends, it is `digits` with `places` decimals.
  const places = POWERS_OF_TEN.findIndex((power) => power % divisor === 0);
  const digits = (POWERS_OF_TEN[places] ?? Number.NaN) / divisor;
  return {
    multiplier,
    divisor,
    dividend: (quantity, exponent) =>
      safe(safe(shifted(quantity.significand, quantity.exponent - exponent) * multiplier) + shifted(addend, -exponent)),
    quotient: (dividend, exponent, rounding) => {
      let product = safe(dividend * digits);
      if (Number.isNaN(product) || rounding?.significantDigits) {
        return Quantity.fromParts(dividend, exponent, unit).div(divisor, rounding);
      }
      // There is nothing to divide: only the zeros that the reciprocal's own decimals leave at the end have to go.
      let extra = places;
      for (; extra > 0 && Number.isInteger(product / 10); extra--) product /= 10;
      const exact = Quantity.fromParts(product, exponent - extra, unit);
      return rounding?.decimals === undefined ? exact : exact.round(rounding.decimals, rounding.roundingMode);
    },
  };
}
