// The schema knows `convert` only as a function, which may round. It relies on two things: a result is right to its
// last digit, and the true conversion is a factor, a factor and an offset, or a reciprocal. The rest is found by asking.
import { Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import type { Settings } from "./options.js";

/** Where a true amount lies: strictly between the two ends, or at both if they are the same object. */
export type Range = readonly [low: Quantity, high: Quantity];

/** More digits than a factor between two units has. A result that holds for so many further digits is no accident. */
const SPARE_DIGITS = 40;

/** A quantity in the unit of a bound, or undefined if it has no value there, as zero has no reciprocal. */
export function convertFor(quantity: Quantity, unit: string, { convert }: Settings): Quantity | undefined {
  if (quantity.unit === unit) return quantity;
  try {
    // Trailing zeros could give an exact result the length of a rounded one.
    return convert?.(quantity.reduce(), unit).as(unit);
  } catch {
    return undefined;
  }
}

/** What a result may have been rounded from, in any mode. */
export function around(result: Quantity): Range {
  const lastDigit = Quantity.fromParts(1, result.exponent, result.unit);
  return [result.sub(lastDigit), result.add(lastDigit)];
}

/** The order of two true amounts, or undefined if their ranges overlap. */
export function compareRanges(a: Range, b: Range): number | undefined {
  const lead = a[0].compare(b[1]);
  if (lead > 0) return 1;
  const isAbove = lead === 0;
  const isBelow = a[1].lte(b[0]);
  return isAbove || isBelow ? Number(isAbove) - Number(isBelow) : undefined;
}

/**
 * Where a quantity truly lies in another unit. The result is undefined if it has no value there, or is too long to tell.
 *
 * The converter is also given the amount nudged in a far digit. If that result is longer and still the same, the first
 * had room for more digits and did not need them, so it is exact.
 */
export function enclose(quantity: Quantity, unit: string, settings: Settings): Range | undefined {
  if (quantity.unit === unit) return [quantity, quantity];
  const result = convertFor(quantity, unit, settings);
  const range = result && attempt(() => probe(quantity, result, settings));
  return range?.ok ? range.value : undefined;
}

function probe(quantity: Quantity, result: Quantity, settings: Settings): Range {
  const { unit } = result;
  const places = placesIn(quantity) + placesIn(result) + SPARE_DIGITS;
  // A nudge in proportion keeps a result that ends from becoming one that never does.
  const nudged = quantity.add(
    Quantity.fromParts(quantity.significand || 1, quantity.exponent - 2 * places, quantity.unit),
  );
  const longer = (other: Quantity | undefined): Quantity | undefined =>
    other && other.exponent < result.exponent && !compareRanges([other, other], around(result)) ? other : undefined;
  const finer =
    longer(convertFor(nudged, unit, settings)) ?? longer(convertEnlarged(nudged, unit, 3 * places, settings));
  if (!finer) return around(result);
  // The nudge itself is lost in this rounding.
  const kept = finer.round(Math.min(-finer.exponent, places));
  if (kept.equals(result)) return [result, result];
  const [low, high] = around(kept);
  return [around(low)[0], around(high)[1]];
}

/** A converter that keeps a fixed number of decimals gives more digits for a larger amount. */
function convertEnlarged(quantity: Quantity, unit: string, power: number, settings: Settings): Quantity | undefined {
  // Only a plain factor scales. With an offset zero is another amount, and zero has no reciprocal.
  if (!convertFor(quantity.toZero(), unit, settings)?.isZero()) return undefined;
  return convertFor(quantity.convertUnit(quantity.unit, -power), unit, settings)?.reduce().convertUnit(unit, power);
}

/** At least the number of digits in a quantity once it is written out. */
function placesIn({ significand, exponent }: Quantity): number {
  return `${significand}`.length + Math.abs(exponent);
}
