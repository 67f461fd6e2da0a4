// Joins a spec to zod. Only this file touches zod's internal fields, where no public API serves.
import {
  $constructor,
  type $ZodCheck,
  type $ZodCodecDef,
  type $ZodString,
  type $ZodStringDef,
  type $ZodType,
  clone,
  globalRegistry,
  version,
} from "zod/v4/core";
import { metadataOf } from "./description.js";
import { isBlank } from "./read.js";
import { checkInput, checkOutput, decode, encode, type Spec, type Step } from "./spec.js";

export interface QuantityDef extends $ZodCodecDef {
  readonly spec: Spec;
}

interface EndDef extends $ZodStringDef {
  readonly spec: Spec;
  readonly step: Step;
}

export type EndClass = $constructor<$ZodString, EndDef>;

/** Runs a step with the context of the call, which holds its error map and which zod gives to no transform or check. */
function parseWith(schema: $ZodType, spec: Spec, forward: Step, backward: Step): void {
  schema._zod.parse = (payload, context) => {
    payload.value = (context.direction === "backward" ? backward : forward)(spec, payload, context);
    return payload;
  };
}

/** The class of a codec's ends. They extend a flavour's string schema, because in every document they are strings. */
export function endClass(base: { init(schema: never, definition: $ZodStringDef): void }): EndClass {
  return $constructor("QuantityEnd", (schema: $ZodString, definition: EndDef) => {
    base.init(schema as never, definition);
    parseWith(schema, definition.spec, definition.step, definition.step);
  });
}

export function definitionOf(spec: Spec, End: EndClass): QuantityDef {
  const end = (step: Step): $ZodType => {
    // `coerce` tells tools such as `z.compile` that more than strings may come in.
    const schema = new End({ type: "string", coerce: true, spec, step });
    globalRegistry.add(schema, metadataOf(spec));
    return schema;
  };
  return {
    type: "pipe",
    in: end(checkInput),
    out: end(checkOutput),
    transform: (_, payload) => decode(spec, payload),
    reverseTransform: (_, payload) => encode(spec, payload),
    spec,
  };
}

/** A copy of a schema with another spec, which keeps its refinements and metadata. */
export function respecify<T extends $ZodType>(schema: T, change: Partial<Spec>, End: EndClass, check?: $ZodCheck): T {
  const definition = schema._zod.def as QuantityDef;
  // Before 4.3, zod writes the JSON Schema of a copy's parent, which lacks the new bound.
  const parent = version.major > 4 || version.minor >= 3;
  const checks = [...(definition.checks ?? []), ...(check ? [check] : [])];
  const copy = clone(
    schema,
    { ...definition, ...definitionOf({ ...definition.spec, ...change }, End), checks },
    { parent },
  );
  const { id: _, ...metadata } = (!parent && globalRegistry.get(schema)) || {};
  if (Object.keys(metadata).length > 0) globalRegistry.add(copy, metadata);
  return copy;
}

export function initQuantity(schema: $ZodType, { spec }: QuantityDef): void {
  parseWith(schema, spec, decode, encode);
  const { blank } = spec;
  if (!blank) return;
  const internals = schema._zod;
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
