/**
 * The grammar of typed quantities, which `decode`, `QuantityParser` and `@qty/units` share. It looks up no names. Apps
 * do not need it.
 * @module @qty/core/grammar
 */
export { cleanText, stripInvisible } from "./characters.js";
export { doubtNumeral } from "./doubts.js";
export { type Factor, splitCount, splitFactors, ungroup } from "./expression.js";
export { readNumeral, type Separators } from "./numeral.js";
export { type Power, splitPower, superscript } from "./power.js";
export { createShortcut } from "./shortcut.js";
export { readSign, type Signed } from "./sign.js";
export { createTokenizer, type NumberSyntax, type Numeral, type Tokenizer } from "./tokenizer.js";
