import { foldToAscii } from "./characters.js";
import type { Separators } from "./numeral.js";
import { readPower } from "./power.js";

/** How a reader's numbers differ from those of another. */
export interface NumberSyntax {
  /** Every way in which they may be punctuated. */
  readonly separators: readonly Separators[];
  /** Zero to nine, if Unicode does not count them as digits. Those of every script are read anyway. */
  readonly digits?: readonly string[] | undefined;
  /** What the language writes in place of `E`. `E` and `×10^` are read anyway. */
  readonly exponents?: readonly string[] | undefined;
  /** Whether a mark with no digit after it is part of the number, as in `5. kg`. */
  readonly trailingMark?: boolean | undefined;
}

/** An unsigned number in a text. Its separators have no meaning until `readNumeral` gives them one. */
export interface Numeral {
  /** As it was typed. */
  readonly text: string;
  /** The index of its first character. */
  readonly start: number;
  /** The index after its last character. */
  readonly end: number;
  /** Its digits in ASCII, with their separators. Of a fraction, the whole part or `""`. */
  readonly digits: string;
  /** The power of ten that follows the digits, or 0. */
  readonly exponent: number;
  /** The digits above and below the line of a fraction. */
  readonly fraction: readonly [numerator: string, denominator: string] | undefined;
  /** The number before the slash of a simple fraction. After a currency that is the amount: `$2/100 g` is a rate. */
  readonly beforeSlash: Numeral | undefined;
}

/** Finds the first `limit` numerals of a text. What lies between them is signs and units. */
export type Tokenizer = (text: string, limit: number) => Numeral[];

type Fraction = [numerator: string, denominator: string];

const RAISED = "[⁰¹²³⁴-⁹]";
const FRACTION = String.raw`(?:(\d+)[ -])?(\d+/\d+)(?![\d/]|[.,٫٬]\d)`;
const FRACTION_SIGN = String.raw`(?:(\d+)[ -]?)?([¼-¾⅐-⅞]|(?<!${RAISED})${RAISED}+/[₀-₉]+)`;

/** Makes the tokenizer of a syntax. It reads decimals, exponents, fractions, mixed fractions and fraction signs. */
export function createTokenizer(syntax: NumberSyntax): Tokenizer {
  const pattern = new RegExp(`${FRACTION}|${FRACTION_SIGN}|${decimalPattern(syntax)}`, "gu");
  return (text, limit) => {
    const folded = foldToAscii(text, syntax.digits);
    // A digit outside the basic plane takes two places in the text, and one in its copy.
    const indexInText = (index: number): number =>
      folded.length === text.length ? index : [...text].slice(0, [...folded.slice(0, index)].length).join("").length;
    const numerals: Numeral[] = [];
    pattern.lastIndex = 0;
    while (numerals.length < limit) {
      const match = pattern.exec(folded);
      if (!match) break;
      const [written, whole, slashed, wholeBeforeSign, sign, digits, afterLetter, afterTen] = match;
      const start = indexInText(match.index);
      const cut = (
        length: number,
        ascii: string,
        exponent: number = 0,
        fraction?: Fraction,
        beforeSlash?: Numeral,
      ): Numeral => {
        const end = indexInText(match.index + length);
        return { text: text.slice(start, end), start, end, digits: ascii, exponent, fraction, beforeSlash };
      };
      // Unicode decomposes ¾ into 3, a fraction slash and 4.
      const fraction = (slashed ?? sign?.normalize("NFKD"))?.split(/[/⁄]/) as Fraction | undefined;
      const beforeSlash = fraction && slashed && !whole ? cut(fraction[0].length, fraction[0]) : undefined;
      const power = afterLetter ?? afterTen;
      const ascii = digits ?? whole ?? wholeBeforeSign ?? "";
      numerals.push(cut(written.length, ascii, power ? readPower(power) : 0, fraction, beforeSlash));
    }
    return numerals;
  };
}

/** It takes in any mark between digits, so that a misplaced one is an error and not the end of the number. */
function decimalPattern({ separators, digits, exponents = [], trailingMark }: NumberSyntax): string {
  const all = separators.map(({ decimal, groups }) => decimal + groups).join("");
  const mark = `[.,٫٬${escaped(all.replace(/[ ']/g, ""))}]`;
  // The dot of "Rs.500" and "S/.50" ends the currency.
  const leadingMark = String.raw`(?<![\p{L}\p{M}]/?|\.)[.,٫]`;
  // A space joins only a group of the whole part, because a name may start with a number: "5 10-летий".
  const spacing = separators.find(({ groups }) => groups.includes(" "));
  const size = spacing?.otherGroups[0];
  const earlier = size === spacing?.lastGroup ? "" : String.raw`(?: \d{${size}}){0,100}`;
  const spaced = spacing ? String.raw`(?:${earlier} \d{${spacing.lastGroup}}(?!\d))*` : "";
  const joiners = [
    // A dash may stand for no cents: "12,-", and also "99:-" and "500/-".
    trailingMark ? mark : String.raw`${mark}(?=\d|-+(?!\d))`,
    // Before fewer digits an apostrophe is the sign for feet.
    ...(all.includes("'") ? [String.raw`'(?=\d{3})`] : []),
  ];
  const run = String.raw`(?:${leadingMark}\d|\d+${spaced})(?:\d|${joiners.join("|")})*`;
  const letters = ["[eE]", ...exponents.map((symbol) => escaped(foldToAscii(symbol, digits)))].join("|");
  const timesTen = String.raw` ?[×xX*·⋅] ?10(\^[+-]?\d+|[⁻⁺]?${RAISED}+)`;
  return String.raw`(${run})(?:(?:${letters})([+-]?\d+)|${timesTen}|(?<=[.,])-+|[/:]-(?!\d))?`;
}

function escaped(text: string): string {
  return Array.from(text, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`).join("");
}
