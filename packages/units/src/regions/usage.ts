// What a usage is called, and what it says about a quantity.
import { Quantity } from "@qty/core";
import { checkChoice } from "@qty/core/toolkit";
import { kindOf } from "../catalogue/kinds.js";
import { type KnownUsage, USAGES } from "../generated/catalogue.js";
import { lazy } from "../lazy.js";
import type { ResolvedUnit } from "../names/resolve.js";
import type { Vocabulary } from "../names/vocabulary.js";

/** What is measured. It may be spelled with `_`, and may go on beyond a known usage, as `land-agriculture` does. */
export type UsageName = KnownUsage | (string & {});

const allUsages: () => string[] = /* @__PURE__ */ lazy(() => [...new Set(Object.values(USAGES).flat())].sort());

/** A usage, and then each that is left when its last segment is dropped. */
export function fallbacksOf(usage: string): string[] {
  return usage.split("-").map((_, dropped, segments) => segments.slice(0, segments.length - dropped).join("-"));
}

/** The longest known usage that the given one starts with. */
export function readUsage(usage: string = "default"): string {
  const isWellFormed = typeof usage === "string" && /^[a-z\d]+(?:[-_][a-z\d]+){0,8}$/.test(usage);
  const candidates = isWellFormed ? fallbacksOf(usage.replaceAll("_", "-")) : [];
  return checkChoice("usage", candidates.find((name) => allUsages().includes(name)) ?? usage, allUsages());
}

/** Blood glucose says which substance a mass per volume is of, and that makes it a concentration. */
export function asMeasuredFor(vocabulary: Vocabulary, quantity: Quantity, usage: string): Quantity {
  const isGlucose = usage === "blood-glucose" && kindOf(vocabulary.resolve(quantity.unit)) === "mass-density";
  return isGlucose ? quantity.mul(Quantity.of(1, "ofglucose")) : quantity;
}

/**
 * Whether a unit only has the dimension of its kind: a torque is no energy, and energy per volume no pressure. CLDR's
 * tests do take the foot-pound for an energy, under the default usage.
 */
export function isLookalike({ factors, shape }: ResolvedUnit, usage: string): boolean {
  const force = factors.find(({ atom }) => /^newton$|-force$/.test(atom.unit) && atom.dimension.has("kilogram"));
  const isTorque = force && factors.length === 2 && shape === "kilogram*meter^2/second^2 per 1";
  return isTorque ? usage !== "default" || force.atom.unit === "newton" : shape.endsWith("^2/second^2 per meter^3");
}
