import { Quantity } from "@qty/core";
import { checkChoice, checkOptions } from "@qty/core/toolkit";
import { preferredUnits, type UsageName } from "@qty/units";
import { CASES, type GrammaticalCase } from "../generated/grammar.js";
import { DISPLAY_CHOICES, type QuantityLocale, UNIT_DISPLAYS, type UnitDisplay } from "../locale/locale.js";
import type { VocabularyOptions } from "../locale/vocabulary.js";
import { checkNumberOptions, type DigitOptions, NUMBER_OPTIONS, type NumberStyleOptions } from "../numbers/options.js";
import { numberSymbols } from "../numbers/symbols.js";

/** Options of `QuantityFormat`. */
export interface QuantityFormatOptions extends DigitOptions, NumberStyleOptions, VocabularyOptions {
  /** Defaults to `"long"`. `"symbol"` writes the international symbol in every language. */
  readonly unitDisplay?: UnitDisplay | "symbol" | undefined;
  /** The case that the sentence needs. A language without it uses the nominative. */
  readonly case?: GrammaticalCase | undefined;
  /** Converts to the locale's preferred units for this usage, with CLDR's rounding unless digit options are given. */
  readonly usage?: UsageName | undefined;
  /** How the parts of a mixed quantity are joined. Defaults to `unitDisplay`. */
  readonly listStyle?: UnitDisplay | undefined;
  /** As the `type` of `Intl.ListFormat`: `"conjunction"` joins with "and". Defaults to `"unit"`. */
  readonly listType?: "unit" | "conjunction" | undefined;
}

/** The options of a `QuantityFormat`, with their defaults. */
export interface ResolvedQuantityFormatOptions extends QuantityFormatOptions {
  /** The locale's tag. */
  readonly locale: string;
  /** The digits that are used, which default to the locale's. */
  readonly numberingSystem: string;
  /** How units are named. */
  readonly unitDisplay: UnitDisplay | "symbol";
}

const KNOWN = ["unitDisplay", "case", "usage", "listStyle", "listType", "units", "names", ...NUMBER_OPTIONS];

export function checkFormatOptions(options: QuantityFormatOptions): void {
  checkOptions(options, KNOWN);
  checkNumberOptions(options);
  const { unitDisplay = "long", listStyle = "long", case: grammaticalCase = "nominative", listType, usage } = options;
  checkChoice("unitDisplay", unitDisplay, DISPLAY_CHOICES);
  if (listType !== undefined) checkChoice("listType", listType, ["unit", "conjunction"]);
  checkChoice("listStyle", listStyle, UNIT_DISPLAYS);
  checkChoice("case", grammaticalCase, CASES);
  // Refuses an unknown usage now, and not at the first quantity.
  if (usage !== undefined) preferredUnits(Quantity.of(1), { usage });
}

export function listOptions({ unitDisplay = "long", listStyle, listType = "unit" }: QuantityFormatOptions): {
  type: "unit" | "conjunction";
  style: UnitDisplay;
} {
  return { type: listType, style: listStyle ?? (unitDisplay === "symbol" ? "short" : unitDisplay) };
}

export function resolveOptions(locale: QuantityLocale, options: QuantityFormatOptions): ResolvedQuantityFormatOptions {
  const { type, style } = listOptions(options);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    locale: locale.tag,
    numberingSystem: numberSymbols(locale.tag).system,
    unitDisplay: "long",
    case: "nominative",
    listStyle: style,
    listType: type,
    notation: "standard",
    useGrouping: options.notation === "compact" ? "min2" : "auto",
    signDisplay: "auto",
    currencyDisplay: "symbol",
    currencySign: "standard",
    roundingMode: "halfExpand",
    ...Object.fromEntries(given.map(([name, value]) => [name, Array.isArray(value) ? [...value] : value])),
  };
}
