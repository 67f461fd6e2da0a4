import { Quantity } from "@qty/core";
import { type DigitOptions, hasDecimals, hasSignificantDigits, type NumberOptions } from "./options.js";

/** Gives a quantity exactly the digits that are to be shown. */
export type Rounder = (value: Quantity) => Quantity;

/** The power of ten of the first digit. */
export function magnitudeOf(value: Quantity): number {
  return value.isZero() ? 0 : `${value.abs().significand}`.length - 1 + value.exponent;
}

function padTo(value: Quantity, decimals: number): Quantity {
  return decimals > Math.max(-value.exponent, 0) ? value.round(decimals) : value;
}

/** `minorDigits` are those of a currency, and otherwise 0. */
function byFraction(options: DigitOptions, minorDigits: number): Rounder {
  const { minimumFractionDigits, maximumFractionDigits: most, roundingIncrement = 1, roundingMode } = options;
  if (roundingIncrement > 1) {
    const step = Quantity.fromParts(roundingIncrement, -(most ?? minimumFractionDigits ?? minorDigits));
    return (value) => value.roundTo(step, roundingMode);
  }
  const least = minimumFractionDigits ?? Math.min(minorDigits, most ?? minorDigits);
  if (most === undefined) return (value) => padTo(value, least);
  if (most === least) return (value) => value.round(most, roundingMode);
  return (value) => padTo((-value.exponent > most ? value.round(most, roundingMode) : value).reduce(), least);
}

function bySignificance(options: DigitOptions): Rounder {
  const { minimumSignificantDigits: least = 1, maximumSignificantDigits: most, roundingMode } = options;
  return (value) => {
    const rounded = most === undefined ? value : value.roundSignificant(most, roundingMode).reduce();
    return padTo(rounded, least - 1 - magnitudeOf(rounded));
  };
}

/** Rounds both ways, and takes the result whose last place is the finer or the coarser, as ECMA-402 does. */
function byPriority(options: DigitOptions, minorDigits: number): Rounder {
  const [fraction, significant] = [byFraction(options, minorDigits), bySignificance(options)];
  const { maximumFractionDigits = Infinity, maximumSignificantDigits = Infinity } = options;
  return (value) => {
    const rounded = significant(value);
    const significantIsFiner = maximumSignificantDigits - 1 - magnitudeOf(rounded) >= maximumFractionDigits;
    return significantIsFiner === (options.roundingPriority === "morePrecision") ? rounded : fraction(value);
  };
}

export function createRounder(options: NumberOptions, minorDigits: number): Rounder {
  const round = chooseRounder(
    options,
    options.notation === undefined || options.notation === "standard" ? minorDigits : 0,
  );
  if (options.trailingZeroDisplay !== "stripIfInteger") return round;
  return (value) => {
    const rounded = round(value);
    const whole = rounded.round(0, "trunc");
    return whole.equals(rounded) ? whole : rounded;
  };
}

function chooseRounder(given: NumberOptions, minorDigits: number): Rounder {
  const options = given.notation === "compact" ? withCompactDefaults(given) : given;
  if ((options.roundingPriority ?? "auto") !== "auto") return byPriority(options, minorDigits);
  return hasSignificantDigits(given) ? bySignificance(options) : byFraction(options, minorDigits);
}

/** Compact notation is meant to round, so it alone has the default maximums of `Intl`. */
function withCompactDefaults(options: NumberOptions): NumberOptions {
  const { minimumFractionDigits = 0, minimumSignificantDigits = 1, roundingPriority = "auto" } = options;
  if (roundingPriority === "auto" && !hasSignificantDigits(options) && !hasDecimals(options))
    return { ...options, maximumFractionDigits: 0, maximumSignificantDigits: 2, roundingPriority: "morePrecision" };
  const usualDecimals = (options.roundingIncrement ?? 1) > 1 ? 0 : 3;
  const {
    maximumFractionDigits = Math.max(minimumFractionDigits, usualDecimals),
    maximumSignificantDigits = Math.max(minimumSignificantDigits, 21),
  } = options;
  return { ...options, maximumFractionDigits, maximumSignificantDigits };
}
