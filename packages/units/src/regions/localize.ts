import { Quantity, type RoundingMode, type RoundingOptions } from "@qty/core";
import { checkChoice, checkOptions, checkQuantity, checkRoundingOptions } from "@qty/core/toolkit";
import { writeOutExponent } from "@qty/internal/positive-exponent";
import { type Conversion, getConversion } from "../conversion/conversion.js";
import { safe } from "../conversion/short-route.js";
import { partsOf } from "../decompose.js";
import { STANDARD, type Vocabulary } from "../names/vocabulary.js";
import { divide, ratioOf, toQuantity, whole } from "../ratio.js";
import { type PlaceOptions, readPlace } from "./place.js";
import { findPreference, type Preference, reaches } from "./preferences.js";
import { asMeasuredFor, readUsage, type UsageName } from "./usage.js";

/** Options of {@link preferredUnits}. */
export interface PreferenceOptions extends PlaceOptions {
  /** What is measured, such as `"person-height"` or `"road"`. Defaults to `"default"`. */
  readonly usage?: UsageName | undefined;
}

/** Options of {@link localize}. */
export interface LocalizeOptions extends PreferenceOptions {
  /** Applies CLDR's display rounding: whole numbers, but two significant digits at least. */
  readonly round?: boolean | undefined;
  /** Defaults to `"halfExpand"`. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** The preference, and the quantity in a unit that converts to it. */
function preferenceFor(
  vocabulary: Vocabulary,
  quantity: Quantity,
  options: PreferenceOptions,
): [Preference | undefined, Quantity] {
  const usage = readUsage(options.usage);
  const measured = asMeasuredFor(vocabulary, checkQuantity(quantity), usage);
  return [findPreference(vocabulary, measured, readPlace(options), usage), measured];
}

/** The CLDR identifiers of the units that a region uses for this quantity, or its own unit if there is no preference. */
export function preferredUnits(quantity: Quantity, options?: PreferenceOptions): string[] {
  return preferredUnitsWith(STANDARD, quantity, options);
}

export function preferredUnitsWith(
  vocabulary: Vocabulary,
  quantity: Quantity,
  options: PreferenceOptions = {},
): string[] {
  checkOptions(options, ["locale", "region", "usage"]);
  return [...(preferenceFor(vocabulary, quantity, options)[0]?.units ?? [quantity.unit])];
}

/**
 * The quantity in the units that a region uses for it: one part, or several as in feet and inches. A unit with no
 * preferences comes back unchanged.
 *
 * @example
 * ```js
 * localize(Q("1.80 m"), { region: "US", usage: "person-height", round: true }) // → ["5 foot", "11 inch"]
 * ```
 */
export function localize(quantity: Quantity, options?: LocalizeOptions): Quantity[] {
  return localizeWith(STANDARD, quantity, options);
}

export function localizeWith(vocabulary: Vocabulary, given: Quantity, options: LocalizeOptions = {}): Quantity[] {
  checkOptions(options, ["locale", "region", "usage", "round", "roundingMode"]);
  const { round = false, roundingMode } = options;
  if (roundingMode !== undefined) checkRoundingOptions({ roundingMode });
  checkChoice("round", round, [true, false]);
  const [preference, quantity] = preferenceFor(vocabulary, given, options);
  if (!preference) return [given];
  const { units, step } = preference;
  if (!round || units.length > 1)
    return partsOf(vocabulary, quantity, units, { decimals: round ? 0 : undefined, roundingMode });

  const conversion = getConversion(vocabulary, quantity.unit, units[0] as string);
  if (!step && !reaches(conversion, quantity, 10)) {
    const rounded = conversion.run(quantity, { significantDigits: 2, roundingMode }).reduce();
    return [writeOutExponent(rounded)];
  }
  const toWhole = { decimals: 0, roundingMode };
  return [step ? countSteps(conversion, quantity, step, toWhole).mul(step) : conversion.run(quantity, toWhole)];
}

/** The converted quantity over `step`, rounded once. */
function countSteps(
  { route, short, to }: Conversion,
  quantity: Quantity,
  step: number,
  rounding: RoundingOptions,
): Quantity {
  const [dividend, divisor] = [short.dividend(quantity, quantity.exponent), safe(short.divisor * step)];
  return Number.isNaN(dividend + divisor)
    ? toQuantity(divide(route.apply(ratioOf(quantity)), whole(BigInt(step))), 0, to, rounding)
    : Quantity.fromParts(dividend, quantity.exponent, to).div(divisor, rounding);
}
