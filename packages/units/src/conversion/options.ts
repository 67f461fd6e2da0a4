import type { RoundingOptions } from "@qty/core";
import { checkChoice, checkOptions, checkRoundingOptions } from "@qty/core/toolkit";

/** How to convert, and how to round the result. */
export interface ConvertOptions extends RoundingOptions {
  /** Treats a temperature as a change, so that 10 °C is 18 °F. */
  readonly difference?: boolean | undefined;
}

/** Checked options. `rounding` is undefined when none was asked for. */
export interface ConvertSettings {
  readonly difference: boolean;
  readonly rounding: RoundingOptions | undefined;
}

const KNOWN = ["decimals", "significantDigits", "roundingMode", "difference"];
const DEFAULTS: ConvertSettings = { difference: false, rounding: undefined };

export function readConvertOptions(options: ConvertOptions | undefined): ConvertSettings {
  if (options === undefined) return DEFAULTS;
  checkOptions(options, KNOWN);
  const { difference = false, decimals, significantDigits, roundingMode } = options;
  const rounding = { decimals, significantDigits, roundingMode };
  checkRoundingOptions(rounding);
  return {
    difference: difference !== false && checkChoice("difference", difference, [true, false]),
    rounding: (decimals ?? significantDigits ?? roundingMode) === undefined ? undefined : rounding,
  };
}
