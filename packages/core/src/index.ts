/**
 * Exact decimal values with units.
 * @module @qty/core
 */
export { type AllocateOptions, allocate } from "./allocate.js";
export { max, min, type SumOptions, sum, sumByUnit, trySum } from "./collections.js";
export type { DecimalLike } from "./decimal/foreign.js";
export type { RoundingMode, RoundingOptions } from "./decimal/rounding.js";
export { decimalValue, toDecimal } from "./decimal-js.js";
export { isQuantityError, QuantityError, type QuantityErrorCode, type Result } from "./error.js";
export type { Fraction, QuantityClone, QuantityInput } from "./input.js";
export { isQuantity, type Operand, type Scalar } from "./operand.js";
export { divMod, mulDiv } from "./proportion.js";
export { Quantity } from "./quantity.js";
export { sqrt } from "./sqrt.js";
export { d, Q } from "./tags.js";
export { type UnitFactors, unitFactors } from "./unit/algebra.js";
export type { OptionalUnit, UnitName, UnitNames } from "./unit/names.js";
export type { Canonical, KnownUnit, Product, Quotient, UnitOf } from "./unit/types.js";
