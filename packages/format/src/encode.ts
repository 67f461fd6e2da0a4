import type { Quantity } from "@qty/core";
import { checkChoice, checkOptions, checkQuantity } from "@qty/core/toolkit";
import { NOTATIONS, type Notation, writeNumber } from "./notation.js";
import { holdsSecondNumber } from "./second-number.js";
import { UNIT_STYLES, type UnitStyle, writeStyledUnit } from "./unit-style.js";

/** Options of {@link encodeDecimal}. */
export interface EncodeDecimalOptions {
  /** Defaults to `"canonical"`. */
  readonly notation?: Notation | undefined;
}

/** Options of {@link encode}. */
export interface EncodeOptions extends EncodeDecimalOptions {
  /** Defaults to `"canonical"`. Give `decode` the same style. */
  readonly unitStyle?: UnitStyle | undefined;
}

/**
 * Writes the number of a quantity, without its unit.
 *
 * @example
 * ```js
 * encodeDecimal(Q("42E1 db"), { notation: "plain" }) // → "420"
 * ```
 */
export function encodeDecimal(quantity: Quantity, options: EncodeDecimalOptions = {}): string {
  checkOptions(options, ["notation"]);
  const { notation = "canonical" } = options;
  return writeNumber(checkQuantity(quantity), checkChoice("notation", notation, NOTATIONS));
}

/**
 * Writes a quantity in a notation and a unit style.
 *
 * @example
 * ```js
 * encode(Q("9.8 kg*m/s*s"), { unitStyle: "unicode" }) // → "9.8 kg·m/s²"
 * ```
 */
export function encode(quantity: Quantity, options: EncodeOptions = {}): string {
  checkOptions(options, ["notation", "unitStyle"]);
  const { notation, unitStyle = "canonical" } = options;
  checkChoice("unitStyle", unitStyle, UNIT_STYLES);
  const number = encodeDecimal(quantity, { notation });
  if (unitStyle !== "canonical" && quantity.unit !== "1")
    return `${number} ${writeStyledUnit(quantity.unit, unitStyle)}`;
  // Core puts a unit that starts with a numeral in parentheses. `decode` also needs them for one further on.
  const suffix = quantity.toString().slice(quantity.value.length);
  return number + (holdsSecondNumber(suffix) ? ` (${quantity.unit})` : suffix);
}
