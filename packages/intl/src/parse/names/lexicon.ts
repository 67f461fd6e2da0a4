import { listUnits } from "@qty/units";
import { listPatterns, patternEntries } from "../forms.js";
import { INTERNATIONAL_SYMBOLS } from "../generated/symbols.js";
import { dataOf, formsOf, ownForms, type QuantityLocale, UNIT_DISPLAYS } from "../locale.js";
import type { LocaleData } from "../locale-data.js";
import { nounOf, toPhrase } from "../patterns/phrase.js";
import { NameIndex, RANK } from "./name-index.js";
import { fold, keyOf, normalize, type Sides, sidesOf } from "./text.js";

/** A pattern that wraps something, and the unit, prefix or power word that it adds. */
export interface Wrapper extends Sides {
  readonly id: string;
}

/** All that a locale writes, turned round for reading. */
export interface Lexicon {
  /** By the text around the number. */
  readonly phrases: NameIndex;
  /** Words that say the number too, such as the Arabic dual, by that number. */
  readonly numberWords: ReadonlyMap<number, NameIndex>;
  /** Names without the number's place, for the parts of a compound. */
  readonly nouns: NameIndex;
  /** "per hour", by unit. */
  readonly perUnits: readonly Wrapper[];
  /** The general "per" and "times" patterns. */
  readonly perPatterns: readonly string[];
  readonly joiners: readonly string[];
  /** Prefixes and power words, folded. The `id` goes before the noun's identifier. */
  readonly prefixes: readonly Wrapper[];
  readonly powers: readonly Wrapper[];
}

const lexicons = new WeakMap<LocaleData, Lexicon>();

export function lexiconOf(locale: QuantityLocale): Lexicon {
  const data = dataOf(locale);
  const lexicon = lexicons.get(data) ?? buildLexicon(data, locale.tag);
  lexicons.set(data, lexicon);
  return lexicon;
}

function buildLexicon(data: LocaleData, tag: string): Lexicon {
  const units = new Set(listUnits());
  const patternsOf = (id: string): string[] => [
    ...new Set(UNIT_DISPLAYS.flatMap((width) => listPatterns(formsOf(data, id, width) ?? {}))),
  ];
  const affixes = (id: string, word: string): Wrapper[] =>
    patternsOf(id).map((pattern) => ({ ...sidesOf(toPhrase(fold(pattern, tag))), id: word }));
  // Short prefixes differ by letter case alone, so they are left to the symbol table.
  const prefixes = Object.keys(data.entries)
    .filter((id) => !units.has(id) && !/^(?:per|times|power\d)$|-/.test(id))
    .map((id) => ({ ...sidesOf(toPhrase(fold(formsOf(data, id, "long")?.other ?? "", tag))), id }))
    .filter(({ id }) => formsOf(data, id, "long") !== formsOf(data, id, "short"));
  return {
    ...indexNames(data, tag, units),
    perUnits: [...units].flatMap((id) =>
      [...new Set(UNIT_DISPLAYS.flatMap((width) => formsOf(data, id, width)?.per ?? []))].map((pattern) => ({
        ...sidesOf(toPhrase(pattern)),
        id,
      })),
    ),
    perPatterns: patternsOf("per").map(normalize),
    joiners: patternsOf("times").map((pattern) => normalize(pattern).replace(/\{[01]\}/g, "")),
    prefixes,
    powers: [...affixes("power2", "square-"), ...affixes("power3", "cubic-")],
  };
}

function indexNames(
  data: LocaleData,
  tag: string,
  units: ReadonlySet<string>,
): Pick<Lexicon, "phrases" | "numberWords" | "nouns"> {
  const [phrases, nouns] = [new NameIndex(tag), new NameIndex(tag)];
  const numberWords = new Map<number, NameIndex>();
  const addNoun = (noun: string, id: string, rank: number): void => {
    phrases.add(keyOf({ before: "", after: normalize(noun) }), id, rank);
    nouns.add(normalize(noun), id, rank);
  };
  for (const id of units) {
    for (const width of UNIT_DISPLAYS) {
      const forms = ownForms(data, id, width) ?? {};
      const rank = width === "narrow" ? RANK.narrow : RANK.exact;
      const name = forms.name ?? (forms.other && nounOf(toPhrase(forms.other)));
      if (name) addNoun(name, id, RANK.narrow);
      for (const [key, pattern] of patternEntries(forms)) {
        const phrase = toPhrase(pattern);
        nouns.add(normalize(nounOf(phrase)), id, rank);
        const said = ["zero", "one", "two"].findIndex((plural) => key.startsWith(plural));
        if (phrase.hasNumber) phrases.add(keyOf(sidesOf(phrase)), id, rank);
        else if (said >= 0) {
          const words = numberWords.get(said) ?? new NameIndex(tag);
          numberWords.set(said, words);
          words.add(normalize(pattern), id, rank);
          // People write the digit too, and then "1" must agree with the word.
          if (said === 1) addNoun(pattern, id, RANK.narrow);
        }
      }
    }
  }
  for (const [symbol, id] of INTERNATIONAL_SYMBOLS) addNoun(symbol, id, RANK.exact);
  return { phrases, numberWords, nouns };
}
