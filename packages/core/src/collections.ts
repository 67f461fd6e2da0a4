import { RunningTotal } from "./decimal/running-total.js";
import { attempt, QuantityError, type Result } from "./error.js";
import { checkQuantity, checkUnit } from "./operand.js";
import { Quantity } from "./quantity.js";
import { checkOptions } from "./toolkit/options.js";
import { quote } from "./toolkit/quote.js";

/** Options of {@link sum}. */
export interface SumOptions<U extends string = string> {
  /** The result when there is nothing to add. It takes no part otherwise. */
  readonly ifEmpty?: Quantity<U> | undefined;
}

export function checkIterable<T>(items: Iterable<T>): Iterable<T> {
  if (typeof items === "object" && typeof items?.[Symbol.iterator] === "function") return items;
  throw new QuantityError("INVALID_OPERATION", `Expected a list, not ${quote(items)}`);
}

function toQuantity<U extends string>(total: RunningTotal, unit: U): Quantity<U> {
  const { significand, exponent } = total.value();
  return Quantity.fromParts<string>(significand, exponent, unit) as Quantity<U>;
}

/** The exact total of quantities in one unit. Throws `EMPTY` for none, unless `ifEmpty` is given. */
export function sum<U extends string = never, V extends string = U>(
  items: Iterable<Quantity<U>>,
  options: SumOptions<V> = {},
): Quantity<U | V> {
  checkOptions(options, ["ifEmpty"]);
  const { ifEmpty } = options;
  if (ifEmpty !== undefined) checkQuantity(ifEmpty);
  let total: RunningTotal | undefined;
  let unit = "1" as U;
  const include = (item: Quantity<U>): void => {
    if (total === undefined) {
      unit = checkQuantity(item).unit;
      total = new RunningTotal(item.exponent);
    }
    total.add(checkUnit(item, unit));
  };
  // An iterator allocates a result for each item unless the engine happens to optimise it away.
  if (Array.isArray(items)) for (let index = 0; index < items.length; index++) include(items[index]);
  else for (const item of checkIterable(items)) include(item);

  if (total) return toQuantity(total, unit);
  if (ifEmpty) return ifEmpty;
  throw new QuantityError("EMPTY", "The sum of an empty list has no unit; pass ifEmpty");
}

/** {@link sum}, returning its error. */
export function trySum<U extends string = never, V extends string = U>(
  items: Iterable<Quantity<U>>,
  options?: SumOptions<V>,
): Result<Quantity<U | V>> {
  return attempt(() => sum(items, options));
}

/** One exact total for each unit, in the order that the units first appear. */
export function sumByUnit<U extends string>(items: Iterable<Quantity<U>>): Quantity<U>[] {
  const totals = new Map<U, RunningTotal>();
  for (const item of checkIterable(items)) {
    let total = totals.get(checkQuantity(item).unit);
    if (!total) {
      total = new RunningTotal(item.exponent);
      totals.set(item.unit, total);
    }
    total.add(item);
  }
  return Array.from(totals, ([unit, total]) => toQuantity(total, unit));
}

function extreme<U extends string>(items: Iterable<Quantity<U>>, beaten: -1 | 1): Quantity<U> {
  let best: Quantity<U> | undefined;
  for (const item of checkIterable(items)) {
    if (!best || best.compare(item) === beaten) best = checkQuantity(item);
  }
  if (best) return best;
  throw new QuantityError("EMPTY", `An empty list has no ${beaten > 0 ? "minimum" : "maximum"}`);
}

/** The least of quantities in one unit, and the first of equals. Throws `EMPTY` for none. */
export function min<U extends string>(items: Iterable<Quantity<U>>): Quantity<U> {
  return extreme(items, 1);
}

/** The greatest of quantities in one unit, and the first of equals. Throws `EMPTY` for none. */
export function max<U extends string>(items: Iterable<Quantity<U>>): Quantity<U> {
  return extreme(items, -1);
}
