import { type Quantity, QuantityError } from "@qty/core";
import type { Tokenizer } from "@qty/core/grammar";
import { attempt, memoize, quote } from "@qty/core/toolkit";
import { compare, isCompatible, type Units } from "@qty/units";
import { rangeSymbols } from "../numbers/range-signs.js";
import { ROUND_COUNT } from "./lookalikes.js";
import { normalize } from "./text.js";

/** The two ends of a range, in the order in which they were written. */
export type QuantityRange = [start: Quantity, end: Quantity];

/** What reading a range needs of a parser. Its texts are normalised. */
export interface EndReader {
  /** The tags for `Intl`, joined with spaces. */
  readonly tags: string;
  readonly tokenize: Tokenizer;
  readonly units: Pick<Units, "compare" | "isCompatible"> | undefined;
  /** The units that a text most likely has, `"1"` among them. It may be mixed only if `mayBeMixed`. */
  readonly unitsOf: (text: string, mayBeMixed: boolean) => string[];
  readonly parse: (text: string) => Quantity;
}

const MAX_RANGE_LENGTH = 250;
const MAX_RANGE_NUMERALS = 16;
const MAX_CUTS = 10;

/** "From" and "to", by language. */
const WORDS: Readonly<Record<string, readonly [from: string, to: string]>> = {
  cs: ["od", "do|až"],
  da: ["fra", "til"],
  de: ["von", "bis"],
  en: ["from", "to"],
  es: ["de|desde", "a|hasta"],
  fr: ["de", "à"],
  it: ["da", "a"],
  ja: ["", "から"],
  nb: ["fra", "til"],
  nl: ["van", "tot|à"],
  no: ["fra", "til"],
  pl: ["od", "do"],
  pt: ["de", "a|até"],
  ru: ["от", "до"],
  sv: ["från", "till"],
  uk: ["від", "до"],
  zh: ["从|從", "至|到"],
};

const patternsOf: (tags: string) => { from: RegExp; to: RegExp } = memoize((tags) => {
  const [from = "", to = "(?!)"] = WORDS[tags.replace(/[- ].*/, "")] ?? [];
  const word = (words: string): string => (/\p{LC}/u.test(words) ? `(?<!\\p{L})(?:${words})(?!\\p{L})` : words);
  return {
    from: new RegExp(`^(?:${word(from)})`, "iu"),
    to: new RegExp(`(?![⁻])\\p{Dash}|[~…]|\\.{2,3}|${word(to)}`, "giu"),
  };
}, 64);

type Ends = [left: string, right: string];

/** The ways to cut a text in two at a dash or a "to", but for the dash of an exponent or of "12,-". */
function cutsOf(whole: string, { tags, tokenize }: EndReader): Ends[] {
  const { from, to } = patternsOf(tags);
  const text = whole.replace(from, "").trim();
  if (text.length > MAX_RANGE_LENGTH) return [];
  const decimals = tokenize(text, MAX_RANGE_NUMERALS).filter(({ fraction }) => !fraction);
  return Array.from(text.matchAll(to))
    .filter(({ index }) => !decimals.some(({ start, end }) => start <= index && index < end))
    .map(({ index, 0: dash }): Ends => [text.slice(0, index).trim(), text.slice(index + dash.length).trim()])
    .filter(([left, right]) => left && right)
    .slice(0, MAX_CUTS);
}

/** The full text of each end. What stands only before the first number, or only after the last, belongs to both. */
function completeEnds([left, right]: Ends, reader: EndReader): Ends | undefined {
  const unitsOf = (text: string, mayBeMixed: boolean): string[] =>
    reader.unitsOf(text, mayBeMixed).filter((unit) => unit !== "1");
  const candidates = (own: string, shared: readonly string[]): [text: string, units: string[]][] => {
    const ownUnits = unitsOf(own, true);
    // An end with a unit of its own may still share an outer part, such as "per day". A bare number shares all.
    const texts = /[\p{L}\p{Sc}°]/u.test(own) ? shared : shared.slice(0, 1);
    return [[own, ownUnits], ...texts.map((text): [string, string[]] => [text, unitsOf(text, false)])];
  };
  const starts = candidates(
    left,
    suffixesOf(right, reader).map((suffix) => left + suffix),
  );
  const ends = candidates(
    right,
    prefixesOf(left, reader).map((prefix) => prefix + right),
  );
  const fits = reader.units?.isCompatible ?? isCompatible;
  for (const [start, startUnits] of starts) {
    const [end] = ends.find(([, units]) => units.some((unit) => startUnits.some((other) => fits(unit, other)))) ?? [];
    if (end !== undefined) return [start, end];
  }
  return [left, right].every((end) => reader.unitsOf(end, true).length > 0) ? [left, right] : undefined;
}

