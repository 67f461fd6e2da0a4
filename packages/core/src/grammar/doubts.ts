import type { Signed } from "./sign.js";
import type { Numeral } from "./tokenizer.js";

/** The denominators above ten that people measure in. */
const FINE_DENOMINATORS = /^(?:12|16|32|64|128|100+)$/;

/** Here even such a fraction is in doubt. Each is matched against its two numbers, a space and what follows them. */
const PAIRS: readonly (readonly [RegExp, string])[] = [
  [/^\S+ mm ?Hg$/i, "is a blood pressure's two numbers, not a fraction"],
  [/^(?:\d\d+\/\d|\d\/\d\d)\d+ (?:Hz|V(?:AC|DC)?|mc?g)$/, "is two values, not a fraction"],
  [/^1\/\d+ (?:second|minute|hour|day|week|month|year)s$/i, "may be a fraction or a rate; write a decimal, or per"],
];

/** Why a numeral may not be the number that it seems, judged by the text around it. It completes a sentence. */
export function doubtNumeral(numeral: Numeral, sides: Signed): string | undefined {
  const { digits, fraction, beforeSlash } = numeral;
  const { before, after, negative } = sides;
  // Swiss and German prices: "Fr. -.50", "-,50 €".
  if (negative && (/Fr|CHF/.test(before + after) ? /^[.,]\d\d$/ : /^,\d\d$/).test(digits)) {
    return "has a dash that may be a minus sign or a zero; write the zero";
  }
  if (!fraction) return undefined;
  if (/^[۰-۹]+\/[۰-۹]+$/.test(numeral.text)) return "has a slash, which marks decimals in Persian; write ٫";
  if (/^-?(?:nd|rd|th)s?\b/i.test(after)) return "has an ordinal's ending on its fraction; leave the ending out";
  // With no unit, or the unit 1, there is nothing that could come in pairs.
  if (!beforeSlash || /^\s*1?$/.test(after)) return undefined;
  const text = `${fraction.join("/")} ${after.trim()}`;
  const isSure = numeral.text.includes("⁄") || isMeasuredSo(Number(fraction[0]), Number(fraction[1]));
  const pair = PAIRS.find(([pattern]) => pattern.test(text))?.[1];
  return pair ?? (isSure ? undefined : "may be two values, and not a fraction; write one number");
}

/** `3/8 in` and `5/4 in` are amounts. `16/20 lb` is a size, and `11/4 cups` has lost a space. Dividing refuses a zero. */
function isMeasuredSo(above: number, below: number): boolean {
  if (above === 1 || below === 0) return true;
  if (above < below) return below <= 10 || FINE_DENOMINATORS.test(`${below}`);
  return above < 10 || (below === 4 && above % 2 === 0);
}
