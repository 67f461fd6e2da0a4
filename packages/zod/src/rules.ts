import { isQuantity, Quantity, QuantityError } from "@qty/core";
import { checkRoundingOptions, quote } from "@qty/core/toolkit";
import type { QuantityErrorMessage, Settings } from "./options.js";
import { Problem, wrongUnit } from "./problems.js";

/** A limit or step: a quantity, its strict text, or a bare number in the schema's one unit. */
export type Bound = Quantity | string | number | bigint;

/** A chained check. */
export type Rule = (quantity: Quantity) => Problem | undefined;

export type Comparison = "min" | "max" | "gt" | "lt";

const WORDS = { min: "at least", max: "at most", gt: "more than", lt: "less than" };

function toQuantity(bound: Bound): Quantity {
  return typeof bound === "string" || isQuantity(bound) ? Quantity.from(bound) : Quantity.of(bound);
}

/**
 * Converts a bound into each allowed unit now, so that one that does not fit throws when the schema is built. The
 * result gives the bound in a quantity's unit, or undefined if it has none in that unit.
 */
function prepare(
  bound: Quantity,
  fitsAnyUnit: boolean,
  { units, convert }: Settings,
): (unit: string) => Quantity | undefined {
  if (bound.unit === "1" && (fitsAnyUnit || units.length === 1)) return (unit) => Quantity.of(bound, unit);
  const inUnit = (unit: string): Quantity => (convert && bound.unit !== unit ? convert(bound, unit) : bound).as(unit);
  const bounds = new Map((units.length > 0 ? units : [bound.unit]).map((unit) => [unit, inUnit(unit)]));
  return (unit) => bounds.get(unit);
}

function show(quantity: Quantity, { decimalMark = "." }: Settings): string {
  return quantity.value.replace(".", decimalMark) + (quantity.unit === "1" ? "" : ` ${quantity.unit}`);
}

export function compareRule(
  comparison: Comparison,
  input: Bound,
  settings: Settings,
  error?: QuantityErrorMessage,
): Rule {
  const written = toQuantity(input);
  const boundIn = prepare(written, written.isZero(), settings);
  const isLower = comparison === "min" || comparison === "gt";
  const inclusive = comparison === "min" || comparison === "max";
  return (quantity) => {
    const bound = boundIn(quantity.unit);
    if (!bound) return wrongUnit([written.unit]);
    const order = quantity.compare(bound);
    if (order === 0 ? inclusive : order > 0 === isLower) return undefined;
    // zod's own field holds a float, so `bound` has the exact limit.
    const limit = Number(bound.value);
    const side = isLower
      ? ({ code: "too_small", minimum: limit } as const)
      : ({ code: "too_big", maximum: limit } as const);
    const issue = { ...side, origin: "quantity", inclusive, bound: bound.toString() };
    return new Problem(issue, `Must be ${WORDS[comparison]} ${show(bound, settings)}`, error);
  };
}

function notMultiple(step: Quantity, message: string, error: QuantityErrorMessage | undefined): Problem {
  return new Problem(
    { code: "not_multiple_of", origin: "quantity", divisor: Number(step.value), bound: step.toString() },
    message,
    error,
  );
}

/** Works on integers, as a rounded quotient could be past core's limits for a quantity that is not. */
function isMultiple(quantity: Quantity, step: Quantity): boolean {
  const shift = quantity.exponent - step.exponent;
  const scale = 10n ** BigInt(Math.abs(shift));
  return (
    (shift > 0
      ? (quantity.coefficient * scale) % step.coefficient
      : quantity.coefficient % (step.coefficient * scale)) === 0n
  );
}

export function multipleRule(input: Bound, settings: Settings, error?: QuantityErrorMessage): Rule {
  const written = toQuantity(input);
  if (!written.isPositive())
    throw new QuantityError("INVALID_OPTION", `A step must be positive, not ${quote(`${written}`)}`);
  const stepIn = prepare(written, true, settings);
  return (quantity) => {
    const step = stepIn(quantity.unit);
    if (!step) return wrongUnit([written.unit]);
    return isMultiple(quantity, step)
      ? undefined
      : notMultiple(step, `Must be a multiple of ${show(step, settings)}`, error);
  };
}

export function decimalsRule(decimals: number, error?: QuantityErrorMessage): Rule {
  checkRoundingOptions({ decimals });
  if (!(decimals >= 0))
    throw new QuantityError("INVALID_OPTION", `maxDecimals must be 0 or more, not ${quote(decimals)}`);
  const step = Quantity.fromParts(1, -decimals);
  const message =
    decimals === 0 ? "Must be a whole number" : `Use at most ${decimals} decimal place${decimals > 1 ? "s" : ""}`;
  return (quantity) => (isMultiple(quantity, step) ? undefined : notMultiple(step, message, error));
}
