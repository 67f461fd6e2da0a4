import type { Quantity, RoundingOptions } from "@qty/core";
import { decompose, localize, preferredUnits, sumIn } from "@qty/units";
import type { QuantityFormatOptions } from "./format-options.js";
import { hasFractionDigits, hasSignificantDigits } from "./number/options.js";

const STANDARD = { decompose, localize, preferredUnits, sumIn };

/** The parts of one amount, in the units that a locale prefers for the `usage` of the options. */
export function applyUsage(parts: readonly Quantity[], locale: string, options: QuantityFormatOptions): Quantity[] {
  const { usage, roundingMode, units = STANDARD } = options;
  const last = parts.at(-1) as Quantity;
  const total = parts.length > 1 ? units.sumIn(last.unit, parts) : last;
  if (!hasFractionDigits(options) && !hasSignificantDigits(options)) {
    return units.localize(total, { locale, usage, round: true, roundingMode });
  }
  const preferred = units.preferredUnits(total, { locale, usage });
  // The last part of a mixed unit is rounded here, where it can carry into the others.
  const { maximumFractionDigits, maximumSignificantDigits: significantDigits } = options;
  const rounding: RoundingOptions = significantDigits
    ? { significantDigits, roundingMode }
    : { decimals: maximumFractionDigits, roundingMode };
  return units.decompose(total, preferred, preferred.length > 1 ? rounding : undefined);
}
