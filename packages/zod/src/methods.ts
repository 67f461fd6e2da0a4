import type { $ZodCheck, $ZodType, ParsePayload } from "zod/v4/core";
import { type EndClass, initQuantity, type QuantityDef, respecify } from "./codec.js";
import { type CheckParams, readCheckParams } from "./options.js";
import { boundRule, type Comparison } from "./rules/bounds.js";
import type { Bound, Rule } from "./rules/rule.js";
import { decimalsRule, stepRule } from "./rules/steps.js";
import { checkInTurn, type Spec } from "./spec.js";

/** The chained checks of a quantity schema. Each returns a new schema, and throws if its bound does not fit the unit. */
export interface QuantityChecks {
  /** At least `bound`. */
  min(bound: Bound, params?: CheckParams): this;
  /** At most `bound`. */
  max(bound: Bound, params?: CheckParams): this;
  /** The same as `min`. */
  gte(bound: Bound, params?: CheckParams): this;
  /** The same as `max`. */
  lte(bound: Bound, params?: CheckParams): this;
  /** More than `bound`. */
  gt(bound: Bound, params?: CheckParams): this;
  /** Less than `bound`. */
  lt(bound: Bound, params?: CheckParams): this;
  /** Above zero. */
  positive(params?: CheckParams): this;
  /** Zero or above. */
  nonnegative(params?: CheckParams): this;
  /** Below zero. */
  negative(params?: CheckParams): this;
  /** A whole number of `step`s, exactly. */
  multipleOf(step: Bound, params?: CheckParams): this;
  /** No digit but zero after this many decimals. */
  maxDecimals(decimals: number, params?: CheckParams): this;
}

/** What differs between `zod` and `zod/mini`. */
export interface Flavour {
  readonly End: EndClass;
  readonly check: (run: (payload: ParsePayload) => void) => $ZodCheck;
  readonly wrappers: Record<"optional" | "nullable" | "nullish" | "_default", Wrapper>;
}

type Wrapper = (schema: $ZodType, value: never) => unknown;

function checkMethods({ settings }: Spec, add: (rule: Rule) => $ZodType): Record<keyof QuantityChecks, unknown> {
  const compare = (comparison: Comparison, bound: Bound, params?: CheckParams): $ZodType =>
    add(boundRule(comparison, bound, settings, readCheckParams(params)));
  return {
    min: compare.bind(null, "min"),
    max: compare.bind(null, "max"),
    gte: compare.bind(null, "min"),
    lte: compare.bind(null, "max"),
    gt: compare.bind(null, "gt"),
    lt: compare.bind(null, "lt"),
    positive: compare.bind(null, "gt", 0),
    nonnegative: compare.bind(null, "min", 0),
    negative: compare.bind(null, "lt", 0),
    multipleOf: (step: Bound, params?: CheckParams) => add(stepRule(step, settings, readCheckParams(params))),
    maxDecimals: (decimals: number, params?: CheckParams) =>
      add(decimalsRule(decimals, settings, readCheckParams(params))),
  };
}

/** Makes a codec of either flavour a quantity schema. */
export function installQuantity(schema: $ZodType, definition: QuantityDef, { End, check, wrappers }: Flavour): void {
  initQuantity(schema, definition);
  const { spec, checks = [] } = definition;
  const add = (rule: Rule): $ZodType => {
    const rules = [...spec.rules, rule];
    if (checks.length === 0) return respecify(schema, { rules }, End);
    return respecify(
      schema,
      { rules, leading: spec.leading ?? spec.rules.length },
      End,
      check(checkInTurn(rule, spec)),
    );
  };
  // The schema inside the wrapper reads a blank field as `blank`.
  const wrap =
    (wrapper: Wrapper, blank?: null): ((value: never) => unknown) =>
    (value) =>
      wrapper(respecify(schema, { blank: { value: blank } }, End), value);
  const methods = {
    ...checkMethods(spec, add),
    asText: () => schema,
    optional: wrap(wrappers.optional),
    nullable: wrap(wrappers.nullable, null),
    nullish: wrap(wrappers.nullish),
    default: wrap(wrappers._default),
  };
  // Defined and not assigned, as zod's prototypes may have accessors of the same names.
  Object.defineProperties(schema, Object.getOwnPropertyDescriptors(methods));
}
