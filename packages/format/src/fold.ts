const FULL_WIDTH_OFFSET = 0xfee0;

/** Each non-ASCII character that people use in numbers, and the ASCII one that it stands for. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Zs}/u, " "],
  [/\p{Dash}/u, "-"],
  [/[’‘ʼ´٬]/, "'"],
  [/[⁄∕]/, "/"],
  [/٫/, "."],
];

/** Marks that pasted text carries and nobody sees: byte order, text direction and zero-width spaces. */
export function stripInvisible(text: string): string {
  return text.replace(/[\p{Bidi_C}\u200b\u2060\ufeff]/gu, "");
}

/** An ASCII copy of `text` in which to look for the number. It has the same length, so the unit is cut from the original. */
export function foldToAscii(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (char) => {
    const code = char.charCodeAt(0);
    if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_OFFSET);
    if (isDigit(code)) return digitValue(code);
    // A superscript minus belongs to a power.
    return char === "⁻" ? char : (LOOKALIKES.find(([pattern]) => pattern.test(char))?.[1] ?? char);
  });
}

function isDigit(code: number): boolean {
  return /\p{Nd}/u.test(String.fromCharCode(code));
}

/** Unicode keeps each script's digits in a run from zero to nine. */
function digitValue(code: number): string {
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return `${(code - zero) % 10}`;
}
