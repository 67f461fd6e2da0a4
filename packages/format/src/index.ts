/**
 * Locale-free text encodings for quantities, and a reader for what people type.
 * @module @qty/format
 */
export { type DecodeOptions, decode, tryDecode } from "./decode.js";
export { type EncodeDecimalOptions, type EncodeOptions, encode, encodeDecimal } from "./encode.js";
export type { Notation } from "./notation.js";
export { type Reviver, reviver } from "./reviver.js";
export type { DecimalMark } from "./separators.js";
export type { UnitStyle } from "./unit-style.js";
