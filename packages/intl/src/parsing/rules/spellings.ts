// When a name is sure to mean the unit that was found for it.

import { EVERY_LANGUAGE } from "../../generated/records.js";
import { isCurrency } from "../../locale/currencies.js";
import type { Language, LanguageRecord, Spellings } from "../../locale/language.js";
import { type Doubt, doubtSpelling, withDoubt } from "../doubt.js";
import { findSymbol, hasFarPrefix } from "../names/catalogue.js";
import type { Lexicon } from "../names/lexicon.js";
import type { Match } from "../names/name-index.js";
import { isExact } from "../rank.js";
import { isEverydayMultiple, isEverydayUnit, isMultipleInUse } from "./everyday.js";

/** An exact name is sure. A guess must give an everyday multiple, and from one or two letters an everyday unit. */
export function doubtGuess(name: string, match: Match, language: Language): Doubt | undefined {
  return isSure(name, match, language) ? undefined : doubtSpelling(name, "unit");
}

function isSure(typed: string, { unit, source, name = "" }: Match, language: Language): boolean {
  // A symbol that ends in a small letter may be an abbreviation that only happens to be one. `pL` is none.
  if (source === "symbol")
    return /\p{Lu}$/u.test(typed) || hasFarPrefix(unit) || isMultipleInUse(unit, language.usesLaboratorySymbols);
  if (isExact({ source }) || source === "identifier" || !/^\p{LC}{1,4}$/u.test(typed)) return true;
  const isSpelledSo = typed.length > 1 && name.trim().replaceAll(".", "") === typed;
  return isSpelledSo || (isEverydayMultiple(unit) && (typed.length > 2 || isEverydayUnit(unit)));
}

/**
 * Adds what people also mean by a name, from the `alsoMeans` of the language's record, and puts all in doubt. A field
 * then settles it only in favour of what people mean: `20 C` among temperatures, but no parsec for `5 pc`.
 */
export function withOtherMeanings(name: string, matches: readonly Match[], lexicon: Lexicon, isPart: boolean): Match[] {
  const { language, money } = lexicon;
  const local = meaningsIn(language, name, isPart);
  const meant = local ?? (lookUp(language.names, name) ? undefined : meaningsIn(EVERY_LANGUAGE, name, isPart));
  if (!meant) return [...matches];
  // `TL` is a spoon in German and the lira in Turkey, whatever is meant by it elsewhere.
  const isLanguagesOwn = (unit: string): boolean =>
    !local && !isCurrency(unit) && isEverydayUnit(unit) && unit !== findSymbol(name.replace(/\.$/, ""))?.unit;
  const isSureHere = ({ source, doubt, unit }: Match): boolean =>
    source === "name" && !doubt && (unit === money.home || isLanguagesOwn(unit));
  if (matches.some(isSureHere))
    return matches.map((match) => withDoubt(match, isSureHere(match) ? undefined : doubtSpelling(name, "only")));

  const others = matches
    .filter(({ unit }) => !meant.includes(unit))
    .map((match) => {
      // People do mean their initials for spans of time, such as the German `T` for days.
      const settledBy = /^(?:second|minute|hour|day|week|month|year)$/.test(match.unit) ? "kind" : "only";
      const source = match.source === "farMultiple" ? match.source : "shared";
      return withDoubt<Match>({ ...match, source }, doubtSpelling(name, settledBy));
    });
  const units = meant.filter((unit) => !unit.startsWith("("));
  return [...others, ...units.map((unit): Match => ({ unit, source: "shared", doubt: doubtSpelling(name, "kind") }))];
}

function meaningsIn(record: LanguageRecord, name: string, isPart: boolean): readonly string[] | undefined {
  return lookUp(record.alsoMeans, name) ?? (isPart ? lookUp(record.alsoMeansInCompounds, name) : undefined);
}

/** `gr` covers `Gr` and `GR`. It does not cover `gR`, as `pC` is a symbol of its own, and `K` is not `k`. */
function lookUp(spellings: Spellings = {}, name: string): readonly string[] | undefined {
  const stem = name.replace(/\.$/, "");
  const keys = [name, stem, /^\p{Lu}./u.test(stem) ? stem.toLowerCase() : stem];
  return keys.map((key) => (Object.hasOwn(spellings, key) ? spellings[key] : undefined)).find(Boolean);
}
