import type { Quantity } from "@qty/core";
import { convertFor, mayBeRounded, QUOTIENT_DIGITS } from "../conversion.js";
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
  const rounded = settings.units.filter(
    (unit) => ![unit, "1"].includes(written.unit) && mayBeRounded(inUnit(unit) as Quantity),
  );

  const check = (reading: Reading): Problem | undefined => {
    const limit = inUnit(reading.quantity.unit);
    if (!limit) return wrongUnit([written.unit]);
    const isRounded = rounded.includes(limit.unit);
    const order = isRounded ? exactOrder(reading, written, limit, settings) : reading.quantity.compare(limit);
    if (order === 0 ? inclusive : order !== undefined && order > 0 === isLower) return undefined;

    const shown = show(written.unit === "1" ? limit : written, settings);
    const side = (value: number | string) =>
      isLower
        ? ({ code: "too_small", minimum: value, inclusive } as const)
        : ({ code: "too_big", maximum: value, inclusive } as const);
    // zod's own field holds a float, so `bound` has the exact limit.
    const issue = { ...side(Number(limit.value)), origin: "quantity", bound: `${isRounded ? written : limit}` };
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
 * Compares with a bound whose `limit` in the schema's unit is rounded, as 20 min is in hours. Rounding keeps order, so
 * only a tie has to be settled, in the bound's own unit. The result is undefined if that is rounded to a tie as well.
 */
function exactOrder(
  { quantity, exact }: Reading,
  bound: Quantity,
  limit: Quantity,
  settings: Settings,
): number | undefined {
  const rough = quantity.roundSignificant(QUOTIENT_DIGITS).compare(limit);
  if (rough !== 0) return rough;
  const amount = convertFor(exact, bound.unit, settings);
  if (!amount) return undefined;
  const isRounded = exact.unit !== bound.unit && mayBeRounded(amount);
  const order = amount.compare(isRounded ? bound.roundSignificant(QUOTIENT_DIGITS) : bound);
  if (order === 0) return isRounded ? undefined : 0;
  // More miles per gallon are fewer litres per 100 km, and the order that counts is that of the schema's unit.
  const isReciprocal = bound.isPositive() && convertFor(bound.mul(2), limit.unit, settings)?.lt(limit);
  return isReciprocal ? -order : order;
}
