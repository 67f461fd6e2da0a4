/**
 * Format and parse quantities in every CLDR locale.
 * @module @qty/intl
 */
export { QuantityField, type QuantityFieldOptions } from "./fields/field.js";
export {
  grammaticalGender,
  listGrammaticalCases,
  listGrammaticalGenders,
  type UnitDisplayNameOptions,
  unitDisplayName,
} from "./formatting/display-names.js";
export { QuantityFormat } from "./formatting/format.js";
export type { QuantityFormatOptions, ResolvedQuantityFormatOptions } from "./formatting/options.js";
export type { QuantityRangeFormatPart } from "./formatting/range-writer.js";
export type { GrammaticalCase, GrammaticalGender } from "./generated/grammar.js";
export type { PluralCategory } from "./locale/inflection.js";
export { listUnitDisplays, type QuantityLocale, type UnitDisplay } from "./locale/locale.js";
export type { NamePatterns, VocabularyOptions } from "./locale/vocabulary.js";
export type { DigitOptions, NumberStyleOptions } from "./numbers/options.js";
export type { QuantityFormatPart } from "./numbers/parts.js";
export { QuantityParser, type QuantityParserOptions, type UnitSpelling } from "./parsing/parser.js";
export type { QuantityRange } from "./parsing/range-reader.js";
