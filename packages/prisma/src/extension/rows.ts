import { inColumn } from "@qty/columns/column";
import { readColumns, unitWithoutValue } from "@qty/columns/read";
import { isQuantity, type Quantity } from "@qty/core";
import type { Context } from "./context.js";
import { type DecimalPlacement, isDecimal, type Placement } from "./placement.js";
import type { Row } from "./prisma/internals.js";

/** Whether a unit without a value is half a quantity. It is not in a unit column that is required, or shared. */
export function ownsItsUnit({ valuesByUnit }: Context, { unit, value }: DecimalPlacement): boolean {
  return unit?.isNullable === true && value.isNullable && valuesByUnit.get(unit)?.size === 1;
}

/** Refuses a stored value that the driver may have changed on its way here. */
export function checkArrivedWhole({ database }: Context, { value }: DecimalPlacement, amount: Quantity): void {
  if (value.type === "Decimal" && !database.storesFloats) database.checkFloat?.(amount);
}

/** Reads a row as Prisma gives it, with the checks that take the schema. */
export function readerOf(context: Context, placement: Placement): (row: Row) => Quantity | null {
  const { name, mapping, value } = placement;
  const read = (row: Row): Quantity | null => {
    if (!isDecimal(placement)) return mapping.read(row);
    const { layout, unit } = placement;
    return inColumn(value.name, () => {
      const quantity = readColumns(layout, row);
      if (quantity !== null) checkArrivedWhole(context, placement, quantity);
      else if (unit && row[unit.name] && ownsItsUnit(context, placement)) throw unitWithoutValue(layout);
      return quantity;
    });
  };
  // A field that has the name of its column may be computed already, as by a replica that has the extension too.
  return name === value.name ? (row) => (isQuantity(row[name]) ? row[name] : read(row)) : read;
}
