// What a usage is called, and what it says about a quantity.

import { Quantity } from "@qty/core";
import { checkChoice, memoize } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { kindOf } from "../catalogue/kinds.js";
import { ENERGY } from "../conversion/route.js";
import { writeDimension } from "../dimension.js";
import { type KnownUsage, USAGES } from "../generated/catalogue.js";
import type { ResolvedUnit } from "../names/resolve.js";
import type { Vocabulary } from "../names/vocabulary.js";

/** What is measured. It may be spelled with `_`, and may go on beyond a known usage, as `land-agriculture` does. */
export type UsageName = KnownUsage | (string & {});

const allUsages: () => string[] = lazy(() => [...new Set(Object.values(USAGES).flat())].sort());

/** A usage, and then each that is left when its last segment is dropped. */
export function fallbacksOf(usage: string): string[] {
  return usage.split("-").map((_, dropped, segments) => segments.slice(0, segments.length - dropped).join("-"));
}

/** The longest known usage that the given one starts with. */
export function readUsage(usage: string = "default"): string {
  return (typeof usage === "string" ? knownUsage : findUsage)(usage);
}

const knownUsage: (usage: string) => string = memoize(findUsage, 64);

function findUsage(usage: string): string {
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
 * Whether a unit says more than its dimension, so that the preferred units would change its meaning: a torque is no
 * energy, energy per volume no pressure, apparent power no power, and a gauge pressure not absolute. CLDR's tests do
 * take the foot-pound for an energy, under the default usage.
 */
export function isLookalike(
  vocabulary: Vocabulary,
  { unit: given, lone, signature }: ResolvedUnit,
  usage: string,
): boolean {
  const { unit, factors, shape } = vocabulary.resolve(lone?.definedIn ?? given);
  const names = `${factors.map(({ atom }) => atom.unit).sort()}`;
  const hasLever = factors.length === 2 && factors.some(({ atom }) => writeDimension(atom.dimension) === "meter");
  if (hasLever && shape === `${ENERGY} per 1`) return usage !== "default" || names !== "foot,pound-force";
  const isApparent = names === "ampere,volt" && !unit.includes("*");
  return isApparent || shape === `${ENERGY} per meter^3` || (!!lone?.offset && signature !== "kelvin");
}
