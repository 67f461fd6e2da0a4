/**
 * Quantities in Prisma columns.
 * @module @qty/prisma
 */

export type { QuantityColumn } from "@qty/columns/column";
export type { DecimalData } from "@qty/columns/data";
export type { DecimalColumnOptions, FixedUnitOptions, UnitColumnOptions } from "@qty/columns/options";
export type {
  CheckQuantities,
  ClientFor,
  ColumnsOf,
  EarlierMethod,
  FindManyQuantities,
  GroupQuantity,
  NullOf,
  QuantityExtension,
  QuantityExtensionArgs,
  QuantityGroup,
  QuantityMappings,
  QuantityOf,
  SumQuantity,
  TotalsOf,
} from "./extension/types.js";
export { withQuantities } from "./extension/with-quantities.js";
export { decimalColumn } from "./mappings/decimal/column.js";
export type {
  Adjustment,
  AtomicUpdates,
  DecimalColumn,
  DecimalWhere,
  DecimalWhereWithAnd,
  FixedUnitColumn,
  PinnedFilter,
} from "./mappings/decimal/types.js";
export type { ConditionOptions, EqualityFilter, ExclusionFilter, QuantityFilter } from "./mappings/filter.js";
export { type TextColumn, type TextWhere, textColumn } from "./mappings/text.js";
