/**
 * Format and parse quantities in every CLDR locale.
 * @module @qty/intl
 */
export { QuantityField, type QuantityFieldOptions } from "./field/field.js";
export { QuantityFormat } from "./format.js";
export type { QuantityFormatOptions, ResolvedQuantityFormatOptions } from "./format-options.js";
export type { PluralCategory } from "./forms.js";
export type { GrammaticalCase, GrammaticalGender } from "./generated/grammar.js";
export { listUnitDisplays, type QuantityLocale, type UnitDisplay } from "./locale.js";
export {
  grammaticalGender,
  listGrammaticalCases,
  listGrammaticalGenders,
  type UnitDisplayNameOptions,
  unitDisplayName,
} from "./names.js";
export type { DigitOptions, NumberStyleOptions } from "./number/options.js";
export type { QuantityFormatPart } from "./number/symbols.js";
export { QuantityParser, type QuantityParserOptions, type UnitSpelling } from "./parse/parser.js";
export type { QuantityRange } from "./parse/range.js";
export type { NamePatterns, VocabularyOptions } from "./patterns/vocabulary.js";
export type { QuantityRangeFormatPart } from "./range.js";
