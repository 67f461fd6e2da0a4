import { inColumn } from "@qty/columns/column";
import { plainText } from "@qty/columns/digits";
import { type FixedUnitOptions, type Layout, readLayout, type UnitColumnOptions } from "@qty/columns/options";
import { readColumns } from "@qty/columns/read";
import { fit, writeColumns } from "@qty/columns/write";
import type { Canonical, Quantity, UnitName } from "@qty/core";
import { checkFieldName } from "../field-name.js";
import { COMPARISONS, type ConditionOptions, EQUALITIES, listConditions, type QuantityFilter } from "../filter.js";
import { buildConditions } from "./conditions.js";
import { withMemberName } from "./enum-names.js";
import type { DecimalColumn, FixedUnitColumn } from "./types.js";
import { buildWhere } from "./where.js";

type Filter = Quantity | QuantityFilter | null | undefined;

const OPERATORS = [...EQUALITIES, ...COMPARISONS];

/** The layout behind each mapping, for the client extension. Its key is `read`, which a copy of the mapping has too. */
export const layouts: WeakMap<object, Layout> = new WeakMap();

/**
 * Maps a quantity to a `Decimal` column, with a fixed unit or a column for it.
 *
 * @example
 * ```js
 * decimalColumn("v", { digits: [12, 2], unitColumn: "u" }).data(Q("1.5 EUR")) // → { v: "1.5", u: "EUR" }
 * ```
 */
export function decimalColumn<Value extends string, Unit extends string, Exponent extends string = never>(
  column: Value,
  options: UnitColumnOptions<Unit, Exponent>,
): NoInfer<DecimalColumn<string, Value, Unit, Exponent>>;
export function decimalColumn<Value extends string, U extends UnitName, Exponent extends string = never>(
  column: Value,
  options: FixedUnitOptions<U, Exponent> & { readonly convert?: undefined },
): NoInfer<FixedUnitColumn<Canonical<U>, Value, Exponent, Canonical<U>>>;
export function decimalColumn<Value extends string, U extends UnitName, Exponent extends string = never>(
  column: Value,
  options: FixedUnitOptions<U, Exponent>,
): NoInfer<FixedUnitColumn<Canonical<U>, Value, Exponent, string>>;
export function decimalColumn(column: string, options: FixedUnitOptions | UnitColumnOptions): object {
  const layout = readLayout(column, options);
  for (const name of layout.columns) checkFieldName(name);
  const atomic =
    (operation: string): ((quantity: Quantity) => object) =>
    (quantity) =>
      inColumn(column, () => ({ [column]: { [operation]: plainText(fit(layout, quantity)) } }));
  const mapping = Object.freeze({
    type: "decimal",
    columns: layout.columns,
    data: (quantity: Quantity | null | undefined) => inColumn(column, () => writeColumns(layout, quantity)),
    where: (filter: Filter) => inColumn(column, () => buildWhere(layout, listConditions(filter, OPERATORS))),
    conditions: (filter: Filter, across: ConditionOptions = {}) =>
      inColumn(column, () => buildConditions(layout, listConditions(filter, [...OPERATORS, "notIn"]), across)),
    adjust: (quantity: Quantity) => inColumn(column, () => buildAdjustment(layout, quantity)),
    read: (row: object) => inColumn(column, () => readColumns(layout, withMemberName(layout, row))),
    // With a column for the unit or the exponent, a blind addition could mix units or leave the precision stale.
    ...(layout.columns.length === 1 && { increment: atomic("increment"), decrement: atomic("decrement") }),
  });
  layouts.set(mapping.read, layout);
  return mapping;
}

function buildAdjustment(layout: Layout, input: Quantity): { where: object; data: object } {
  const { valueColumn, unitColumn, exponentColumn } = layout;
  const quantity = fit(layout, input);
  // The extension reads the precision off this text, so `42E1` must not become `420`.
  const increment = exponentColumn ? quantity.value : plainText(quantity);
  return { where: unitColumn ? { [unitColumn]: quantity.unit } : {}, data: { [valueColumn]: { increment } } };
}
