import { type Quantity, QuantityError, type Result, type UnitName } from "@qty/core";
import { attempt, quote } from "@qty/core/toolkit";
import { resolveUnitOf } from "../convert.js";
import { KINDS } from "../generated/catalogue.js";
import type { ResolvedUnit } from "../names/resolve.js";
import { didYouMean, likelyMeant } from "../names/typos.js";
import { STANDARD, type Vocabulary } from "../names/vocabulary.js";
import { ONE, type Ratio } from "../ratio.js";
import { kindOf, usagesOf } from "./kinds.js";
import { isCurrency, normalForm, writeIdentifier } from "./normal-form.js";
import { systemsOf, type UnitSystem } from "./systems.js";

/** One factor of a unit: `km²` is the meter, with the prefix kilo, to the power 2. */
export interface UnitFactor {
  /** A CLDR simple unit or a custom name. */
  readonly unit: string;
  /** An SI or binary prefix, such as `"kilo"` or `"gibi"`. */
  readonly prefix: string | undefined;
  /** Negative below the line. */
  readonly power: number;
}

/** What is known of a unit. */
export interface UnitDescription {
  /** The CLDR identifier, in which a custom unit stands under its own name. */
  readonly id: string;
  /** The identifier of the base unit of the same dimension. */
  readonly baseUnit: string;
  /** CLDR's display group, such as `"electric"`. */
  readonly category: string | undefined;
  /** The physical quantity, such as `"voltage"`. */
  readonly kind: string | undefined;
  /** The systems that hold all its factors. */
  readonly systems: UnitSystem[];
  /** The usages that `localize` has for its kind. */
  readonly usages: string[];
  /** Its factors, in CLDR's order. */
  readonly factors: UnitFactor[];
  /** The whole numbers in it: 1/100 for `L/100km`. */
  readonly constant: Ratio;
  /** Whether any factor comes from `defineUnits`. */
  readonly custom: boolean;
}

/**
 * Describes a unit in any spelling. Throws `UNKNOWN_UNIT`, with a suggestion, if it holds a free-form name.
 *
 * @example
 * ```js
 * describeUnit("h*kW").id // → "kilowatt-hour"
 * ```
 */
export function describeUnit(unit: Quantity | UnitName): UnitDescription {
  return describeUnitWith(STANDARD, unit);
}

/** {@link describeUnit}, returning its error. */
export function tryDescribeUnit(unit: Quantity | UnitName): Result<UnitDescription> {
  return attempt(() => describeUnit(unit));
}

export function describeUnitWith(vocabulary: Vocabulary, source: Quantity | string): UnitDescription {
  const unit = resolveUnitOf(vocabulary, source);
  const unknown = unit.factors.find(({ atom }) => atom.origin === "free-form");
  if (unknown) {
    const guesses = likelyMeant(vocabulary, [unit]);
    throw new QuantityError(
      "UNKNOWN_UNIT",
      `${quote(unknown.atom.unit)} is not a known unit.${didYouMean(guesses)}`,
      guesses,
    );
  }
  const { id, factors, constant, category } = normalForm(unit);
  const kind = kindOf(unit);
  return {
    id,
    baseUnit: baseUnitOf(unit, kind),
    category,
    kind,
    systems: systemsOf(unit),
    usages: usagesOf(kind),
    factors: factors.map(({ atom, power }) => ({ unit: atom.unit, prefix: atom.prefix, power })),
    constant: { ...constant },
    custom: factors.some(({ atom }) => atom.origin === "custom"),
  };
}

function baseUnitOf(unit: ResolvedUnit, kind: string | undefined): string {
  if (unit.shape === "meter per meter^3") return "meter-per-cubic-meter";
  const nameOf = (base: string): string =>
    unit.factors.find(({ atom }) => isCurrency(atom) && atom.dimension.has(base))?.atom.unit ?? JSON.parse(base);
  const bases = [...unit.dimension].map(([base, power]) => [base[0] === '"' ? nameOf(base) : base, power] as const);
  return KINDS.find(([name]) => name === kind)?.[1] ?? writeIdentifier(bases, ONE);
}
