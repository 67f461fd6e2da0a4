import type { Signed } from "./sign.js";
import type { Numeral } from "./tokenizer.js";

/** Each is matched against the two numbers of a fraction, a space and what follows them. */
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
  const text = `${fraction.join("/")} ${after.trim()}`;
  return beforeSlash && PAIRS.find(([pattern]) => pattern.test(text))?.[1];
}
