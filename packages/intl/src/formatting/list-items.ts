// Which parts of a list are shown, and which of them are rounded and signed.
import { Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { compare, localize, preferredUnits, sumIn } from "@qty/units";
import { hasFractionDigits, hasSignificantDigits } from "../numbers/options.js";
import type { QuantityFormatOptions } from "./options.js";

/** A number in a list. In a mixed quantity only the last is rounded, and only the first shows the sign. */
export interface ListItem {
  readonly quantity: Quantity;
  readonly rounds: boolean;
  /** In place of the option `signDisplay`. */
  readonly sign: "always" | "never" | undefined;
  readonly negative: boolean;
}

/** The amount that the formatter would show for a quantity. */
export type AsShown = (quantity: Quantity) => Quantity;

const STANDARD = { compare, localize, preferredUnits, sumIn };
type Arithmetic = typeof STANDARD;

/** The parts of a mixed quantity, or else quantities that each stand for themselves. */
export function listItems(parts: readonly Quantity[], options: QuantityFormatOptions, asShown: AsShown): ListItem[] {
  const { units = STANDARD } = options;
  const areSteps = parts.length > 1 && isStepped(parts, units);
  const hasBothSigns = parts.some((part) => part.isNegative()) && parts.some((part) => part.isPositive());
  if (areSteps && !hasBothSigns) {
    const carried = carry(parts, units, asShown);
    // With these options a zero has no sign, so it cannot lead.
    const start = /negative|exceptZero/.test(`${options.signDisplay}`)
      ? carried.findIndex((part) => !part.isZero())
      : 0;
    return mixedItems(parts, carried.slice(Math.max(start, 0)), parts.at(-1));
  }
  // Without its plus, the 3 of "-5 feet, 3 inches" would be negative too.
  const sign = areSteps && parts[0]?.isNegative() && options.signDisplay !== "never" ? "always" : undefined;
  return parts.map((quantity) => ({ quantity, rounds: true, sign, negative: quantity.isNegative() }));
}

/** Each amount in the units that a locale prefers for the `usage` of the options. */
export function usageItems(
  parts: readonly Quantity[],
  locale: string,
  options: QuantityFormatOptions,
  asShown: AsShown,
): ListItem[] {
  const { usage, roundingMode, fractions, notation, units = STANDARD } = options;
  if (parts.length > 1 && !isStepped(parts, units))
    return parts.flatMap((part) => usageItems([part], locale, options, asShown));
  const total = totalOf(parts, units);
  if (!hasFractionDigits(options) && !hasSignificantDigits(options) && !fractions && notation !== "compact") {
    const rounded = units.localize(total, { locale, usage, round: true, roundingMode });
    return mixedItems(rounded, rounded, rounded[rounded.length - 1]);
  }
  const exact = units.localize(total, { locale, usage });
  const preferred = units.preferredUnits(total, { locale, usage });
  if (preferred.length === 1) return mixedItems(exact, exact, exact[0]);
  // The zero parts are needed too, for rounding to carry into.
  const all = preferred.map((unit) => exact.find((part) => part.unit === unit) ?? Quantity.of(0, unit));
  const carried = carry(all, units, asShown);
  const shown = carried.filter((part) => !(part === all.at(-1) ? asShown(part) : part).isZero());
  return mixedItems(all, shown.length > 0 ? shown : all.slice(0, 1), all.at(-1));
}

/** The parts of a mixed quantity, in the smallest of their units. */
function totalOf(parts: readonly Quantity[], units: Arithmetic): Quantity {
  const last = parts[parts.length - 1] as Quantity;
  return parts.length > 1 ? units.sumIn(last.unit, parts) : last;
}

function mixedItems(given: readonly Quantity[], shown: readonly Quantity[], last: Quantity | undefined): ListItem[] {
  const negative = given.some((part) => part.isNegative());
  return shown.map((quantity, index) => ({
    quantity,
    rounds: quantity === last,
    sign: index === 0 ? undefined : "never",
    negative,
  }));
}

/** Whether each unit is a whole multiple of the next, as with feet and inches. Rates are never parts of one amount. */
function isStepped(parts: readonly Quantity[], units: Arithmetic): boolean {
  return parts.slice(1).every(({ unit }, index) => {
    const size = attempt(() => units.sumIn(unit, [Quantity.of(1, parts[index]?.unit)]));
    const isMultiple = size.ok && size.value.gt(Quantity.of(1, unit)) && size.value.round(0).equals(size.value);
    return isMultiple && !/\/|per-/.test(unit);
  });
}

/** Where rounding the last part brings those below a unit up to one of it, that one takes their place. */
function carry(parts: readonly Quantity[], units: Arithmetic, asShown: AsShown): readonly Quantity[] {
  const last = parts.at(-1) as Quantity;
  const shown = asShown(last);
  if (shown.equals(last)) return parts;
  const rounded = [...parts.slice(0, -1), shown];
  let result = parts;
  for (let index = parts.length - 2; index >= 0; index--) {
    const one = Quantity.of(last.isNegative() ? -1 : 1, parts[index]?.unit);
    const fills = (below: readonly Quantity[]): boolean =>
      units.compare(totalOf(below.slice(index + 1), units).abs(), one.abs()) >= 0;
    if (!fills(result === parts ? rounded : result) || fills(parts)) continue;
    result = [...parts.slice(0, index), one.add(parts[index] as Quantity)];
  }
  return result;
}
