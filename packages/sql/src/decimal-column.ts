import { inColumn, type QuantityColumn } from "@qty/columns/column";
import type { DecimalData } from "@qty/columns/data";
import { type FixedUnitOptions, readLayout, type UnitColumnOptions } from "@qty/columns/options";
import { writeColumns } from "@qty/columns/write";
import type { Canonical, Operand, Quantity, UnitName } from "@qty/core";
import { readExactly } from "./read.js";

/** A quantity in a decimal column. `Takes` is the unit that may be written: `U`, or any where it is converted. */
export interface DecimalColumn<
  U extends string = string,
  Value extends string = string,
  Unit extends string = string,
  Exponent extends string = string,
  Takes extends string = U,
> extends QuantityColumn<U, Value, Unit | Exponent> {
  /** The kind of mapping. */
  readonly type: "decimal";
  /** The columns for an insert or update. Null clears them, and undefined leaves them out. Throws if a digit would be lost. */
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V>,
  ): DecimalData<Value, Unit, Exponent, never, Stored>;
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V> | null,
  ): DecimalData<Value, Unit, Exponent, null, Stored>;
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V> | undefined,
  ): Partial<DecimalData<Value, Unit, Exponent, never, Stored>>;
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V> | null | undefined,
  ): Partial<DecimalData<Value, Unit, Exponent, null, Stored>>;
}

/**
 * Maps a quantity to a decimal column, with a fixed unit or a column for it. If the column has over 15 digits, `read`
 * refuses a JavaScript number, which may have lost some.
 *
 * @example
 * ```js
 * decimalColumn("v", { digits: [30, 2], unit: "kg" }).read({ v: 1.5 }) // throws PRECISION_LOSS
 * ```
 */
export function decimalColumn<Value extends string, Unit extends string, Exponent extends string = never>(
  column: Value,
  options: UnitColumnOptions<Unit, Exponent>,
): NoInfer<DecimalColumn<string, Value, Unit, Exponent>>;
export function decimalColumn<Value extends string, U extends UnitName, Exponent extends string = never>(
  column: Value,
  options: FixedUnitOptions<U, Exponent> & { readonly convert?: undefined },
): NoInfer<DecimalColumn<Canonical<U>, Value, never, Exponent>>;
export function decimalColumn<Value extends string, U extends UnitName, Exponent extends string = never>(
  column: Value,
  options: FixedUnitOptions<U, Exponent>,
): NoInfer<DecimalColumn<Canonical<U>, Value, never, Exponent, string>>;
export function decimalColumn(column: string, options: FixedUnitOptions | UnitColumnOptions): object {
  const layout = readLayout(column, options);
  return Object.freeze({
    type: "decimal",
    columns: layout.columns,
    data: (quantity: Quantity | null | undefined) => inColumn(column, () => writeColumns(layout, quantity)),
    read: (row: object) => inColumn(column, () => readExactly(layout, row)),
  });
}
