import { attempt } from "../error.js";
import { Quantity } from "../quantity.js";
import { memoize } from "../toolkit/memoize.js";
import type { Separators } from "./numeral.js";

/** What the text around a number does to it. */
interface Frame {
  readonly unit: string;
  readonly negative: boolean;
}

/** A plain decimal in a text. */
interface Digits {
  readonly significand: number;
  readonly exponent: number;
  readonly end: number;
  readonly isGrouped: boolean;
}

/** The character codes of {@link Separators}. */
interface Codes {
  readonly decimal: number;
  readonly groups: readonly number[];
}

const [ZERO, NINE] = [48, 57];
/** What stands in for a decimal and for a mixed number, with its value. */
const SAMPLES = { decimal: ["7", "7"], mixed: ["7 1/2", "7.5"] } as const;
const MIXED_NUMBER = /(\d{1,6}) (\d{1,3})\/(\d{1,3})/y;
const PLACES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
const LONGEST_TEXT = 80;
const SPELLINGS: Readonly<Record<string, string>> = { " ": " \u00a0\u202f", "'": "'’" };

/** Text that could be more of the number, or hold another that is the amount. The power of `m3` can be neither. */
const JOINS_FROM_BEFORE = /\p{N}|[^\p{L}\p{Sc}\s(+−%-]$/u;
const JOINS_FROM_AFTER = /^[^\p{L}\p{Sc}\s%°/)]|^\P{L}*\p{N}|(?!(?<=[a-z])[23](?:$|\/))\p{Nd}/u;

/**
 * Makes a fast path for `read`. It applies to a short text whose only number is in ASCII digits, is a safe integer
 * without its separators, and is grouped in threes if at all; or is a mixed number such as `1 3/8`. For any other it
 * returns undefined.
 *
 * It learns what the text around the number means by giving `read` the same text around a sample, once. So `read` must
 * return undefined, or throw, for a sample if other numbers in its place could get another unit or sign. Ungrouped
 * digits go by the first of `separators` that allows them, and grouped ones must have one reading in all.
 */
export function createShortcut(
  separators: readonly Separators[],
  read: (text: string) => Quantity | undefined,
): (text: string) => Quantity | undefined {
  const ways = separators.map(toCodes);
  const framesAfter = framesOf(SAMPLES.decimal, read);
  const framesAfterNothing = framesAfter("");
  const mixedFramesAfter = framesOf(SAMPLES.mixed, read);
  const readMixed = (text: string, start: number): Quantity | undefined => {
    MIXED_NUMBER.lastIndex = start;
    const match = MIXED_NUMBER.exec(text);
    const [above, below] = [Number(match?.[2]), Number(match?.[3])];
    if (!match || above >= below) return undefined;
    const frame = mixedFramesAfter(text.slice(0, start))(text.slice(start + match[0].length));
    if (!frame) return undefined;
    const numerator = (Number(match[1]) * below + above) * (frame.negative ? -1 : 1);
    // Halves to 64ths end within six decimals, and then the product is still a safe integer.
    const places = PLACES.findIndex((power) => (above * power) % below === 0);
    return places < 0
      ? Quantity.fromParts(numerator, 0, frame.unit).div(below)
      : Quantity.fromParts((numerator * (PLACES[places] as number)) / below, 0 - places, frame.unit);
  };
  return (text) => {
    if (typeof text !== "string" || text.length > LONGEST_TEXT) return undefined;
    let start = 0;
    while (start < text.length && !isDigit(text.charCodeAt(start))) start++;
    const digits = scanAnyWay(text, start, ways);
    if (!digits) return readMixed(text, start);
    const frame = (start === 0 ? framesAfterNothing : framesAfter(text.slice(0, start)))(text.slice(digits.end));
    const { significand, exponent } = digits;
    return frame && Quantity.fromParts(frame.negative ? -significand : significand, exponent, frame.unit);
  };
}

function toCodes({ decimal, groups, lastGroup, otherGroups }: Separators): Codes {
  const spellings = Array.from(groups, (group) => SPELLINGS[group] ?? group).join("");
  const inThrees = lastGroup === 3 && otherGroups.includes(3);
  return { decimal: decimal.charCodeAt(0), groups: Array.from(inThrees ? spellings : "", (c) => c.charCodeAt(0)) };
}

/** By the text before the number, and then by the text after it. */
function framesOf(
  [sample, value]: readonly [string, string],
  read: (text: string) => Quantity | undefined,
): (before: string) => (after: string) => Frame | undefined {
  const learn = (before: string, after: string): Frame | undefined => {
    if (JOINS_FROM_BEFORE.test(before) || JOINS_FROM_AFTER.test(after)) return undefined;
    const result = attempt(() => read(before + sample + after));
    const found = result.ok ? result.value : undefined;
    return found?.abs().value === value ? { unit: found.unit, negative: found.isNegative() } : undefined;
  };
  return memoize((before) => memoize((after) => learn(before, after), 256), 32);
}

function scanAnyWay(text: string, start: number, ways: readonly Codes[]): Digits | undefined {
  let found: Digits | undefined;
  for (let index = 0; index < ways.length; index++) {
    const digits = scan(text, start, ways[index] as Codes);
    if (!digits) continue;
    if (found && (found.exponent !== digits.exponent || found.end !== digits.end)) return undefined;
    if (!digits.isGrouped) return digits;
    found = digits;
  }
  return found;
}

function scan(text: string, start: number, { decimal, groups }: Codes): Digits | undefined {
  let significand = 0;
  let group = 0;
  let point = -1;
  let runStart = start;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isDigit(code)) {
      significand = significand * 10 + (code - ZERO);
      continue;
    }
    if (end + 1 === text.length || !isDigit(text.charCodeAt(end + 1))) break;
    if (point >= 0 || (group !== 0 && end - runStart !== 3)) return undefined;
    if (code === decimal) point = end;
    else if (group === 0 && end - start <= 3 && text.charCodeAt(start) !== ZERO && groups.includes(code)) group = code;
    else if (group === 0 || code !== group) return undefined;
    runStart = end + 1;
  }
  const endsWell = end > start && (point >= 0 || group === 0 || end - runStart === 3);
  if (!endsWell || significand > Number.MAX_SAFE_INTEGER) return undefined;
  return { significand, exponent: point < 0 ? 0 : point + 1 - end, end, isGrouped: group !== 0 };
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}
