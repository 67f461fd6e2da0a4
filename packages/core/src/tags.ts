import { readDecimal } from "./decimal/foreign.js";
import { printDecimal } from "./decimal/print.js";
import { isQuantity, type Scalar } from "./operand.js";
import { Quantity } from "./quantity.js";
import { refuseStrayUnit } from "./stray-unit.js";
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
/** Refused: `Q` takes one text. No unit fits this signature, so that the compiler's error names `Quantity.of`. */
export function Q(value: Scalar, unit: "To give the unit apart, use Quantity.of(value, unit)"): never;
/** Reads a quantity's text, such as `"1.50 EUR"`. The compiler knows the unit of a literal. */
export function Q<Text extends string>(text: Text): Quantity<UnitOf<Text>>;
export function Q(input: unknown, ...values: readonly unknown[]): Quantity {
  return Quantity.parse(fillTemplate(input, values));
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
/** Refused, as it is for {@link Q}. */
export function d(value: Scalar, unit: "To give the unit apart, use Quantity.of(value, unit)"): never;
/** Reads a number without a unit. */
export function d(value: Scalar): Quantity<"1">;
export function d(input: unknown, ...values: readonly unknown[]): Quantity<"1"> {
  return Quantity.of(fillTemplate(input, values));
}

/** Anything but a template is passed on as it is, for the caller's reader to accept or refuse. */
function fillTemplate(input: unknown, values: readonly unknown[]): string {
  const strings = input as TemplateStringsArray;
  if (typeof input === "object" && Array.isArray(strings?.raw)) {
    return strings.map((text, index) => (index ? printValue(values[index - 1]) : "") + text).join("");
  }
  if (values.length > 0) refuseStrayUnit(values[0], values[1]);
  return input as string;
}

/** Reading the value first stops `undefined` or `[object Object]` from becoming a unit. */
function printValue(value: unknown): string {
  return typeof value === "string" || isQuantity(value) ? `${value}` : printDecimal(readDecimal(value));
}
