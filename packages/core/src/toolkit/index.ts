/**
 * What a package built on core needs to refuse bad input and cache names as core does. Apps do not need it.
 * @module @qty/core/toolkit
 */
export { checkRoundingOptions } from "../decimal/rounding.js";
export { attempt } from "../error.js";
export { MAX_DIGITS, MAX_FACTORS, MAX_UNIT_LENGTH } from "../limits.js";
export { checkQuantity } from "../operand.js";
export { memoize } from "./memoize.js";
export { checkChoice, checkOptions } from "./options.js";
export { quote } from "./quote.js";
export { jaro } from "./similarity.js";
export { checkText } from "./text.js";
