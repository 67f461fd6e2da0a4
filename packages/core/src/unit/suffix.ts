import { QuantityError } from "../error.js";
import { memoize } from "../toolkit/memoize.js";
import { quote } from "../toolkit/quote.js";
import { canonicalUnit } from "./algebra.js";
import { invalidUnit, startsWithNumeral } from "./grammar.js";

/** What follows the number in a quantity's text, from the space on, and the canonical unit that it names. */
interface Suffix {
  readonly text: string;
  readonly unit: string;
}

const SLOTS = 256;
/** Direct-mapped and matched in place, so that reading a known unit cuts no substring. */
const recentSuffixes: (Suffix | undefined)[] = Array(SLOTS);

const parseSuffix: (text: string) => Suffix = memoize((text) => {
  const written = text.trimStart();
  if (startsWithNumeral(written)) throw invalidUnit(written, "starts with a numeral, so it needs parentheses");
  return { text, unit: canonicalUnit(written) };
});

/** The canonical unit in the trimmed `text`, whose number ends at `start`. */
export function readUnitSuffix(text: string, start: number): string {
  const length = text.length - start;
  if (length === 0) return "1";
  const slot = (length * 37 + text.charCodeAt(text.length - 1) * 5 + text.charCodeAt(start + (length >> 1))) % SLOTS;
  const recent = recentSuffixes[slot];
  if (recent?.text.length === length) {
    let index = 0;
    while (index < length && recent.text.charCodeAt(index) === text.charCodeAt(start + index)) index++;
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

/** The text of a quantity with this number and canonical unit. */
export function appendUnit(number: string, unit: string): string {
  if (unit === "1") return number;
  return startsWithNumeral(unit) ? `${number} (${unit})` : `${number} ${unit}`;
}
