import { QuantityError, type RoundingMode } from "@qty/core";
import { checkChoice, checkRoundingOptions, MAX_DIGITS, quote } from "@qty/core/toolkit";

/** The digit and rounding options of `Intl.NumberFormat`. With no maximum, nothing is rounded. */
export interface DigitOptions {
  /** Pads the whole part with zeros. */
  readonly minimumIntegerDigits?: number | undefined;
  /** Pads the decimals with zeros. */
  readonly minimumFractionDigits?: number | undefined;
  /** Rounds to this many decimals, and drops trailing zeros down to the minimum. */
  readonly maximumFractionDigits?: number | undefined;
  /** Pads with zeros to this many digits. */
  readonly minimumSignificantDigits?: number | undefined;
  /** Rounds to this many digits, and drops trailing zeros down to the minimum. */
  readonly maximumSignificantDigits?: number | undefined;
  /** Whether decimals or significant digits decide the rounding. With `"auto"` significant digits do, if given. */
  readonly roundingPriority?: "auto" | "morePrecision" | "lessPrecision" | undefined;
  /** Rounds to a multiple of this many of the last decimal place. It needs a fixed number of decimals. */
  readonly roundingIncrement?: number | undefined;
  /** Defaults to `"halfExpand"`. */
  readonly roundingMode?: RoundingMode | undefined;
  /** `"stripIfInteger"` drops decimals that are all zero. */
  readonly trailingZeroDisplay?: "auto" | "stripIfInteger" | undefined;
  /** Rounds to a fraction with one of these denominators, in place of the options above. Money keeps its decimals. */
  readonly fractions?: readonly number[] | undefined;
}

/** The options of `Intl.NumberFormat` that shape the text around the digits. They mean what they do there. */
export interface NumberStyleOptions {
  /** Whether to separate thousands. */
  readonly useGrouping?: boolean | "always" | "auto" | "min2" | undefined;
  /** When to show a sign. */
  readonly signDisplay?: "auto" | "always" | "exceptZero" | "negative" | "never" | undefined;
  /** The digits to use, such as `"arab"`. */
  readonly numberingSystem?: string | undefined;
  /** How to name a currency. */
  readonly currencyDisplay?: "symbol" | "narrowSymbol" | "code" | "name" | undefined;
  /** `"accounting"` puts a negative amount of money in parentheses, where the locale does. */
  readonly currencySign?: "standard" | "accounting" | undefined;
  /** Compact notation rounds as `Intl` does, unless digit options are given. */
  readonly notation?: "standard" | "scientific" | "engineering" | "compact" | undefined;
  /** `1K` or `1 thousand`. */
  readonly compactDisplay?: "short" | "long" | undefined;
}

export type NumberOptions = DigitOptions & NumberStyleOptions;

const STYLE_CHOICES = {
  useGrouping: [true, false, "always", "auto", "min2"],
  signDisplay: ["auto", "always", "exceptZero", "negative", "never"],
  currencyDisplay: ["symbol", "narrowSymbol", "code", "name"],
  currencySign: ["standard", "accounting"],
  notation: ["standard", "scientific", "engineering", "compact"],
  compactDisplay: ["short", "long"],
};
const CHOICES: Record<string, readonly unknown[]> = {
  ...STYLE_CHOICES,
  roundingPriority: ["auto", "morePrecision", "lessPrecision"],
  roundingIncrement: [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000],
  trailingZeroDisplay: ["auto", "stripIfInteger"],
};
/** The least value of each count. */
const COUNTS: Record<string, number> = {
  minimumIntegerDigits: 1,
  minimumFractionDigits: 0,
  maximumFractionDigits: 0,
  minimumSignificantDigits: 1,
  maximumSignificantDigits: 1,
};

export const NUMBER_OPTIONS: readonly string[] = [
  ...Object.keys({ ...CHOICES, ...COUNTS }),
  "numberingSystem",
  "roundingMode",
  "fractions",
];

const MAX_DENOMINATOR = 1000;

function invalid(message: string): QuantityError {
  return new QuantityError("INVALID_OPTION", message);
}

export function checkNumberOptions(options: NumberOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const [choices, least] = [CHOICES[name], COUNTS[name]];
    if (choices) checkChoice(name, value, choices);
    if (least !== undefined && !(Number.isInteger(value) && value >= least && value <= MAX_DIGITS)) {
      throw invalid(`${name} must be a whole number from ${least} to ${MAX_DIGITS}, not ${quote(value)}`);
    }
    if (name === "numberingSystem") checkChoice(name, value, Intl.supportedValuesOf("numberingSystem"));
  }
  checkRoundingOptions({ roundingMode: options.roundingMode });
  for (const kind of ["Fraction", "Significant"] as const) {
    if ((options[`minimum${kind}Digits`] ?? 0) > (options[`maximum${kind}Digits`] ?? MAX_DIGITS)) {
      throw invalid(`minimum${kind}Digits is above maximum${kind}Digits`);
    }
  }
  const { roundingIncrement = 1, minimumFractionDigits, maximumFractionDigits } = options;
  const varies = (minimumFractionDigits ?? maximumFractionDigits) !== (maximumFractionDigits ?? minimumFractionDigits);
  // A priority brings in significant digits, and so does compact notation unless it is given decimals.
  const isBySignificance =
    hasSignificantDigits(options) ||
    (options.roundingPriority ?? "auto") !== "auto" ||
    (options.notation === "compact" && !hasDecimals(options));
  if (roundingIncrement > 1 && (varies || isBySignificance)) {
    throw invalid("roundingIncrement needs a fixed number of decimals, and no significant digits or roundingPriority");
  }
  if (options.fractions !== undefined) checkFractions(options.fractions, options);
}

function checkFractions(fractions: readonly number[], options: NumberOptions): void {
  const isDenominator = (value: number): boolean => Number.isInteger(value) && value >= 1 && value <= MAX_DENOMINATOR;
  if (!Array.isArray(fractions) || fractions.length === 0 || ![...fractions].every(isDenominator)) {
    throw invalid(`fractions must list whole numbers from 1 to ${MAX_DENOMINATOR}, not ${quote(fractions)}`);
  }
  if (hasFractionDigits(options) || hasSignificantDigits(options) || (options.notation ?? "standard") !== "standard") {
    throw invalid("fractions cannot go with decimals, significant digits or a notation");
  }
}

export function hasSignificantDigits(options: DigitOptions): boolean {
  return (options.minimumSignificantDigits ?? options.maximumSignificantDigits) !== undefined;
}

export function hasDecimals(options: DigitOptions): boolean {
  return (options.minimumFractionDigits ?? options.maximumFractionDigits) !== undefined;
}

export function hasFractionDigits(options: DigitOptions): boolean {
  return hasDecimals(options) || options.roundingIncrement !== undefined;
}

/** The options that shape the text around the digits. */
export function styleOf(options: NumberStyleOptions): NumberStyleOptions {
  const names = [...Object.keys(STYLE_CHOICES), "numberingSystem"] as (keyof NumberStyleOptions)[];
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}
