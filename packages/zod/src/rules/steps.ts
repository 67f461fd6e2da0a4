import { Quantity, QuantityError } from "@qty/core";
import { checkRoundingOptions, quote } from "@qty/core/toolkit";
import { bigPowerOfTen } from "@qty/internal/powers-of-ten";
import { convertFor, enclose } from "../conversion.js";
import type { CheckSettings, Settings } from "../options.js";
import { Problem, wrongUnit } from "../problems.js";
import type { Reading } from "../read.js";
import { type Bound, prepare, type Rule, show } from "./rule.js";

function notMultiple(divisor: Quantity, step: Quantity, shown: string, message: string): Problem {
  const issue = { code: "not_multiple_of", origin: "quantity", divisor: Number(divisor.value) } as const;
  return new Problem({ ...issue, bound: `${step}` }, message, { ...issue, origin: "number", divisor: shown });
}

/** Works on integers, as a rounded quotient could be past core's limits for a quantity that is not. */
function isMultiple(quantity: Pick<Quantity, "coefficient" | "exponent">, step: Quantity): boolean {
  const shift = quantity.exponent - step.exponent;
  const scale = bigPowerOfTen(Math.abs(shift));
  return (
    (shift > 0
      ? (quantity.coefficient * scale) % step.coefficient
      : quantity.coefficient % (step.coefficient * scale)) === 0n
  );
}

function convertExactly(quantity: Quantity, unit: string, settings: Settings): Quantity | undefined {
  const [low, high] = enclose(quantity, unit, settings) ?? [];
  return low === high ? low : undefined;
}

/** A quantity in another unit, if that is exact and its multiples convert to the same multiples. */
function exactSize(quantity: Quantity, unit: string, settings: Settings): Quantity | undefined {
  const [size, larger] = [1, 1000].map((times) => convertExactly(quantity.mul(times), unit, settings));
  return size && larger?.equals(size.mul(1000)) ? size : undefined;
}

function multiplesAround(quantity: Quantity | undefined, step: Quantity): Quantity[] {
  return quantity ? (["ceil", "floor"] as const).map((mode) => quantity.roundTo(step.value, mode)) : [];
}

export function stepRule(input: Bound, settings: Settings, params: CheckSettings): Rule {
  const { written, inUnit } = prepare(input, () => true, settings);
  if (!written.isPositive())
    throw new QuantityError("INVALID_OPTION", `A step must be positive, not ${quote(`${written}`)}`);
  // In these units the step is rounded, as 5 min is in hours, or has another zero. It then counts in its own unit.
  const unfit = new Set(settings.units.filter((unit) => written.unit !== "1" && !exactSize(written, unit, settings)));
  // An hour is exactly 60 min. Knowing that saves testing each conversion for rounding, which is slow.
  const factors = new Map([...unfit].map((unit) => [unit, exactSize(Quantity.of(1, unit), written.unit, settings)]));
  const countsInOwnUnit = (exact: Quantity): boolean => {
    const factor = factors.get(exact.unit);
    const amount = factor
      ? { coefficient: exact.coefficient * factor.coefficient, exponent: exact.exponent + factor.exponent }
      : convertExactly(exact, written.unit, settings);
    return !!amount && isMultiple(amount, written);
  };

  const check = ({ quantity, exact }: Reading): Problem | undefined => {
    const step = inUnit(quantity.unit);
    if (!step) return wrongUnit([written.unit]);
    const isUnfit = unfit.has(step.unit);
    if (isUnfit ? countsInOwnUnit(exact) : isMultiple(quantity, step)) return undefined;
    const shown = show(written.unit === "1" ? step : written, settings);
    return notMultiple(step, isUnfit ? written : step, shown, `Must be a multiple of ${shown}`);
  };
  return {
    ...params,
    demand: `a multiple of ${show(written, settings)}`,
    check,
    marks: (quantity) =>
      multiplesAround(written.unit === "1" ? quantity : convertFor(quantity, written.unit, settings), written),
  };
}

export function decimalsRule(decimals: number, settings: Settings, params: CheckSettings): Rule {
  checkRoundingOptions({ decimals });
  if (!(decimals >= 0))
    throw new QuantityError("INVALID_OPTION", `maxDecimals must be 0 or more, not ${quote(decimals)}`);
  const step = Quantity.fromParts(1, -decimals);
  const places = `at most ${decimals} decimal place${decimals > 1 ? "s" : ""}`;
  const message = decimals === 0 ? "Must be a whole number" : `Use ${places}`;
  return {
    ...params,
    demand: decimals === 0 ? "a whole number" : `with ${places}`,
    check: ({ quantity }) =>
      isMultiple(quantity, step) ? undefined : notMultiple(step, step, show(step, settings), message),
    marks: (quantity) => multiplesAround(quantity, step),
  };
}
