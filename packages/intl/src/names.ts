import { isQuantity, type Quantity } from "@qty/core";
import { checkChoice, checkOptions } from "@qty/core/toolkit";
import { CASES, GENDERS, type GrammaticalCase, type GrammaticalGender } from "./generated/grammar.js";
import { dataOf, type QuantityLocale, UNIT_DISPLAYS, type UnitDisplay } from "./locale.js";
import { nounOf } from "./patterns/phrase.js";
import { type Structure, structureOf } from "./patterns/structure.js";
import { readVocabulary, type VocabularyOptions } from "./patterns/vocabulary.js";
import { createComposer } from "./unit-writer.js";

/** Options of {@link unitDisplayName}. */
export interface UnitDisplayNameOptions extends VocabularyOptions {
  /** Defaults to `"long"`. */
  readonly unitDisplay?: UnitDisplay | undefined;
}

function readUnit(unit: Quantity | string, options: VocabularyOptions): Structure {
  return structureOf(isQuantity(unit) ? unit.unit : unit, readVocabulary(options));
}

/**
 * The name of a unit without a number, for a label or a menu. A free-form name or a currency stays as it is.
 *
 * @example
 * ```js
 * unitDisplayName("kWh", de) // → "Kilowattstunden"
 * ```
 */
export function unitDisplayName(
  unit: Quantity | string,
  locale: QuantityLocale,
  options: UnitDisplayNameOptions = {},
): string {
  checkOptions(options, ["unitDisplay", "units", "names"]);
  const { unitDisplay = "long" } = options;
  const composer = createComposer(locale, checkChoice("unitDisplay", unitDisplay, UNIT_DISPLAYS));
  const structure = readUnit(unit, options);
  const phrase = composer.phrase(structure, { plural: "other" }, false);
  if (structure.currency) return (phrase.before + structure.currency + phrase.after).trim();
  return composer.wholeForms(structure)?.name ?? nounOf(phrase);
}

/** The gender of a unit's long name, so that a sentence can agree with it. Undefined where CLDR gives none. */
export function grammaticalGender(unit: Quantity | string, locale: QuantityLocale): GrammaticalGender | undefined {
  const structure = readUnit(unit, {});
  const gender = createComposer(locale, "long").gender(structure);
  return structure.currency ? undefined : (gender as GrammaticalGender | undefined);
}

/** The cases that a locale's unit names have, or those of all languages. Sorted. */
export function listGrammaticalCases(locale?: QuantityLocale): GrammaticalCase[] {
  return CASES.filter((name) => locale === undefined || dataOf(locale).cases.includes(name));
}

/** The genders that a locale's unit names have, or those of all languages. Sorted. */
export function listGrammaticalGenders(locale?: QuantityLocale): GrammaticalGender[] {
  return GENDERS.filter((name) => locale === undefined || dataOf(locale).genders.includes(name));
}
