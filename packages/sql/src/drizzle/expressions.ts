import { isQuantity, type Operand, type Quantity, QuantityError } from "@qty/core";
import { type AnyColumn, type GetColumnData, is, Placeholder, type SQL, sql } from "drizzle-orm";
import { mappingOf } from "./column.js";
import { decoder, encoder } from "./mapping.js";

/**
 * Adds in the database, so that no concurrent update is lost. NULL stays NULL. To subtract, add a negative quantity.
 * The database rejects an update whose result does not fit the column.
 */
export function plus<C extends AnyColumn<{ data: Quantity }>, V extends string>(
  column: C,
  quantity: Operand<C["_"]["data"]["unit"], V> | Placeholder,
): SQL<GetColumnData<C>> {
  const mapping = mappingOf(column);
  if (!is(quantity, Placeholder) && !isQuantity(quantity)) {
    throw new QuantityError("INVALID_OPERATION", "plus adds a quantity or a bare placeholder, and no other expression");
  }
  // Drizzle 0.45 drops the table of a column at the top of an expression, and a subquery may have one of that name.
  return comparable(mapping.plus(sql`${column}`, sql.param(quantity, column)).mapWith(column), encoder(mapping));
}

/** The exact sum of a column, without its NULLs. It may have more digits than the column, and is zero for no rows. */
export function total<C extends AnyColumn<{ data: Quantity }>>(column: C): SQL<C["_"]["data"]> {
  const mapping = mappingOf(column);
  const widened = { ...mapping, layout: { ...mapping.layout, digits: mapping.totalDigits } };
  return comparable(mapping.total(sql`${column}`).mapWith(decoder(widened)), encoder(widened));
}

/**
 * `gt(left, quantity)` hands the quantity to the driver unchecked, unless `left` has an encoder. So an expression gets
 * one, and passes it on to its alias (`as`) and to the copy that a subquery makes of that (`clone`).
 */
function comparable<T extends object>(expression: T, encode: ReturnType<typeof encoder>): T {
  for (const name of ["as", "clone"]) {
    const derive = Reflect.get(expression, name) as ((alias?: string) => object) | undefined;
    if (derive) Reflect.set(expression, name, (alias?: string) => comparable(derive.call(expression, alias), encode));
  }
  return Object.assign(expression, { mapToDriverValue: encode });
}
