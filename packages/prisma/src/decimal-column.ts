import type { Canonical, Operand, Quantity, UnitName } from "@qty/core";
import { inColumn, type QuantityColumn } from "./column.js";
import { type FixedUnitOptions, type Layout, readLayout, type UnitColumnOptions } from "./decimal-options.js";
import { readColumns } from "./decimal-read.js";
import { buildWhere } from "./decimal-where.js";
import { fit, plainText, writeColumns } from "./decimal-write.js";
import { COMPARISONS, EQUALITIES, listConditions, type QuantityFilter } from "./filter.js";

/** A `data` fragment. `Null` is `null` where it may clear the columns. */
export type DecimalData<
  Value extends string,
  Unit extends string,
  Exponent extends string,
  Null extends null = never,
> = {
  [Column in Value | Unit | Exponent]: (Column extends Exponent ? number : string) | Null;
};

/** A `where` fragment. A `not`, or an `in` over several units, also has an `AND`, which is not shown so that it fits every model. */
export type DecimalWhere<Value extends string, Unit extends string, Null extends null = never> = {
  [Column in Value | Unit]?: Column extends Unit
    ? string
    : {
        equals?: string | Null;
        not?: string | Null;
        in?: string[];
        lt?: string;
        lte?: string;
        gt?: string;
        gte?: string;
      };
};

/** A quantity in a `Decimal` column. `Takes` is the unit that may be written: `U`, or any where it is converted. */
export interface DecimalColumn<
  U extends string = string,
  Value extends string = string,
  Unit extends string = string,
  Exponent extends string = string,
  Takes extends string = U,
> extends QuantityColumn<U, Value, Unit | Exponent> {
  /** The kind of mapping. */
  readonly type: "decimal";
  /** The columns for `create` or `update`. Null clears them, and undefined leaves them alone. Throws if a digit would be lost. */
  data<V extends string = Takes>(quantity: Operand<Takes, V>): DecimalData<Value, Unit, Exponent>;
  data<V extends string = Takes>(quantity: Operand<Takes, V> | null): DecimalData<Value, Unit, Exponent, null>;
  data<V extends string = Takes>(quantity: Operand<Takes, V> | undefined): Partial<DecimalData<Value, Unit, Exponent>>;
  data<V extends string = Takes>(
    quantity: Operand<Takes, V> | null | undefined,
  ): Partial<DecimalData<Value, Unit, Exponent, null>>;
  /** The conditions for `where`. A quantity or null alone means `equals`. */
  where(filter: Quantity | QuantityFilter<never> | undefined): DecimalWhere<Value, Unit>;
  where(filter: Quantity | QuantityFilter | null | undefined): DecimalWhere<Value, Unit, null>;
}

/** The atomic updates of a mapping with a fixed unit and no exponent column. They leave NULL as NULL. */
export interface AtomicUpdates<Value extends string = string, Takes extends string = string> {
  /** Adds in the database, so that no concurrent update is lost. */
  increment<V extends string = Takes>(quantity: Operand<Takes, V>): { [Column in Value]: { increment: string } };
  /** Subtracts in the database. */
  decrement<V extends string = Takes>(quantity: Operand<Takes, V>): { [Column in Value]: { decrement: string } };
}

/** A mapping with a fixed unit. */
export type FixedUnitColumn<
  U extends string,
  Value extends string,
  Exponent extends string,
  Takes extends string,
> = DecimalColumn<U, Value, never, Exponent, Takes> &
  ([Exponent] extends [never] ? AtomicUpdates<Value, Takes> : unknown);

/** The layout behind each mapping, for the client extension. */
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
  const atomic =
    (operation: string): ((quantity: Quantity) => object) =>
    (quantity) =>
      inColumn(column, () => ({ [column]: { [operation]: plainText(fit(layout, quantity)) } }));
  const mapping = Object.freeze({
    type: "decimal",
    columns: layout.columns,
    data: (quantity: Quantity | null | undefined) => inColumn(column, () => writeColumns(layout, quantity)),
    where: (filter: Quantity | QuantityFilter | null | undefined) =>
      inColumn(column, () => buildWhere(layout, listConditions(filter, [...EQUALITIES, ...COMPARISONS]))),
    read: (row: object) => inColumn(column, () => readColumns(layout, row)),
    // With a column for the unit or the exponent, a blind addition could mix units or leave the precision stale.
    ...(layout.columns.length === 1 && { increment: atomic("increment"), decrement: atomic("decrement") }),
  });
  layouts.set(mapping, layout);
  return mapping;
}
