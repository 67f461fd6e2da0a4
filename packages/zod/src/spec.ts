// What a quantity schema does to a value, in each direction and at each end.
import { isQuantity, type Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import type { ParseContext, ParsePayload } from "zod/v4/core";
import { convertFor } from "./conversion.js";
import type { Settings } from "./options.js";
import { notQuantity, Problem, wrongUnit } from "./problems.js";
import { isBlank, type Reading, read } from "./read.js";
import { report } from "./report.js";
import type { Rule } from "./rules/rule.js";
import { write } from "./write.js";

/** All that a quantity schema does. It is part of zod's definition, so that `describe` and `refine` carry it along. */
export interface Spec {
  readonly settings: Settings;
  readonly rules: readonly Rule[];
  /** How many of the rules come before the first of zod's own checks, if any comes after it. */
  readonly leading?: number;
  /** What a blank field stands for, where it is allowed. */
  readonly blank?: { readonly value: null | undefined };
}

/** Adds its issues to the payload, and gives the value to go on with. */
export type Step = (spec: Spec, payload: ParsePayload, context?: ParseContext<never>) => unknown;

export function meetsRules({ rules }: Spec, reading: Reading): boolean {
  return rules.every((rule) => !rule.check(reading));
}

/** Refinements expect a quantity in the schema's unit, so they do not run after this. */
function refuse(problem: Problem, ...[{ settings }, payload, context]: Parameters<Step>): unknown {
  report(problem, payload, { errors: [settings.error], context });
  return payload.value;
}

/** Whether every rule is met. As with zod's own checks, a failed one lets the later ones run. */
function checkRules(
  rules: readonly Rule[],
  reading: Reading,
  { settings }: Spec,
  payload: ParsePayload,
  context: ParseContext<never> | undefined,
): boolean {
  let passes = true;
  for (const rule of rules) {
    const problem = rule.check(reading);
    if (!problem) continue;
    passes = false;
    const continues = !rule.abort && problem.issue.code !== "invalid_value";
    report(problem, payload, { errors: [rule.error, settings.error], context, continues });
    if (!continues) break;
  }
  return passes;
}

/** Finds what a rounded output stands for, so that the result of parsing `20 min` into hours still meets `20 min`. */
function unround(spec: Spec, reading: Reading): Reading {
  const { quantity } = reading;
  if (meetsRules(spec, reading)) return reading;
  const marks = attempt(() => spec.rules.flatMap((rule) => rule.marks(quantity)));
  // A rounded result has just the digits that the converter gives it.
  const exact =
    marks.ok && marks.value.find((mark) => `${convertFor(mark, quantity.unit, spec.settings)}` === `${quantity}`);
  return exact ? { quantity, exact } : reading;
}

/** Text for a reading that meets the rules. It is in the schema's unit, unless rounding into that would break one. */
export function writeReading(spec: Spec, { quantity, exact }: Reading): string | Problem {
  const isRoundingHarmless = exact === quantity || meetsRules(spec, { quantity, exact: quantity });
  return write(isRoundingHarmless ? quantity : exact, spec.settings);
}

/** zod gives a check only the payload, so the rest of its call is kept by that. */
const decodings = new WeakMap<ParsePayload, { reading: Reading; context: ParseContext<never> | undefined }>();

export const decode: Step = (spec, payload, context) => {
  const reading = read(payload.value, spec.settings);
  if (reading instanceof Problem) return refuse(reading, spec, payload, context);
  const { rules, leading } = spec;
  checkRules(leading === undefined ? rules : rules.slice(0, leading), reading, spec, payload, context);
  if (leading !== undefined) decodings.set(payload, { reading, context });
  return reading.quantity;
};

/** A rule as one of zod's checks, so that it sees what an `overwrite` before it has made of the value. */
export function checkInTurn(rule: Rule, spec: Spec): (payload: ParsePayload) => void {
  return (payload) => {
    // The other steps check every rule themselves.
    const { reading, context } = decodings.get(payload) ?? {};
    if (!reading) return;
    const quantity = payload.value as Quantity;
    checkRules([rule], quantity === reading.quantity ? reading : { quantity, exact: quantity }, spec, payload, context);
  };
}

export const encode: Step = (spec, payload, context) => {
  const given = isQuantity(payload.value) ? read(payload.value, spec.settings) : notQuantity();
  if (given instanceof Problem) return refuse(given, spec, payload, context);
  const reading = unround(spec, given);
  if (!checkRules(spec.rules, reading, spec, payload, context)) return payload.value;
  const text = writeReading(spec, reading);
  return text instanceof Problem ? refuse(text, spec, payload, context) : text;
};

/** Takes what {@link decode} takes, and leaves it as it is. */
export const checkInput: Step = (spec, payload, context) => {
  if (!(spec.blank && isBlank(payload.value))) decode(spec, payload, context);
  return payload.value;
};

/** Takes what {@link decode} gives. */
export const checkOutput: Step = (spec, payload, context) => {
  const quantity = payload.value as Quantity;
  const { units } = spec.settings;
  if (!isQuantity(quantity)) return refuse(notQuantity(), spec, payload, context);
  if (units.length > 0 && !units.includes(quantity.unit)) return refuse(wrongUnit(units), spec, payload, context);
  checkRules(spec.rules, unround(spec, { quantity, exact: quantity }), spec, payload, context);
  return quantity;
};
