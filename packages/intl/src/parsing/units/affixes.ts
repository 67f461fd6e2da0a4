// One name with what may be attached to it: a prefix, a power word, or dots between its letters.
import { doubted, isExact, type Match } from "../match.js";
import { factorsOf } from "../names/catalogue.js";
import { readIdentifier } from "../names/identifier.js";
import type { Wrapper } from "../names/lexicon.js";
import type { NameLookup } from "../names/lookup.js";
import { hasFarPrefix, rareSpelling } from "../names/rare.js";
import { hasPrefix } from "../names/spelling.js";
import { fold } from "../text.js";

/** The units whose symbols take prefixes. */
const PREFIXABLE =
  /^(?:meter|gram|liter|second|tonne|ampere|kelvin|mole|candela|hertz|newton|pascal|joule|watt|coulomb|volt|farad|ohm|siemens|weber|tesla|henry|lumen|lux|becquerel|gray|sievert|katal|radian|bar|calorie|electronvolt|dalton|pixel|bit|byte|watt-hour|hour-ampere|newton-meter)$/;
const INTERNATIONAL_PREFIX = /^(?:da|[qryzafpnμmcdhkMGTPEZYRQ])$/;
const BINARY = /bi$/;
const LARGE = /^(?:kilo|mega|giga|tera|peta|exa|zetta|yotta|ronna|quetta)$/;

/** A noun, perhaps with a prefix, and then perhaps with a power word. English comes after the language's own words. */
export function readWord(text: string, below: boolean, names: NameLookup): readonly Match[] {
  const noun = (name: string): readonly Match[] => names.noun(name, below);
  const prefixed = (name: string): readonly Match[] =>
    firstOf(
      () => withRivals(noun(name), name, names),
      // A small letter after a prefix is more likely the rest of some word, but for the tonne's.
      () => unwrap(name, names.lexicon.prefixes, names.tag, (inner) => (/^[a-su-z]$/.test(inner) ? [] : noun(inner))),
      () => withShortPrefix(name, names),
    );
  const inAnyLanguage = (name: string): readonly Match[] =>
    firstOf(
      () => prefixed(name),
      () => english(name, names),
    );
  return firstOf(
    () => prefixed(text),
    () => unwrap(text, names.lexicon.powers, names.tag, inAnyLanguage),
    () => english(text, names),
  );
}

/** "Mbar" is the millibar with a wrong capital, or the megabar as it stands. */
function withRivals(nouns: readonly Match[], text: string, names: NameLookup): readonly Match[] {
  if (nouns.length === 0 || nouns.some(isExact)) return nouns;
  return [...nouns, ...withShortPrefix(text, names).map((match) => doubted(match, rareSpelling(text)))];
}

function firstOf(...searches: (() => readonly Match[])[]): readonly Match[] {
  for (const search of searches) {
    const matches = search();
    if (matches.length > 0) return matches;
  }
  return [];
}

function english(text: string, names: NameLookup): readonly Match[] {
  const { vocabulary } = names;
  const identifier = readIdentifier(text);
  const isFreeForm = identifier && vocabulary.units && !vocabulary.units.tryDescribeUnit(text).ok;
  return identifier && !isFreeForm && (identifier.isSetPhrase || !/[-_]/.test(text))
    ? names.weigh(text, [identifier], true)
    : [];
}

function unwrap(
  text: string,
  wrappers: readonly Wrapper[],
  tag: string,
  read: (inner: string) => readonly Match[],
): Match[] {
  const folded = fold(text, tag);
  return wrappers.flatMap(({ before, after, id }) => {
    const inner = folded.startsWith(before) && folded.endsWith(after) && inside(text, before, after, tag);
    return inner ? attach(id, read(inner)) : [];
  });
}

/** What a folded wrapper surrounds. It is cut from the text itself, as the letter case of a symbol matters. */
function inside(text: string, before: string, after: string, tag: string): string | undefined {
  // Folding drops dots, so the wrapper may be a little longer in the text.
  const lengthOf = (wrapper: string, cut: (length: number) => string): number | undefined =>
    [0, 1, 2].map((dots) => wrapper.length + dots).find((length) => fold(cut(length), tag).trim() === wrapper);
  const start = lengthOf(before, (length) => text.slice(0, length));
  const end = lengthOf(after, (length) => text.slice(text.length - length));
  if (start === undefined || end === undefined) return undefined;
  return text.slice(start, text.length - end).replace(/^[ .-]+| +$/g, "");
}

/** Only a single unit takes a power word: "square kilowatt-hours" squares the kilowatt. A few products take a prefix. */
function attach(affix: string, matches: readonly Match[]): Match[] {
  return matches.flatMap(({ unit, rank, doubt }) => {
    const count = PREFIXABLE.test(unit) && !affix.endsWith("-") ? factorsOf(unit).length : 1;
    const whole = unit === "hour-ampere" ? `hour-${affix}ampere` : affix + unit;
    return factorsOf(unit).length === count && factorsOf(whole).length === count ? { unit: whole, rank, doubt } : [];
  });
}

/**
 * The language's own symbols with its own prefixes: "МВт", "Kio". Short Latin ones are left to the symbol table, since
 * nearly any two letters would do: "dB" is no decibyte, and "pH" no picohenry.
 */
function withShortPrefix(text: string, { lexicon }: NameLookup): Match[] {
  return lexicon.shortPrefixes.flatMap(({ before, after, id }) => {
    if (!text.startsWith(before) || !text.endsWith(after) || before + after === "") return [];
    const stem = text.slice(before.length, text.length - after.length).trim();
    const isUnlikely = INTERNATIONAL_PREFIX.test(before) && /^(?: |[A-Za-z.]{1,2}$)/.test(text.slice(before.length));
    const fits = ({ unit }: Match): boolean =>
      unit === "byte" || unit === "bit"
        ? BINARY.test(id) || (LARGE.test(id) && text !== `${before}t`)
        : PREFIXABLE.test(unit) && !BINARY.test(id) && !isUnlikely;
    const matches = attach(id, lexicon.nouns.findExact(stem).filter(isExact).filter(fits));
    return matches.map((match) => doubted(match, hasFarPrefix(match.unit) ? rareSpelling(text) : undefined));
  });
}

/** "m.p.h." and "h.p.". Two letters must be exact and hold no prefix, or `m.s` would be a millisecond. */
export function readInitialism(text: string, below: boolean, names: NameLookup): readonly Match[] {
  if (!/^(?:\p{L}\.)+\p{L}\.?$/u.test(text)) return [];
  const letters = text.replaceAll(".", "");
  return names.noun(letters, below).filter((match) => !hasPrefix(match) && (letters.length > 2 || isExact(match)));
}
