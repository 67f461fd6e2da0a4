// Exact spelling first: which of a language's names and of the published symbols a text may be, by its letter case.
import { quote } from "@qty/core/toolkit";
import { doubted, isExact, type Match, RANK } from "../match.js";
import { factorsOf, findSymbol, findSymbolsInOtherCase } from "./catalogue.js";
import type { Lexicon } from "./lexicon.js";
import type { Entry } from "./name-index.js";
import { hasFarPrefix, rareSpelling } from "./rare.js";

/** What the indexes hold for one text. */
export interface Spellings {
  readonly typed: string;
  /** The language's names that are spelled so. */
  readonly exact: readonly Entry[];
  /** Those that differ in letter case or dots. */
  readonly otherCase: readonly Entry[];
  /** The published symbol that is spelled so. */
  readonly symbol: Entry | undefined;
  /** Whether the text stands where a symbol could. */
  readonly maybeSymbol: boolean;
}

/** The letters that are one prefix in capitals and another in lower case, in any language's symbols. */
const PAIRED_PREFIXES = "mMpPzZyYrRqQ";

export function weighSpellings(spellings: Spellings, lexicon: Lexicon): Match[] {
  const { typed, exact, otherCase, symbol, maybeSymbol } = spellings;
  const isChanged = (entry: Entry): boolean => changesPrefix(typed, entry, lexicon);
  const cause = `has ${quote(typed)}, in which the letter case of the prefix matters; write the name in full`;
  // A changed prefix is only ever a candidate to name in an error.
  const guarded = (entry: Entry): Match => doubted(entry, isChanged(entry) ? { cause, settles: false } : undefined);
  if (!symbol) {
    const folded = maybeSymbol && exact.length === 0 ? findSymbolsInOtherCase(typed) : [];
    // The language's names come first, but a capital K is as likely kilo's: "KN".
    const kilos = folded.filter(({ unit }) => typed[0] === "K" && unit.startsWith("kilo"));
    const symbols = otherCase.length === 0 ? folded : kilos.map((entry) => ({ ...entry, rank: RANK.otherCase }));
    const others = [...otherCase, ...symbols.filter((entry) => isLikelySlip(typed, entry))];
    return [...exact, ...others.filter((entry) => !exact.some(isExact) || !isChanged(entry)).map(guarded)];
  }

  const ownNames = otherCase.filter(
    ({ rank, name, unit }) => rank === RANK.otherCase && findSymbol(name.trim())?.unit !== unit,
  );
  if (hasFarPrefix(symbol.unit) && !exact.some((entry) => isExact(entry) && entry.unit !== symbol.unit)) {
    // If `only` lets both pass, German "Tl" is the teaspoon and no teralitre.
    const rank = ownNames.some((entry) => !isChanged(entry)) ? RANK.farPrefix : RANK.rare;
    const meant = otherCase.map((entry) => ({ ...guarded(entry), rank: RANK.rare }));
    return [{ ...symbol, rank }, ...meant].map((match) => doubted(match, rareSpelling(typed)));
  }

  // French "mo" is a month by the table, and the megabyte to anyone who types it. So is German "ps" the horsepower.
  const isConfirmed = [...exact, ...otherCase].some(({ unit }) => unit === symbol.unit);
  const isRival = ({ name }: Entry): boolean =>
    !hasPrefix(symbol) || (typed === typed.toLowerCase() && name === name.toUpperCase());
  const rivals = isConfirmed ? [] : ownNames.filter(isRival).map((entry) => guarded({ ...entry, rank: RANK.symbol }));
  // Where no prefix is at stake, `only` may still ask for the other case: "8 H" as hours.
  const harmless = hasPrefix(symbol) ? [] : otherCase.filter((entry) => !hasPrefix(entry));
  return [...exact, symbol, ...rivals, ...harmless];
}

export function hasPrefix({ unit }: Match): boolean {
  return factorsOf(unit).some(({ prefix }) => prefix !== undefined);
}

/** A short symbol whose prefix is in the wrong case is seldom meant, unless that is kilo's or has a twin to name. */
function isLikelySlip(typed: string, { name, unit }: Entry): boolean {
  const keepsPrefix =
    name[0] === typed[0] ||
    /^m|.{5}/.test(name) ||
    !/^(?:giga|tera|nano|micro)$/.test(factorsOf(unit)[0]?.prefix ?? "");
  return keepsPrefix && !hasFarPrefix(unit);
}

/** Whether taking `typed` for the name of `entry` would change a prefix, as `Mbar` for `mbar` does. */
function changesPrefix(typed: string, entry: Entry, { nouns, shortPrefixes }: Lexicon): boolean {
  const name = entry.name.trim();
  const isPrefix = (letter: string): boolean =>
    PAIRED_PREFIXES.includes(letter) || shortPrefixes.some(({ before }) => before === letter);
  const [own, given] = [name.charAt(0), typed.charAt(0)];
  if (own === given || !isPrefix(own) || !isPrefix(given) || !hasPrefix(entry)) return false;
  // "Milliliters" and "MMHG" start with such a letter too, but what follows it is no unit.
  const stem = /^\p{L}*/u.exec(name.slice(1))?.[0] ?? "";
  return [...nouns.find(stem), findSymbol(stem)].some((unit) => unit && !hasPrefix(unit));
}
