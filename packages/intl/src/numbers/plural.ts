import type { LocaleData } from "../locale/data.js";
import type { PluralCategory } from "../locale/inflection.js";

const ZERO = 48;
/** No plural rule looks at more digits than this, other than to ask whether they are all zero. */
const KEPT_DIGITS = 7;

/** The plural of a number as it is shown, at any length. `Intl.PluralRules` would see a float. */
export function pluralOf(
  data: LocaleData,
  integer: string,
  fraction: string,
  compactExponent: number = 0,
): PluralCategory {
  let end = fraction.length;
  while (end > 0 && fraction.charCodeAt(end - 1) === ZERO) end--;
  const whole = operand(integer, integer.length);
  const exact = end === 0 ? whole : Number.NaN;
  return data.plural(
    exact,
    whole,
    fraction.length,
    operand(fraction, fraction.length),
    operand(fraction, end),
    compactExponent,
  );
}

/** The number in the first `end` digits, or one that every rule treats alike. */
function operand(digits: string, end: number): number {
  if (end > KEPT_DIGITS) return Number(shorten(digits.slice(0, end), KEPT_DIGITS));
  let value = 0;
  for (let index = 0; index < end; index++) value = value * 10 + digits.charCodeAt(index) - ZERO;
  return value;
}

/** The last `kept` digits, after a 1 if any digit before them is not zero. */
export function shorten(digits: string, kept: number): string {
  if (digits.length <= kept) return digits;
  return (/[1-9]/.test(digits.slice(0, -kept)) ? "1" : "0") + digits.slice(-kept);
}
