import { Quantity, QuantityError, type Result, type UnitName } from "@qty/core";
import { cleanText, createShortcut } from "@qty/core/grammar";
import { attempt, checkChoice, checkOptions, checkText, MAX_UNIT_LENGTH, memoize, quote } from "@qty/core/toolkit";
import { type Layout, readLayout } from "./layout.js";
import { holdsSecondNumber } from "./second-number.js";
import { type DecimalMark, separatorsFor } from "./separators.js";
import { readStyledUnit, UNIT_STYLES, type UnitStyle } from "./unit-style.js";

/** Options of {@link decode}. */
export interface DecodeOptions {
  /** Settles `1,234` and `1.234`. Without it, `1.234` reads as in core and `1,234` is `AMBIGUOUS`. */
  readonly decimalMark?: DecimalMark | undefined;
  /** The unit of a bare number, in core's spelling. */
  readonly defaultUnit?: UnitName | undefined;
  /** The style in which to read powers. By default `m²` and `m^2` are plain names. */
  readonly unitStyle?: UnitStyle | undefined;
}

type Shortcut = (text: string) => Quantity | undefined;

const NO_OPTIONS: DecodeOptions = {};
const OPTIONS = ["decimalMark", "defaultUnit", "unitStyle"];
const MARKS = [".", ","];

/** By default unit, with a slot for each unit style and decimal mark. */
const shortcutsFor: (defaultUnit: string) => Shortcut[] = memoize(() => [], 64);
const shortcutsWithoutUnit: Shortcut[] = [];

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
export function decode(text: string, options: DecodeOptions = NO_OPTIONS): Quantity {
  if (options !== NO_OPTIONS && !hasOnlyMark(options)) checkOptions(options, OPTIONS);
  const { decimalMark, unitStyle = "canonical" } = options;
  if (decimalMark !== undefined && decimalMark !== "." && decimalMark !== ",")
    checkChoice("decimalMark", decimalMark, MARKS);
  const styleIndex =
    unitStyle === "canonical" ? 0 : UNIT_STYLES.indexOf(checkChoice("unitStyle", unitStyle, UNIT_STYLES));
  const defaultUnit = options.defaultUnit === undefined ? "1" : Quantity.of(1, options.defaultUnit).unit;

  const shortcuts = defaultUnit === "1" ? shortcutsWithoutUnit : shortcutsFor(defaultUnit);
  const slot = styleIndex * 3 + (decimalMark === undefined ? 0 : decimalMark === "." ? 1 : 2);
  shortcuts[slot] ??= shortcutFor(decimalMark, unitStyle, defaultUnit);
  return shortcuts[slot](text) ?? decodeInFull(text, decimalMark, unitStyle, defaultUnit);
}

/** {@link decode}, returning its error. */
export function tryDecode(text: string, options?: DecodeOptions): Result<Quantity> {
  return attempt(() => decode(text, options));
}

/** The usual options. Searching the list of known ones would cost a tenth of a call. */
function hasOnlyMark(options: DecodeOptions): boolean {
  for (const key in options) if (key !== "decimalMark") return false;
  return typeof options === "object" && options !== null;
}

function shortcutFor(mark: DecimalMark | undefined, style: UnitStyle, defaultUnit: string): Shortcut {
  // The digits that start such a unit would be scanned as a group of the number.
  if (defaultUnit !== "1" && /^\d/.test(defaultUnit)) return () => undefined;
  return createShortcut(separatorsFor(mark), (text) => decodeInFull(text, mark, style, defaultUnit));
}

/** The general path, with checked options. */
export function decodeInFull(
  text: string,
  mark: DecimalMark | undefined,
  style: UnitStyle,
  defaultUnit: string,
): Quantity {
  const clean = cleanText(text);
  const layout = readLayout(withoutDefaultUnit(clean, defaultUnit), mark, defaultUnit);
  const isBare = layout.currency === "" && layout.rest === "";
  return Quantity.of(layout.value, isBare ? defaultUnit : readUnit(clean, layout, style, defaultUnit));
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
  if (!holdsSecondNumber(currency ? ` ${whole}` : rest)) return read();
  const unit = attempt(read);
  if (defaultUnit !== "1" && unit.ok && unit.value === defaultUnit) return defaultUnit;
  throw new QuantityError("AMBIGUOUS", `${quote(text)} holds a second number, so it is not one quantity`);
}
