import { QuantityError } from "../error.js";
import { quote } from "./quote.js";

/** Throws `INVALID_OPTION` unless `options` is an object with only `known` keys. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || !options) {
    throw new QuantityError("INVALID_OPTION", `Options must be an object, not ${quote(options)}`);
  }
  for (const key in options) checkChoice("option", key, known);
}

/** Returns `value` if it is one of `choices`, and otherwise throws `INVALID_OPTION` with the list. */
export function checkChoice<T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new QuantityError("INVALID_OPTION", `Unknown ${name} ${quote(value)}; use one of ${choices.join(", ")}`);
}
