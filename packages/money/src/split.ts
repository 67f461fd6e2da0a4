import { allocate, type Quantity, type Scalar } from "@qty/core";
import { inMinorUnits, type MinorUnitOptions } from "./round.js";

/**
 * Splits an amount in proportion to `shares`, into whole minor units that add up to it. Ties go as in core's `allocate`.
 *
 * @example
 * ```js
 * splitMoney(Q("100.1 EUR"), [1, 1, 1]) // → ["33.37 EUR", "33.37 EUR", "33.36 EUR"]
 * ```
 */
export function splitMoney<U extends string>(
  total: Quantity<U>,
  shares: Iterable<Scalar | Quantity>,
  options: MinorUnitOptions = {},
): Quantity<U>[] {
  return allocate(inMinorUnits(total, options), shares);
}
