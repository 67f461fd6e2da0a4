import { aboutColumn } from "@qty/columns/column";
import { unitWithoutValue } from "@qty/columns/read";
import type { Quantity } from "@qty/core";
import type { Context } from "./context.js";
import { type DecimalPlacement, isDecimal, type Placement } from "./placement.js";
import type { Row } from "./prisma/internals.js";

/** Whether a unit without a value is half a quantity. It is not in a unit column that is required, or shared. */
export function ownsItsUnit({ valuesByUnit }: Context, { unit, value }: DecimalPlacement): boolean {
  return unit?.isNullable === true && value.isNullable && valuesByUnit.get(unit)?.size === 1;
}

/** The mapping's `read`, with the check that takes the schema. */
export function readerOf(context: Context, placement: Placement): (row: Row) => Quantity | null {
  const { mapping } = placement;
  if (!isDecimal(placement) || placement.unit === undefined) return (row) => mapping.read(row);
  const { unit, value, layout } = placement;
  return (row) => {
    const quantity = mapping.read(row);
    if (quantity !== null || !row[unit.name] || !ownsItsUnit(context, placement)) return quantity;
    throw aboutColumn(value.name, unitWithoutValue(layout));
  };
}
