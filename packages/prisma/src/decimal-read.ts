import { Quantity, QuantityError, type Scalar } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { cell } from "./column.js";
import type { Layout } from "./decimal-options.js";
import { removeFloatNoise } from "./sqlite.js";

export function readColumns(layout: Layout, row: object): Quantity | null {
  const { valueColumn, unitColumn, exponentColumn, digits } = layout;
  const value = cell(row, valueColumn);
  if (value === null) return null;
  const unit = unitColumn ? cell(row, unitColumn) : layout.unit;
  if (unit === null || unit === "")
    throw new QuantityError("INVALID_UNIT", `There is a value, but no unit in ${quote(unitColumn)}`);

  const stored = Quantity.of(value as Scalar, unit as string);
  const scale = digits === "unlimited" ? undefined : digits[1];
  const quantity = scale !== undefined && stored.exponent < -scale ? removeFloatNoise(stored, scale) : stored;
  // A null exponent is a row from before that column was added.
  const exponent = exponentColumn ? cell(row, exponentColumn) : null;
  if (exponent !== null)
    return withDecimals(quantity, -(typeof exponent === "bigint" ? Number(exponent) : (exponent as number)));
  return scale === undefined ? quantity : withDecimals(quantity, scale);
}

/** The same amount with `decimals` decimals, or with as few more as it needs. */
function withDecimals(quantity: Quantity, decimals: number): Quantity {
  const rescaled = quantity.round(decimals, "trunc");
  return rescaled.equals(quantity) ? rescaled : quantity.reduce();
}
