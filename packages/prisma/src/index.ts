/**
 * Quantities in Prisma columns.
 * @module @qty/prisma
 */
export type { QuantityColumn } from "./column.js";
export {
  type AtomicUpdates,
  type DecimalColumn,
  type DecimalData,
  type DecimalWhere,
  decimalColumn,
  type FixedUnitColumn,
} from "./decimal-column.js";
export type { DecimalColumnOptions, FixedUnitOptions, UnitColumnOptions } from "./decimal-options.js";
export { withQuantities } from "./extension.js";
export type {
  ClientFor,
  NullOf,
  QuantityExtension,
  QuantityExtensionArgs,
  QuantityMappings,
  QuantityOf,
  SumQuantity,
} from "./extension-types.js";
export type { EqualityFilter, QuantityFilter } from "./filter.js";
export { type TextColumn, type TextWhere, textColumn } from "./text-column.js";
