import { QuantityError } from "../error.js";
import { checkChoice, checkOptions } from "../toolkit/options.js";
import { quote } from "../toolkit/quote.js";
import { printDecimal } from "./print.js";
import { rescale } from "./rounding.js";
import type { DecimalValue } from "./value.js";

/** A number with the digits and separators that `Intl` has for a locale, and with its exponent written out. */
export function printLocalDecimal(value: DecimalValue, locales: unknown, options: Intl.NumberFormatOptions): string {
  checkOptions(options, ["useGrouping"]);
  checkChoice("useGrouping", options.useGrouping ?? true, [true, false]);
  let format: Intl.NumberFormat["format"];
  try {
    // `Intl` takes a number or a plain object for an empty list of locales, but refuses one inside a list.
    format = new Intl.NumberFormat([locales].flat() as string[], options).format;
  } catch {
    throw new QuantityError("UNKNOWN_LOCALE", `Expected a locale such as de-CH, not ${quote(locales)}`);
  }
  // `Intl` rounds long decimals, but writes a bigint of any length. So it gets the whole part, and then each decimal.
  return printDecimal(rescale(value, Math.min(value.exponent, 0), "trunc")).replace(/^-?\d+|./g, (part) =>
    // Only a float has the -0 that starts -0.5.
    part === "." ? ([...format(0.1)][1] as string) : format(BigInt(part) || +part),
  );
}
