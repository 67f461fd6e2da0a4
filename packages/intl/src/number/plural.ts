import type { PluralCategory } from "../forms.js";
import type { LocaleData } from "../locale-data.js";

/**
 * The plural of a number as it is shown. The rules compare the text as a float, so long digits are first cut to short
 * ones that every rule treats alike: it is the last digits that count, and whether any before them is not zero.
 */
export function pluralOf(data: LocaleData, integer: string, fraction: string, compactExponent = 0): PluralCategory {
  const whole = shorten(integer, 7);
  return data.plural(fraction ? `${whole}.${shorten(fraction, 4)}` : whole, compactExponent);
}

/** The last `kept` digits, after a 1 if any digit before them is not zero. */
export function shorten(digits: string, kept: number): string {
  if (digits.length <= kept) return digits;
  return (/[1-9]/.test(digits.slice(0, -kept)) ? "1" : "0") + digits.slice(-kept);
}
