import { type $ZodType, clone } from "zod/v4/core";
import { definitionOf, initQuantity, type QuantityDef, type Spec } from "./codec.js";
import { type CheckParams, readCheckParams } from "./options.js";
import { type Bound, type Comparison, compareRule, decimalsRule, multipleRule, type Rule } from "./rules.js";

/** The chained checks of a quantity schema. Each returns a new schema, and throws if its bound does not fit the unit. */
export interface QuantityChecks {
  /** At least `bound`. */
  min(bound: Bound, params?: CheckParams): this;
  /** At most `bound`. */
  max(bound: Bound, params?: CheckParams): this;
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

function respecify<T extends $ZodType>(schema: T, change: Partial<Spec>): T {
  const definition = schema._zod.def as QuantityDef;
  return clone(schema, { ...definition, ...definitionOf({ ...definition.spec, ...change }) }, { parent: true });
}

/** The schema that `optional` and its kin wrap: it reads a blank field as `value`. */
function allowBlank<T extends $ZodType>(schema: T, value: null | undefined): T {
  return respecify(schema, { blank: { value } });
}

function checkMethods(schema: $ZodType, { settings, rules }: Spec): Record<keyof QuantityChecks, unknown> {
  const add = (rule: Rule): $ZodType => respecify(schema, { rules: [...rules, rule] });
  const compare = (comparison: Comparison, bound: Bound, params?: CheckParams): $ZodType =>
    add(compareRule(comparison, bound, settings, readCheckParams(params)));
  return {
    min: compare.bind(null, "min"),
    max: compare.bind(null, "max"),
    gt: compare.bind(null, "gt"),
    lt: compare.bind(null, "lt"),
    positive: compare.bind(null, "gt", 0),
    nonnegative: compare.bind(null, "min", 0),
    negative: compare.bind(null, "lt", 0),
    multipleOf: (step: Bound, params?: CheckParams) => add(multipleRule(step, settings, readCheckParams(params))),
    maxDecimals: (decimals: number, params?: CheckParams) => add(decimalsRule(decimals, readCheckParams(params))),
  };
}

/** The wrappers of one flavour of zod. */
type Wrappers = Record<"optional" | "nullable" | "nullish" | "_default", (schema: $ZodType, value: never) => unknown>;

/** Makes a codec of either flavour a quantity schema. */
export function installQuantity(schema: $ZodType, definition: QuantityDef, wrappers: Wrappers): void {
  initQuantity(schema, definition);
  const wrap =
    (name: keyof Wrappers, blank?: null): ((value: never) => unknown) =>
    (value) =>
      wrappers[name](allowBlank(schema, blank), value);
  const methods = {
    ...checkMethods(schema, definition.spec),
    optional: wrap("optional"),
    nullable: wrap("nullable", null),
    nullish: wrap("nullish"),
    default: wrap("_default"),
  };
  // Defined and not assigned, as zod's prototypes may have accessors of the same names.
  Object.defineProperties(schema, Object.getOwnPropertyDescriptors(methods));
}
