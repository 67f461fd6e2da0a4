import { isQuantityError, type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";

/** What every mapping has: its columns, and a way to read them. */
export interface QuantityColumn<
  U extends string = string,
  Value extends string = string,
  Other extends string = string,
> {
  /** The columns that hold the quantity. The first is null when the quantity is. */
  readonly columns: readonly [Value, ...Other[]];
  /** The quantity in a row, such as one from raw SQL. Throws, naming the column, for a row that is half filled. */
  read(row: { readonly [Column in Value | Other]: unknown }): Quantity<U> | null;
}

/** Runs `action`, and names the column in any error. */
export function inColumn<T>(column: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isQuantityError(error) ? aboutColumn(column, error) : error;
  }
}

export function aboutColumn(column: string, error: QuantityError): QuantityError {
  return new QuantityError(error.code, `Column ${quote(column)}: ${error.message}`, error.candidates);
}

export function checkColumnName<Name extends string>(name: Name): Name {
  if (typeof name === "string" && name !== "") return name;
  throw new QuantityError("INVALID_OPTION", `${quote(name)} is not the name of a column`);
}

/** A column that was not selected must not pass for NULL. */
export function cell(row: object, column: string): unknown {
  if (row === undefined || row === null) throw new QuantityError("INVALID_OPERATION", `Expected a row, not ${row}`);
  const value = (row as Record<string, unknown>)[column];
  // Every object inherits a `constructor` and a `__proto__`, which are no cells.
  if (value !== undefined && (!(column in Object.prototype) || Object.hasOwn(row, column))) return value;
  throw new QuantityError("INVALID_OPERATION", `The row has no column ${quote(column)}; select it`);
}
