import { isQuantity, type Quantity } from "@qty/core";
import {
  type $ZodCodecDef,
  type $ZodType,
  $ZodUnknown,
  type ParseContextInternal,
  type ParsePayload,
} from "zod/v4/core";
import type { Settings } from "./options.js";
import { Problem, report } from "./problems.js";
import type { Rule } from "./rules.js";
import { isBlank, read, write } from "./text.js";

/** All that a quantity schema does. It is part of zod's definition, so that `describe` and `refine` carry it along. */
export interface Spec {
  readonly settings: Settings;
  readonly rules: readonly Rule[];
  /** What a blank field stands for, where it is allowed. */
  readonly blank?: { readonly value: null | undefined };
}

export interface QuantityDef extends $ZodCodecDef {
  readonly spec: Spec;
}

/** Both ends let anything through, as the codec makes its own issues. In JSON both are strings. */
function openEnd(): $ZodType {
  const schema = new $ZodUnknown({ type: "unknown" });
  schema._zod.toJSONSchema = () => ({ type: "string" });
  return schema;
}

export function definitionOf(spec: Spec): QuantityDef {
  return {
    type: "pipe",
    in: openEnd(),
    out: openEnd(),
    transform: (_, payload) => decode(spec, payload),
    reverseTransform: (_, payload) => encode(spec, payload),
    spec,
  };
}

function decode(
  { settings, rules }: Spec,
  payload: ParsePayload,
  context?: ParseContextInternal,
): Quantity | undefined {
  const quantity = read(payload.value, settings);
  const problems = quantity instanceof Problem ? [quantity] : rules.flatMap((rule) => rule(quantity) ?? []);
  for (const problem of problems) report(problem, payload, settings.error, context);
  return problems.length === 0 ? (quantity as Quantity) : undefined;
}

function encode(spec: Spec, payload: ParsePayload, context?: ParseContextInternal): string | undefined {
  const refuse = (problem: Problem): undefined => void report(problem, payload, spec.settings.error, context);
  if (!isQuantity(payload.value))
    return refuse(new Problem({ code: "invalid_type", expected: "quantity" }, "Expected a quantity"));
  const quantity = decode(spec, payload, context);
  const text = quantity && write(quantity, spec.settings);
  return text instanceof Problem ? refuse(text) : text;
}

/** Runs the codec with the context of the call, which holds its error map and which zod does not give to a transform. */
export function initQuantity(schema: $ZodType, { spec }: QuantityDef): void {
  const internals = schema._zod;
  internals.parse = (payload, context) => {
    const result = (context.direction === "backward" ? encode : decode)(spec, payload, context);
    if (result !== undefined) payload.value = result;
    return payload;
  };
  const { blank } = spec;
  if (!blank) return;
  // zod sets `run` last. Wrapping it keeps a blank field away from `refine`, which expects a quantity.
  internals.deferred ??= [];
  internals.deferred.push(() => {
    const { run } = internals;
    internals.run = (payload, context) =>
      context.direction !== "backward" && isBlank(payload.value)
        ? Object.assign(payload, blank)
        : run(payload, context);
  });
}
