import { type DecimalLike, readDecimal } from "./decimal/foreign.js";
import type { DecimalValue } from "./decimal/value.js";
import { QuantityError } from "./error.js";
import type { Quantity } from "./quantity.js";
import { quote } from "./toolkit/quote.js";

/** A number without a unit: decimal text, a finite `number`, a `bigint`, a decimal.js value or a unitless quantity. */
export type Scalar = string | number | bigint | DecimalLike | Quantity<"1">;

/** A quantity that may have the unit `U`. The compiler refuses it only when its unit `V` is known to be another. */
export type Operand<U extends string, V extends string> =
  Quantity<U> | (string extends V ? Quantity<V> : [U & V] extends [never] ? never : Quantity<V>);

/** A registered symbol, unlike `instanceof`, is the same in every copy of this package. */
export const BRAND: unique symbol = Symbol.for("@qty/core/Quantity");

/** Whether `value` is a quantity, from this or another copy of the package. A clone is not one until it is restored. */
export function isQuantity(value: unknown): value is Quantity {
  // Asking strings and numbers for the brand would leave the engine too many shapes to check it quickly.
  return typeof value === "object" && (value as { [BRAND]?: unknown } | null)?.[BRAND] === true;
}

/** Returns `value` if it is a quantity, and otherwise throws `INVALID_OPERATION`. */
export function checkQuantity<T extends Quantity>(value: T): T {
  if (isQuantity(value)) return value;
  throw new QuantityError("INVALID_OPERATION", `Expected a quantity, not ${quote(value)}; see Quantity.from`);
}

export function checkUnit(value: Quantity, unit: string): Quantity {
  if (isQuantity(value) && value.unit === unit) return value;
  throw new QuantityError("UNIT_MISMATCH", `Expected the unit ${quote(unit)}, not ${quote(`${checkQuantity(value)}`)}`);
}

/** Reads a scalar, or a quantity in `unit`. */
export function readScalar(value: unknown, unit: string = "1"): DecimalValue {
  return isQuantity(value) ? checkUnit(value, unit) : readDecimal(value);
}
