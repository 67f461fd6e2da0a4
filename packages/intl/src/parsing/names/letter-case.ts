// Which of a language's names and of the published symbols a text may be, by its letter case.
import { quote } from "@qty/core/toolkit";
import { doubtSpelling, withDoubt } from "../doubt.js";
import { isExact } from "../rank.js";
import { factorsOf, findSymbol, findSymbolsInOtherCase, hasFarPrefix, hasPrefix } from "./catalogue.js";
import type { Lexicon } from "./lexicon.js";
import type { Entry } from "./name-index.js";

/** The language's names that a text equals. */
export interface FoundNames {
  readonly exact: readonly Entry[];
  /** Those that differ from it in letter case or dots. */
  readonly otherCase: readonly Entry[];
}

/** The letters that are one prefix in capitals and another in lower case, in any language's symbols. */
const PAIRED_PREFIXES = "mMpPzZyYrRqQ";

/** Joins the language's names with the published symbols. The text is one of those only if it `mayBeSymbol`. */
export function withSymbols(typed: string, found: FoundNames, mayBeSymbol: boolean, lexicon: Lexicon): Entry[] {
  const { exact, otherCase } = found;
  const symbol = mayBeSymbol ? findSymbol(typed) : undefined;
  const changesPrefix = (entry: Entry): boolean => hasOtherPrefix(typed, entry, lexicon);
  const cause = `has ${quote(typed)}, in which the letter case of the prefix matters; write the name in full`;
  // A unit with a changed prefix is only ever a candidate to name in an error.
  const guarded = (entry: Entry): Entry =>
    withDoubt(entry, changesPrefix(entry) ? { cause, settledBy: "nothing" } : undefined);

  if (!symbol) {
    const folded = mayBeSymbol && exact.length === 0 ? findSymbolsInOtherCase(typed) : [];
    // The language's names come first, but a capital K is as likely kilo's: "KN".
    const kilos = folded.filter(({ unit }) => typed[0] === "K" && unit.startsWith("kilo"));
    const symbols =
      otherCase.length === 0 ? folded : kilos.map((kilo): Entry => ({ ...kilo, source: "nameInOtherCase" }));
    const others = [...otherCase, ...symbols.filter((entry) => isLikelySlip(typed, entry))];
    return [...exact, ...others.filter((entry) => !exact.some(isExact) || !changesPrefix(entry)).map(guarded)];
  }

  const ownNames = otherCase.filter(
    ({ source, name, unit }) => source === "nameInOtherCase" && findSymbol(name.trim())?.unit !== unit,
  );
  if (hasFarPrefix(symbol.unit) && !exact.some((entry) => isExact(entry) && entry.unit !== symbol.unit)) {
    // If `only` lets both pass, German "Tl" is the teaspoon and no teralitre.
    const far: Entry = { ...symbol, source: ownNames.every(changesPrefix) ? "shared" : "farMultiple" };
    const meant = otherCase.map((entry): Entry => ({ ...guarded(entry), source: "shared" }));
    return [
      withDoubt(far, doubtSpelling(typed, "only")),
      ...meant.map((e) => withDoubt(e, doubtSpelling(typed, "kind"))),
    ];
  }

  // French "mo" is a month by the table, and the megabyte to anyone who types it. So is German "ps" the horsepower.
  const isConfirmed = [...exact, ...otherCase].some(({ unit }) => unit === symbol.unit);
  const isRival = ({ name }: Entry): boolean =>
    !isConfirmed && (!hasPrefix(symbol) || (typed === typed.toLowerCase() && name === name.toUpperCase()));
  const rivals = ownNames.filter(isRival).map((entry) => guarded({ ...entry, source: "symbol" }));
  // Where no prefix is at stake, `only` may still ask for the other case: "8 H" as hours.
  const harmless = hasPrefix(symbol) ? [] : otherCase.filter((entry) => !hasPrefix(entry));
  return [...exact, symbol, ...rivals, ...harmless];
}

/** People get the case of kilo, milli and mega wrong, and that of other prefixes only in a long symbol. */
function isLikelySlip(typed: string, { name, unit }: Entry): boolean {
  const isRarelyMistyped = /^(?:giga|tera|nano|micro)$/.test(factorsOf(unit)[0]?.prefix ?? "");
  return (name[0] === typed[0] || /^m|.{5}/.test(name) || !isRarelyMistyped) && !hasFarPrefix(unit);
}

/** Whether taking `typed` for the name of `entry` would change a prefix, as `Mbar` for `mbar` does. */
function hasOtherPrefix(typed: string, entry: Entry, { nouns, shortPrefixes }: Lexicon): boolean {
  const name = entry.name.trim();
  const isPrefix = (letter: string): boolean =>
    PAIRED_PREFIXES.includes(letter) || shortPrefixes.some(({ before }) => before === letter);
  const [own, given] = [name.charAt(0), typed.charAt(0)];
  if (own === given || !isPrefix(own) || !isPrefix(given) || !hasPrefix(entry)) return false;
  // "Milliliters" and "MMHG" start with such a letter too, but what follows it is no unit.
  const stem = /^\p{L}*/u.exec(name.slice(1))?.[0] ?? "";
  return [...nouns.find(stem), findSymbol(stem)].some((unit) => unit && !hasPrefix(unit));
}
