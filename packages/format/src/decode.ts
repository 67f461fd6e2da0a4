import { Quantity, QuantityError, type Result } from "@qty/core";
import { attempt, checkChoice, checkOptions, checkText, MAX_UNIT_LENGTH, quote } from "@qty/core/toolkit";
import { stripInvisible } from "./fold.js";
import { type Layout, readLayout } from "./layout.js";
import { continuesWithNumber, holdsNumber } from "./second-number.js";
import type { DecimalMark } from "./separators.js";
import { isParenthesised, readStyledUnit, UNIT_STYLES, type UnitStyle } from "./unit-style.js";

/** Options of {@link decode}. */
export interface DecodeOptions {
  /** Settles `1,234` and `1.234`. Without it, `1.234` reads as in core and `1,234` is `AMBIGUOUS`. */
  readonly decimalMark?: DecimalMark | undefined;
  /** The unit of a bare number, in core's spelling. */
  readonly defaultUnit?: string | undefined;
  /** The style in which to read powers. By default `m²` and `m^2` are plain names. */
  readonly unitStyle?: UnitStyle | undefined;
}

/** Parentheses that `encode` adds can make a unit's text longer than the unit. */
const MAX_WRITTEN_UNIT_LENGTH = MAX_UNIT_LENGTH + 300;

/**
 * Reads a quantity as people type it, keeping its precision. Text with two readings is refused, never guessed.
 *
 * @example
 * ```js
 * decode("1.234,50 €") // → "1234.50 €"
 * decode("1 1/2 cups") // → "1.5 cups"
 * decode("1,234 kg") // throws AMBIGUOUS
 * ```
 */
export function decode(text: string, options: DecodeOptions = {}): Quantity {
  checkOptions(options, ["decimalMark", "defaultUnit", "unitStyle"]);
  const { decimalMark, unitStyle = "canonical" } = options;
  if (decimalMark !== undefined) checkChoice("decimalMark", decimalMark, [".", ","]);
  checkChoice("unitStyle", unitStyle, UNIT_STYLES);
  const defaultUnit = Quantity.of<string>(1, options.defaultUnit).unit;

  const clean = cleanText(text);
  const layout = readLayout(withoutDefaultUnit(clean, defaultUnit), decimalMark);
  const isBare = layout.currency === "" && layout.rest === "";
  return Quantity.of(layout.value, isBare ? defaultUnit : readUnit(clean, layout, unitStyle, defaultUnit));
}

/** {@link decode}, returning its error. */
export function tryDecode(text: string, options?: DecodeOptions): Result<Quantity> {
  return attempt(() => decode(text, options));
}

function cleanText(text: string): string {
  const clean = stripInvisible(checkText(text)).trim();
  if (clean === "") throw new QuantityError("EMPTY", "The text is blank");
  return clean;
}

/** Takes off a default unit such as `100 g` after a plain number, before its digits can join that number. */
function withoutDefaultUnit(text: string, defaultUnit: string): string {
  if (defaultUnit === "1" || !text.endsWith(` ${defaultUnit}`)) return text;
  const number = text.slice(0, -defaultUnit.length).trimEnd();
  return /^[+-]?[\d.,]+$/.test(number) ? number : text;
}

function readUnit(text: string, { currency, rest }: Layout, style: UnitStyle, defaultUnit: string): string {
  const written = checkText(rest.trim(), MAX_WRITTEN_UNIT_LENGTH);
  if (currency && written && !written.startsWith("/")) {
    throw new QuantityError("AMBIGUOUS", `${quote(text)} has ${quote(currency)} before its number and more after it`);
  }
  const whole = written.startsWith("/") || currency ? (currency || "1") + written : written;
  const read = (): string => (style === "canonical" ? Quantity.of(1, whole).unit : readStyledUnit(whole, style));
  const spaced = written === rest ? written : ` ${written}`;
  // As in core, a unit in parentheses is meant as written.
  if (spaced !== written && isParenthesised(written)) return read();

  if (!currency && continuesWithNumber(spaced) && written !== defaultUnit) throw secondNumber(text);
  const unit = read();
  if (unit !== defaultUnit && holdsNumber(unit)) throw secondNumber(text);
  return unit;
}

function secondNumber(text: string): QuantityError {
  return new QuantityError("AMBIGUOUS", `${quote(text)} holds a second number, so it is not one quantity`);
}
