// Joins a language's record with what a reader needs from CLDR beside the names of units.

import { readListPatterns } from "@qty/tooling/cldr";
import type { Widths } from "../src/locale/data.js";
import { type Forms, listPatterns } from "../src/locale/inflection.js";
import type { Language, Spellings } from "../src/locale/language.js";
import { nounOf, toPhrase } from "../src/locale/phrase.js";
import { normalize } from "../src/parsing/text.js";
import { numbersOf } from "./cldr-numbers.js";
import { oncePer } from "./once.js";
import { readLanguageRecord } from "./records.js";
import { languageOf } from "./tag-table.js";

type Entries = Record<string, Widths>;

/** The units whose symbols every reader of a script knows. */
const EVERYDAY_UNITS = "gram kilogram milligram tonne liter milliliter meter kilometer centimeter millimeter".split(
  " ",
);

/** Each in lower case, and without a last dot. */
function nounsOf(forms: Forms | 0 | undefined): string[] {
  const nouns = forms ? [...listPatterns(forms).map((pattern) => nounOf(toPhrase(pattern))), forms.name ?? []] : [];
  return nouns.flat().map((noun) => normalize(noun).toLowerCase().replace(/\.$/, ""));
}

const namesIn: (entries: Entries) => { wide: Set<string>; all: Set<string> } = oncePer((entries) => {
  const wide = new Set(Object.values(entries).flatMap(([short, long]) => [short, long].flatMap(nounsOf)));
  return { wide, all: new Set([...wide, ...Object.values(entries).flatMap(([, , narrow]) => nounsOf(narrow))]) };
});

/** The symbols of everyday units in scripts other than Latin, such as `г`, from the short names of all locales. */
export function scriptSymbols(locales: Iterable<Entries>): Map<string, Set<string>> {
  const symbols = new Map<string, Set<string>>();
  for (const entries of locales) {
    for (const id of EVERYDAY_UNITS) {
      for (const noun of nounsOf(entries[id]?.[0]).filter((name) => /^\P{Script=Latin}{1,2}$/u.test(name)))
        symbols.set(noun, (symbols.get(noun) ?? new Set<string>()).add(id));
    }
  }
  return symbols;
}

/** Bulgarian has the narrow `г.` for years, and `g` for grams. People there write `г` for grams all the same. */
function symbolsUnderNarrowNames(entries: Entries, symbols: ReadonlyMap<string, Set<string>>): Spellings {
  const { wide } = namesIn(entries);
  const clashes = Object.entries(entries).flatMap(([id, [, , narrow]]) =>
    nounsOf(narrow).filter((noun) => !wide.has(noun) && symbols.get(noun)?.has(id) === false),
  );
  return Object.fromEntries(clashes.map((noun) => [noun, [...(symbols.get(noun) ?? [])]]));
}

function currencyWords(id: string, entries: Entries, settled: Spellings, inUse: readonly string[]): Spellings {
  const nouns = namesIn(entries).all;
  const namesOf = (code: string): string[] =>
    Object.entries(numbersOf(id).currencies[code] ?? {}).flatMap(([key, name = ""]) =>
      key.startsWith("displayName") ? name : [],
    );
  const currencies = new Map<string, string[]>();
  for (const code of inUse) {
    for (const word of new Set(namesOf(code).flatMap((name) => normalize(name).toLowerCase().split(" ")))) {
      // A shorter word is a preposition or an article.
      const isUnitsToo = word.length > 2 && nouns.has(word) && !Object.hasOwn(settled, word);
      if (isUnitsToo) currencies.set(word, [...(currencies.get(word) ?? []), code]);
    }
  }
  return Object.fromEntries(currencies);
}

function listWords(id: string): string[] {
  const joints = readListPatterns(id).flatMap((pattern) => pattern.split(/\{[01]\}/));
  const words = new Set(joints.map((joint) => normalize(joint).toLowerCase()));
  return [...words].filter((word) => word !== "" && word !== ",");
}

/** What a locale's module holds under `language`. */
export function packLanguage(
  id: string,
  entries: Entries,
  symbols: ReadonlyMap<string, Set<string>>,
  currencies: readonly string[],
): Language {
  const language = languageOf(id);
  // The record of every language is in the parser itself.
  const record = language === "und" ? {} : readLanguageRecord(language);
  const derived = {
    alsoMeans: { ...symbolsUnderNarrowNames(entries, symbols), ...record.alsoMeans },
    currencyWords: currencyWords(id, entries, record.names ?? {}, currencies),
    listWords: listWords(id),
  };
  // In another script, no local abbreviation looks like a Latin symbol.
  const isLatin = nounsOf(entries.hour?.[1] || entries.hour?.[0]).some((noun) => /\p{Script=Latin}/u.test(noun));
  return {
    ...(!isLatin && { usesLaboratorySymbols: true }),
    ...record,
    ...Object.fromEntries(Object.entries(derived).filter(([, has]) => Object.keys(has).length > 0)),
  };
}
