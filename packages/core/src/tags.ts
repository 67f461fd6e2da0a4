import { readDecimal } from "./decimal/foreign.js";
import { printDecimal } from "./decimal/print.js";
import { isQuantity, type Scalar } from "./operand.js";
import { Quantity } from "./quantity.js";
import type { UnitOf } from "./unit/types.js";

/**
 * Reads a quantity's text, as a function or a template tag. Only the function gives the compiler the unit.
 *
 * @example
 * ```js
 * Q("200.345 kWh") // → "200.345 kWh"
 * Q`${"1.50"} EUR` // → "1.50 EUR"
 * ```
 */
export function Q(strings: TemplateStringsArray, ...values: readonly (Scalar | Quantity)[]): Quantity;
export function Q<Text extends string>(text: Text): Quantity<UnitOf<Text>>;
export function Q(text: string | TemplateStringsArray, ...values: readonly unknown[]): Quantity {
  return Quantity.parse(typeof text === "string" ? text : fillTemplate(text, values));
}

/**
 * Reads a number without a unit, as a function or a template tag.
 *
 * @example
 * ```js
 * d`123.456` // → "123.456"
 * ```
 */
export function d(strings: TemplateStringsArray, ...values: readonly (Scalar | Quantity)[]): Quantity<"1">;
export function d(value: Scalar): Quantity<"1">;
export function d(value: Scalar | TemplateStringsArray, ...values: readonly unknown[]): Quantity<"1"> {
  return Quantity.of(fillTemplate(value as TemplateStringsArray, values));
}

/** Anything but a template is passed on as it is, for the caller's reader to accept or refuse. */
function fillTemplate(strings: TemplateStringsArray, values: readonly unknown[]): string {
  if (!Array.isArray(strings?.raw)) return strings as unknown as string;
  return strings.map((text, index) => (index ? printValue(values[index - 1]) : "") + text).join("");
}

/** Reading the value first stops `undefined` or `[object Object]` from becoming a unit. */
function printValue(value: unknown): string {
  return typeof value === "string" || isQuantity(value) ? `${value}` : printDecimal(readDecimal(value));
}
