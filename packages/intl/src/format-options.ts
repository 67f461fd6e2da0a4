import { Quantity } from "@qty/core";
import { checkChoice, checkOptions } from "@qty/core/toolkit";
import { preferredUnits } from "@qty/units";
import { CASES, type GrammaticalCase } from "./generated/grammar.js";
import { UNIT_DISPLAYS, type UnitDisplay } from "./locale.js";
import { checkNumberOptions, type DigitOptions, NUMBER_OPTIONS, type NumberStyleOptions } from "./number/options.js";
import type { VocabularyOptions } from "./patterns/vocabulary.js";

/** Options of `QuantityFormat`. */
export interface QuantityFormatOptions extends DigitOptions, NumberStyleOptions, VocabularyOptions {
  /** Defaults to `"long"`. */
  readonly unitDisplay?: UnitDisplay | undefined;
  /** The case that the sentence needs. A language without it uses the nominative. */
  readonly case?: GrammaticalCase | undefined;
  /** Converts to the locale's preferred units for this usage, with CLDR's rounding unless digit options are given. */
  readonly usage?: string | undefined;
  /** How the parts of a mixed quantity are joined. Defaults to `unitDisplay`. */
  readonly listStyle?: UnitDisplay | undefined;
}

const KNOWN = ["unitDisplay", "case", "usage", "listStyle", "units", "names", ...NUMBER_OPTIONS];

export function checkFormatOptions(options: QuantityFormatOptions): void {
  checkOptions(options, KNOWN);
  checkNumberOptions(options);
  const { unitDisplay = "long", listStyle = "long", case: grammaticalCase = "nominative", usage } = options;
  checkChoice("unitDisplay", unitDisplay, UNIT_DISPLAYS);
  checkChoice("listStyle", listStyle, UNIT_DISPLAYS);
  checkChoice("case", grammaticalCase, CASES);
  // Refuses an unknown usage now, and not at the first quantity.
  if (usage !== undefined) preferredUnits(Quantity.of(1), { usage });
}
