import { QuantityError } from "../error.js";
import { checkText } from "../toolkit/text.js";

const FULL_WIDTH_OFFSET = 0xfee0;

/** Each non-ASCII character that people use in numbers, and the ASCII one that it stands for. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Zs}/u, " "],
  // Unicode counts these as dashes too, but one belongs to a power and the others mean "about" or "up to".
  [/(?![⁻〜〰⁓])\p{Dash}/u, "-"],
  [/[’‘ʼ´]/, "'"],
  [/[⁄∕]/, "/"],
];

/** Removes the marks that pasted text carries and nobody sees: byte order, text direction and zero-width spaces. */
export function stripInvisible(text: string): string {
  return text.replace(/[\p{Bidi_C}\u200b\u2060\ufeff]/gu, "");
}

/** Typed text, trimmed and without invisible marks. Throws unless it is a string within the limit, and not blank. */
export function cleanText(text: string): string {
  const clean = stripInvisible(checkText(text)).trim();
  if (clean === "") throw new QuantityError("EMPTY", "The text is blank");
  return clean;
}

/** A copy of `text` in which to look for numbers, with one character for each of its own. */
export function foldToAscii(text: string, digits: readonly string[] = []): string {
  return text.replace(/[\u0080-\u{10ffff}]/gu, (char) => {
    const code = char.codePointAt(0) as number;
    if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_OFFSET);
    if (isDigit(code)) return digitValue(code);
    if (digits.includes(char)) return `${digits.indexOf(char)}`;
    return LOOKALIKES.find(([pattern]) => pattern.test(char))?.[1] ?? char;
  });
}

function isDigit(code: number): boolean {
  return /\p{Nd}/u.test(String.fromCodePoint(code));
}

/** Unicode keeps each script's digits in a run from zero to nine. */
function digitValue(code: number): string {
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return `${(code - zero) % 10}`;
}
