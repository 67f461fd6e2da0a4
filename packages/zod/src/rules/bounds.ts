import { Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { around, compareRanges, convertFor, enclose, type Range } from "../conversion.js";
import type { CheckSettings, Settings } from "../options.js";
import { Problem, wrongUnit } from "../problems.js";
import type { Reading } from "../read.js";
import { type Bound, prepare, type Rule, show } from "./rule.js";

export type Comparison = "min" | "max" | "gt" | "lt";

const WORDS = { min: "at least", max: "at most", gt: "more than", lt: "less than" };

export function boundRule(comparison: Comparison, input: Bound, settings: Settings, params: CheckSettings): Rule {
  const { written, inUnit } = prepare(input, (number) => number.isZero(), settings);
  const isLower = comparison === "min" || comparison === "gt";
  const inclusive = comparison === "min" || comparison === "max";
  // A bare zero is the zero of each unit.
  const boundFor = (limit: Quantity): Quantity => (written.unit === "1" && written.isZero() ? limit : written);
  // Where the bound truly lies, in each unit in which its limit may be rounded, as 20 min is in hours.
  const ranges = new Map<string, Range>();
  for (const unit of settings.units) {
    const limit = inUnit(unit) as Quantity;
    const range = enclose(boundFor(limit), unit, settings) ?? around(limit);
    if (range[0] !== range[1]) ranges.set(unit, range);
  }
  const allows = (order: number | undefined): boolean => (order === 0 ? inclusive : !!order && order > 0 === isLower);

  /** Converting may round, so the bound must hold both for the amount that was given and for the result. */
  const isMet = ({ quantity, exact }: Reading, limit: Quantity, range: Range | undefined): boolean => {
    const holdsFor = (amount: Quantity): boolean => allows(trueOrder(amount, boundFor(limit), limit.unit, settings));
    const isConverted = exact !== quantity;
    if (!range) {
      const order = quantity.compare(limit);
      // A result that is a whole last digit or more from the limit cannot have been rounded across it.
      const isClear = !isConverted || (order !== 0 && quantity.exponent <= limit.exponent);
      return allows(order) && (isClear || holdsFor(exact));
    }
    // Most amounts are far from the bound. Only the longest that there can be has no range around it.
    const rough = attempt(() => compareRanges(isConverted ? around(quantity) : [exact, exact], range));
    if (rough.ok && rough.value) return allows(rough.value);
    // The bound itself is rounded to the limit, and `20 min` has to meet `min("20 min")`.
    return holdsFor(exact) && (!isConverted || quantity.equals(limit) || holdsFor(quantity));
  };

  const check = (reading: Reading): Problem | undefined => {
    const limit = inUnit(reading.quantity.unit);
    if (!limit) return wrongUnit([written.unit]);
    const range = ranges.get(limit.unit);
    if (isMet(reading, limit, range)) return undefined;

    const shown = show(written.unit === "1" ? limit : written, settings);
    const side = (value: number | string) =>
      isLower
        ? ({ code: "too_small", minimum: value, inclusive } as const)
        : ({ code: "too_big", maximum: value, inclusive } as const);
    // zod's own field holds a float, so `bound` has the exact limit.
    const issue = { ...side(Number(limit.value)), origin: "quantity", bound: `${range ? written : limit}` };
    return new Problem(issue, `Must be ${WORDS[comparison]} ${shown}`, { ...side(shown), origin: "number" });
  };
  return {
    ...params,
    demand: `${WORDS[comparison]} ${show(written, settings)}`,
    check,
    marks: ({ unit }) => [written.unit === "1" ? (inUnit(unit) as Quantity) : written],
  };
}

/**
 * The true order of an amount and a bound, as seen in the schema's `unit`. Each is tried in the other's unit, since
 * one way is often exact where the other is not. The result is undefined if the converter rounds too much to tell.
 */
function trueOrder(amount: Quantity, bound: Quantity, unit: string, settings: Settings): number | undefined {
  const orderIn = (from: Quantity, to: Quantity, sign: number): number | undefined => {
    const range = enclose(from, to.unit, settings);
    const order = range && compareRanges(range, [to, to]);
    if (!order) return order;
    // More miles per gallon are fewer litres per 100 km, unless the two amounts are on either side of zero.
    const [small, large] = [-20, 20].map((power) => convertFor(Quantity.fromParts(1, power, to.unit), unit, settings));
    return small && large?.lt(small) && from.isNegative() === to.isNegative() ? -order * sign : order * sign;
  };
  return orderIn(amount, bound, 1) ?? orderIn(bound, amount, -1);
}
