/**
 * Quantities in SQL columns, with any driver or query builder.
 * @module @qty/sql
 */

export type { QuantityColumn } from "@qty/columns/column";
export type { DecimalData } from "@qty/columns/data";
export type { DecimalColumnOptions, FixedUnitOptions, UnitColumnOptions } from "@qty/columns/options";
export { type DecimalColumn, decimalColumn } from "./decimal-column.js";
export { type TextColumn, textColumn } from "./text-column.js";
