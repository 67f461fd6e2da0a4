import { Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";

/** A second argument for `JSON.parse`. */
export type Reviver = (key: string, value: unknown) => unknown;

/**
 * Restores the quantities under the named keys, at any depth and in arrays too. `null` is left alone, and any other
 * value that is not a quantity is an error.
 *
 * @example
 * ```js
 * JSON.parse('{"price":"1.50 EUR","note":"2 boxes"}', reviver(["price"])).price.exponent // → -2
 * ```
 */
export function reviver(keys: readonly string[]): Reviver {
  if (!Array.isArray(keys) || !keys.every((key) => typeof key === "string")) {
    throw new QuantityError("INVALID_OPTION", `Expected a list of keys, not ${quote(keys)}`);
  }
  const named = new Set(keys);
  return (key, value) => (named.has(key) ? revive(key, value) : value);
}

function revive(key: string, value: unknown): unknown {
  if (value === null) return null;
  if (Array.isArray(value)) return value.map((item) => revive(key, item));
  const result = Quantity.tryFrom(value);
  if (result.ok) return result.value;
  throw new QuantityError(result.error.code, `Under the key ${quote(key)}: ${result.error.message}`);
}
