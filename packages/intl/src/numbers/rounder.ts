import { Quantity } from "@qty/core";
import { type DigitOptions, hasFractionDigits, hasSignificantDigits, type NumberOptions } from "./options.js";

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

function byPriority(options: DigitOptions, minorDigits: number): Rounder {
  const [fraction, significant] = [byFraction(options, minorDigits), bySignificance(options)];
  const { maximumFractionDigits = Infinity, maximumSignificantDigits = Infinity } = options;
  return (value) => {
    const significantIsFiner = maximumSignificantDigits - 1 - magnitudeOf(value) >= maximumFractionDigits;
    return (significantIsFiner === (options.roundingPriority === "morePrecision") ? significant : fraction)(value);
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

function chooseRounder(options: NumberOptions, minorDigits: number): Rounder {
  const { roundingPriority = "auto", roundingMode } = options;
  if (hasSignificantDigits(options)) {
    return roundingPriority === "auto" ? bySignificance(options) : byPriority(options, minorDigits);
  }
  if (options.notation !== "compact" || hasFractionDigits(options)) return byFraction(options, minorDigits);
  return byPriority(
    { maximumFractionDigits: 0, maximumSignificantDigits: 2, roundingPriority: "morePrecision", roundingMode },
    0,
  );
}