/** Where a name may end: not inside a word, nor before its power. Scripts without capitals leave no spaces. */
const INSIDE_NAME = /^(?:\p{LC}{2}|.[\p{N}\p{M}.^])$/u;

/** What follows the last end's number, and then each tail of that. */
function suffixesOf(right: string, { tokenize }: EndReader): string[] {
  const [numeral] = tokenize(right, 1);
  // The slash of "3/100 g" starts a rate.
  const { start = 0, end = right.length } =
    (ROUND_COUNT.test(numeral?.fraction?.[1] ?? "") && numeral?.beforeSlash) || numeral || {};
  const after = right.slice(0, start).includes("(") ? right.slice(end).replace(")", "") : right.slice(end);
  return Array.from(after.split(""), (_, index) => index)
    .filter(
      (index) => index === 0 || (after[index - 1] !== " " && !INSIDE_NAME.test(after.slice(index - 1, index + 1))),
    )
    .map((index) => after.slice(index));
}

/** What leads the first end's number without its sign, and then each head of that. */
function prefixesOf(left: string, { tokenize }: EndReader): string[] {
  const start = tokenize(left, MAX_RANGE_NUMERALS).at(-1)?.start ?? 0;
  const before = left.slice(0, start).replace(/(?<!\p{L})[-+−(]|[-+−(](?!\p{Ll})/gu, "");
  return Array.from(before.split(""), (_, index) => before.length - index)
    .filter((length) => before[length] !== " " && !INSIDE_NAME.test(before.slice(length - 1, length + 1)))
    .map((length) => before.slice(0, length));
}

/** Whether a text that is not one quantity has two ends that can be read. */
export function isRange(text: string, reader: EndReader): boolean {
  // Without such ends `readRange` would parse the whole text, whose error asks this again.
  return cutsOf(text, reader).some((cut) => completeEnds(cut, reader)) && attempt(() => readRange(text, reader)).ok;
}

export function readRange(text: string, reader: EndReader): QuantityRange {
  const isReadable = (part: string): boolean => reader.unitsOf(part, true).length > 0;
  const cuts = isReadable(text) ? [] : cutsOf(text, reader);
  const ranges = cuts.flatMap((cut) => {
    const ends = completeEnds(cut, reader);
    return ends ? [ends.map(reader.parse) as QuantityRange] : [];
  });
  const [range, ...others] = ranges;
  if (others.some((other) => `${other}` !== `${range}`)) {
    throw new QuantityError("AMBIGUOUS", `${quote(text)} can be cut into a range in more than one way`);
  }
  if (range) return checkEnds(text, range, reader);

  // The fault is in an end, whose own error says more.
  const [ends] = cuts.filter((cut) =>
    cut.every((end) => /\p{N}/u.test(end) && end.includes("(") === end.includes(")")),
  );
  for (const end of ends?.reverse() ?? []) reader.parse(end);
  // `formatRange` writes one value for equal ends, and marks it if they were only rounded alike.
  const unmarked = text.replace(normalize(rangeSymbols(reader.tags.replace(/ .*/, "")).approximately), "").trim();
  const quantity = reader.parse(!ends && !isReadable(text) && isReadable(unmarked) ? unmarked : text);
  return [quantity, quantity];
}

function checkEnds(text: string, range: QuantityRange, { tags, tokenize, units }: EndReader): QuantityRange {
  const [start, end] = range;
  const ambiguous = (cause: string): QuantityError => new QuantityError("AMBIGUOUS", `${quote(text)} ${cause}`);
  if (start.unit !== end.unit) {
    if (start.unit === "1" || end.unit === "1") {
      throw new QuantityError("UNIT_MISMATCH", `One end of ${quote(text)} has no unit; write it at both`);
    }
    if (!(units?.isCompatible ?? isCompatible)(start, end)) {
      const message = `The ends of ${quote(text)} are in ${quote(start.unit)} and ${quote(end.unit)}, which do not convert`;
      throw new QuantityError("UNIT_MISMATCH", message);
    }
  }
  const [first, ...later] = tokenize(text, MAX_RANGE_NUMERALS);
  if (/^[^eE×x*·]+$/.test(first?.text ?? "") && later.some((numeral) => /[×x*·]/i.test(numeral.text))) {
    throw ambiguous("has a power of ten that may be on one end or on both; write it at both");
  }
  const order = attempt(() => (units?.compare ?? compare)(start, end));
  if (!order.ok || order.value <= 0) return range;
  if (start.unit !== end.unit) throw ambiguous("goes down and changes its unit, so it may be one mixed quantity");
  // "750-1.5 L" has lost a unit, and "1990-95" two digits. A word or the formatter's own dash is meant as it stands.
  if (/\p{N} ?- ?\p{N}/u.test(text) && rangeSymbols(tags.replace(/ .*/, "")).tight.trim() !== "-") {
    throw ambiguous("goes down, so its first end may be in another unit; write the unit at both");
  }
  return range;
}
