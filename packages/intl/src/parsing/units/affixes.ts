// One name with what may be attached to it: a prefix, a power word, or dots between its letters.
import { doubtSpelling, withDoubt } from "../doubt.js";
import { factorsOf, hasFarPrefix, hasPrefix, readIdentifier } from "../names/catalogue.js";
import type { Wrapper } from "../names/lexicon.js";
import type { NameLookup } from "../names/lookup.js";
import type { Match } from "../names/name-index.js";
import { isExact } from "../rank.js";
import { isMultipleInUse, takesPrefix } from "../rules/everyday.js";
import { fold } from "../text.js";

const INTERNATIONAL_PREFIX = /^(?:da|[qryzafpnμmcdhkMGTPEZYRQ])$/;
const BINARY = /bi$/;
const LARGE = /^(?:kilo|mega|giga|tera|peta|exa|zetta|yotta|ronna|quetta)$/;

/** A noun, perhaps with a prefix, and then perhaps with a power word. English comes after the language's own words. */
export function readWord(text: string, below: boolean, names: NameLookup): readonly Match[] {
  const { prefixes, powers, tag } = names.lexicon;
  const prefixed = (word: string): readonly Match[] => {
    const nouns = names.noun(word, below);
    if (nouns.some(isExact)) return nouns;
    const symbols = withShortPrefix(word, names);
    // "Mbar" is the millibar with a wrong capital, or the megabar as it stands.
    if (nouns.length > 0) return [...nouns, ...symbols.map((match) => withDoubt(match, doubtSpelling(word, "kind")))];
    const multiples = unwrap(word, prefixes, tag)
      // A small letter after a prefix is more likely the rest of some word, but for the tonne's.
      .filter(([, stem]) => !/^[a-su-z]$/.test(stem))
      .flatMap(([prefix, stem]) => names.noun(stem, below).flatMap((match) => attach(prefix, match, word)));
    return orElse(multiples, () => symbols);
  };
  const english = (word: string): readonly Match[] => {
    const identifier = readIdentifier(word, below);
    return identifier && (identifier.isSetPhrase || !/[-_]/.test(word)) ? names.weigh(word, [identifier], true) : [];
  };
  const raised = (): Match[] =>
    unwrap(text, powers, tag).flatMap(([power, stem]) =>
      orElse(prefixed(stem), () => english(stem)).flatMap((match) => attach(power, match, text)),
    );
  return orElse(orElse(prefixed(text), raised), () => english(text));
}

function orElse(matches: readonly Match[], findOthers: () => readonly Match[]): readonly Match[] {
  return matches.length > 0 ? matches : findOthers();
}

/** The wrappers that fit, each with what it surrounds. That is cut from the text itself, as a symbol's case matters. */
function unwrap(text: string, wrappers: readonly Wrapper[], tag: string): [id: string, stem: string][] {
  const folded = fold(text, tag);
  // Folding drops dots, so a wrapper may be a little longer in the text.
  const lengthOf = (wrapper: string, cut: (length: number) => string): number | undefined =>
    [0, 1, 2].map((dots) => wrapper.length + dots).find((length) => fold(cut(length), tag).trim() === wrapper);
  return wrappers.flatMap(({ before, after, id }): [string, string][] => {
    if (!folded.startsWith(before) || !folded.endsWith(after)) return [];
    const start = lengthOf(before, (length) => text.slice(0, length)) ?? text.length;
    const end = lengthOf(after, (length) => text.slice(text.length - length)) ?? text.length;
    const stem = text.slice(start, text.length - end).replace(/^[ .-]+| +$/g, "");
    return stem ? [[id, stem]] : [];
  });
}

/** Only a single unit takes a power word: "square kilowatt-hours" squares the kilowatt. A few products take a prefix. */
function attach(affix: string, match: Match, typed: string): Match[] {
  const { unit, isApps } = match;
  const isPower = affix.endsWith("-");
  const count = takesPrefix(unit) && !isPower ? factorsOf(unit).length : 1;
  const whole = unit === "hour-ampere" ? `hour-${affix}ampere` : affix + unit;
  // The app's `foot` is no part of the built-in `square-foot`.
  if (isApps || factorsOf(unit).length !== count || factorsOf(whole).length !== count) return [];
  // "Cum" is the cubic metre, but "cut" is no cubic tonne.
  const isSure = isPower ? unit === "meter" || !/^[a-z]{3}$/i.test(typed) : takesPrefix(unit, affix);
  return [withDoubt({ ...match, unit: whole }, isSure ? undefined : doubtSpelling(typed, "unit"))];
}

/**
 * The language's own symbols with its own prefixes: "МВт", "Kio". Short Latin ones are left to the symbol table, since
 * nearly any two letters would do: "dB" is no decibyte, and "pH" no picohenry.
 */
function withShortPrefix(text: string, names: NameLookup): Match[] {
  const { shortPrefixes, nouns } = names.lexicon;
  const multiples = shortPrefixes.flatMap(({ before, after, id }) => {
    if (!text.startsWith(before) || !text.endsWith(after) || before + after === "") return [];
    const stem = text.slice(before.length, text.length - after.length).trim();
    const isShortLatin = INTERNATIONAL_PREFIX.test(before) && /^(?: |[A-Za-z.]{1,2}$)/.test(text.slice(before.length));
    const fits = ({ unit }: Match): boolean =>
      unit === "byte" || unit === "bit"
        ? BINARY.test(id) || (LARGE.test(id) && text !== `${before}t`)
        : takesPrefix(unit) && !BINARY.test(id) && !isShortLatin;
    const units = names.besideDefinitions(stem, nouns.findExact(stem).filter(isExact).filter(fits));
    return units.flatMap((match) => attach(id, match, text));
  });
  return multiples.map((match) => {
    if (hasFarPrefix(match.unit)) return withDoubt(match, doubtSpelling(text, "only"));
    return withDoubt(match, isMultipleInUse(match.unit) ? undefined : doubtSpelling(text, "unit"));
  });
}

/** "m.p.h." and "h.p.". Two letters must be exact and hold no prefix, or `m.s` would be a millisecond. */
export function readInitialism(text: string, below: boolean, names: NameLookup): readonly Match[] {
  if (!/^(?:\p{L}\.)+\p{L}\.?$/u.test(text)) return [];
  const letters = text.replaceAll(".", "");
  return names.noun(letters, below).filter((match) => !hasPrefix(match) && (letters.length > 2 || isExact(match)));
}
