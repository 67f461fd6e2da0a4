import { isQuantity, type Quantity, type UnitName } from "@qty/core";
import { checkChoice, checkOptions } from "@qty/core/toolkit";
import { CASES, GENDERS, type GrammaticalCase, type GrammaticalGender } from "../generated/grammar.js";
import { DISPLAY_CHOICES, dataOf, type QuantityLocale, type UnitDisplay } from "../locale/locale.js";
import { fill, nounOf } from "../locale/phrase.js";
import { readVocabulary, type VocabularyOptions } from "../locale/vocabulary.js";
import { Namer, type UnitNaming } from "./naming.js";

/** Options of {@link unitDisplayName}. */
export interface UnitDisplayNameOptions extends VocabularyOptions {
  /** Defaults to `"long"`. */
  readonly unitDisplay?: UnitDisplay | "symbol" | undefined;
}

function nameUnit(unit: Quantity | UnitName, locale: QuantityLocale, options: UnitDisplayNameOptions): UnitNaming {
  const { unitDisplay = "long" } = options;
  const display = checkChoice("unitDisplay", unitDisplay, DISPLAY_CHOICES);
  return new Namer(locale, display, readVocabulary(options)).name(isQuantity(unit) ? unit.unit : unit);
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
  unit: Quantity | UnitName,
  locale: QuantityLocale,
  options: UnitDisplayNameOptions = {},
): string {
  checkOptions(options, ["unitDisplay", "units", "names"]);
  const { currency, phrase, label } = nameUnit(unit, locale, options);
  const plural = phrase({ plural: "other" }, false);
  return currency ? fill(plural, currency).trim() : (label?.() ?? nounOf(plural));
}

/** The gender of a unit's long name, so that a sentence can agree with it. Undefined where CLDR gives none. */
export function grammaticalGender(unit: Quantity | UnitName, locale: QuantityLocale): GrammaticalGender | undefined {
  const { currency, gender } = nameUnit(unit, locale, {});
  return currency ? undefined : (gender?.() as GrammaticalGender | undefined);
}

/** The cases that a locale's unit names have, or those of all languages. Sorted. */
export function listGrammaticalCases(locale?: QuantityLocale): GrammaticalCase[] {
  return CASES.filter((name) => locale === undefined || dataOf(locale).cases.includes(name));
}

/** The genders that a locale's unit names have, or those of all languages. Sorted. */
export function listGrammaticalGenders(locale?: QuantityLocale): GrammaticalGender[] {
  return GENDERS.filter((name) => locale === undefined || dataOf(locale).genders.includes(name));
}
