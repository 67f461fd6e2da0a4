import { type Quantity, QuantityError, type UnitName } from "@qty/core";
import { checkChoice, checkOptions, checkText, MAX_UNIT_LENGTH, quote } from "@qty/core/toolkit";
import { isCompatibleWith } from "../convert.js";
import { rankBySpelling, type UnitSuggestion } from "../names/typos.js";
import { checkUnitText, STANDARD, type Vocabulary } from "../names/vocabulary.js";
import { normalForm } from "./normal-form.js";
import { systemsOf, UNIT_SYSTEMS, type UnitSystem } from "./systems.js";
import { translatedUnits } from "./translated.js";

/** Filters of {@link listUnits}. A unit must pass all that are given. */
export interface ListUnitsOptions {
  /** One of {@link listCategories}. */
  readonly category?: string | undefined;
  /** A system that holds the unit. */
  readonly system?: UnitSystem | undefined;
  /** A unit that it converts to. */
  readonly compatibleWith?: Quantity | UnitName | undefined;
}

/** Options of {@link suggestUnits}. */
export interface SuggestUnitsOptions {
  /** The lowest score to return, from 0 to 1. Defaults to 0.75. */
  readonly threshold?: number | undefined;
  /** One of {@link listCategories}. */
  readonly category?: string | undefined;
}

/** CLDR's display groups, sorted. */
export function listCategories(): string[] {
  return [...new Set(translatedUnits().values())].sort();
}

/** The identifiers of the units that CLDR translates, sorted. */
export function listUnits(options?: ListUnitsOptions): string[] {
  return listUnitsWith(STANDARD, options);
}

export function listUnitsWith(vocabulary: Vocabulary, options: ListUnitsOptions = {}): string[] {
  checkOptions(options, ["category", "system", "compatibleWith"]);
  const { category, system, compatibleWith } = options;
  if (category !== undefined) checkChoice("category", category, listCategories());
  if (system !== undefined) checkChoice("system", system, UNIT_SYSTEMS);
  return knownUnits(vocabulary).filter(
    (unit) =>
      (category === undefined || normalForm(vocabulary.resolve(unit)).category === category) &&
      (system === undefined || systemsOf(vocabulary.resolve(unit)).includes(system)) &&
      (compatibleWith === undefined || isCompatibleWith(vocabulary, unit, compatibleWith)),
  );
}

/**
 * The listed units that are spelled like `text`, best first, by Jaro similarity.
 *
 * @example
 * ```js
 * suggestUnits("kilomter")[0].unit // → "kilometer"
 * ```
 */
export function suggestUnits(text: string, options?: SuggestUnitsOptions): UnitSuggestion[] {
  return suggestUnitsWith(STANDARD, text, options);
}

export function suggestUnitsWith(
  vocabulary: Vocabulary,
  text: string,
  options: SuggestUnitsOptions = {},
): UnitSuggestion[] {
  checkOptions(options, ["threshold", "category"]);
  const { threshold = 0.75, category } = options;
  if (typeof threshold !== "number" || !(threshold >= 0 && threshold <= 1)) {
    throw new QuantityError("INVALID_OPTION", `threshold must be from 0 to 1, not ${quote(threshold)}`);
  }
  checkText(checkUnitText(text), MAX_UNIT_LENGTH);
  return rankBySpelling(text, listUnitsWith(vocabulary, { category }), threshold);
}

/** The units that CLDR translates and the custom ones with their multiples, sorted. */
function knownUnits({ custom }: Vocabulary): string[] {
  const defined = [...custom].flatMap(([name, atom]) => (atom?.unit === name ? name : []));
  return [...new Set([...translatedUnits().keys(), ...defined])].filter((unit) => custom.get(unit) !== null).sort();
}
