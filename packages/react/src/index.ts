/**
 * A React input whose exact value survives editing in any language.
 * @module @qty/react
 */
"use client";

export { QuantityInput, type QuantityInputProps } from "./quantity-input.js";
export type { QuantityFieldState, UnitOption, UseQuantityFieldOptions } from "./types.js";
export { useQuantityField } from "./use-quantity-field.js";
export type { FieldValue } from "./value.js";
