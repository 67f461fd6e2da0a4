import { QuantityError } from "../error.js";
import { memoize } from "../toolkit/memoize.js";
import { quote } from "../toolkit/quote.js";
import { canonicalUnit } from "./algebra.js";
import { invalidUnit, startsWithNumeral } from "./grammar.js";

/** What follows the number in a quantity's text, from the space on, and the canonical unit that it names. */
interface Suffix {
  readonly codes: readonly number[];
  readonly unit: string;
}

const SLOTS = 1024;
/** Codes take eight times the room of their text, so a longer suffix gets none, and is found through its text. */
const MAX_CODES = 64;
/** Direct-mapped and matched in place, so that reading a known unit cuts no substring. */
const recentSuffixes: (Suffix | undefined)[] = Array(SLOTS);

const parseSuffix: (text: string) => Suffix = memoize((text) => {
  const written = text.trim();
  if (startsWithNumeral(written)) throw invalidUnit(written, "starts with a numeral, so it needs parentheses");
  const codes = text.length > MAX_CODES ? [] : text.split("").map((char) => char.charCodeAt(0));
  return { codes, unit: written ? canonicalUnit(written) : "1" };
});

/** The canonical unit in `text`, whose number ends at `start`. */
export function readUnitSuffix(text: string, start: number): string {
  const length = text.length - start;
  if (length === 0) return "1";
  const slot = (length * 149 + text.charCodeAt(text.length - 1) * 23 + text.charCodeAt(start + 1)) & (SLOTS - 1);
  const recent = recentSuffixes[slot];
  if (recent !== undefined && recent.codes.length === length) {
    const { codes } = recent;
    let index = 0;
    while (index < length && codes[index] === text.charCodeAt(start + index)) index++;
    if (index === length) return recent.unit;
  }
  return readNewSuffix(text, start, slot);
}

function readNewSuffix(text: string, start: number, slot: number): string {
  if (!/\s/.test(text.charAt(start))) {
    throw new QuantityError(
      "INVALID_NUMBER",
      `Expected a number, a space and a unit, not ${quote(text)}; decode in @qty/format reads looser text`,
    );
  }
  const suffix = parseSuffix(text.slice(start));
  recentSuffixes[slot] = suffix;
  return suffix.unit;
}

/** What follows the number in the text of a quantity with this canonical unit. */
export const writeUnitSuffix: (unit: string) => string = memoize((unit) =>
  unit === "1" ? "" : startsWithNumeral(unit) ? ` (${unit})` : ` ${unit}`,
);
