import { listUnits } from "@qty/units";
import { INTERNATIONAL_SYMBOLS } from "../../generated/symbols.js";
import type { LocaleData } from "../../locale/data.js";
import { listPatterns, patternEntries } from "../../locale/inflection.js";
import {
  dataOf,
  formsOf,
  ownForms,
  type QuantityLocale,
  UNIT_DISPLAYS,
  type UnitDisplay,
} from "../../locale/locale.js";
import { nounOf, toPhrase } from "../../locale/phrase.js";
import { LocaleCache } from "../locale-cache.js";
import { RANK } from "../match.js";
import { fold, keyOf, normalize, type Sides, sidesOf } from "../text.js";
import { NameIndex } from "./name-index.js";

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
  /** Whether names often stand before their number, as in Swahili. */
  readonly namesLead: boolean;
  /** "per hour", by unit. */
  readonly perUnits: readonly (Wrapper & { readonly rank: number })[];
  /** The general "per" patterns other than the slash, and what the "times" patterns put between two names. */
  readonly perPatterns: readonly string[];
  readonly joiners: readonly string[];
  /** Prefixes and power words, folded. The `id` goes before the noun's identifier. */
  readonly prefixes: readonly Wrapper[];
  readonly powers: readonly Wrapper[];
  /** The prefixes of symbols, in their letter case. */
  readonly shortPrefixes: readonly Wrapper[];
}

/** Power words that people type and CLDR does not have, folded. */
const TYPED_POWERS: readonly (readonly [tags: RegExp, pattern: string, id: string])[] = [
  [/^en\b/, "sq {0}", "square-"],
  [/^en\b/, "{0} squared", "square-"],
  [/^en\b/, "cu {0}", "cubic-"],
  [/^en\b/, "{0} cubed", "cubic-"],
  [/^(?:bg|ru|uk)\b/, "кв {0}", "square-"],
  [/^(?:bg|ru|uk)\b/, "куб {0}", "cubic-"],
];

/** Everyday names that CLDR does not have. In another case the Cyrillic one would be the gray. */
const EVERYDAY_NAMES: readonly (readonly [tags: RegExp, noun: string, id: string])[] = [
  [/^(?:be|bg|kk|mk|ru|sr|uk)\b/, "гр", "gram"],
  [/^zh\b/, "公斤", "kilogram"],
  [/^/, "Btu-th", "british-thermal-unit"],
];

/** The entries that the generator names after the kilowatt-hour, with their identifiers in CLDR's order. */
const DERIVED_UNITS: ReadonlyMap<string, string> = new Map([
  ["watt-hour", "watt-hour"],
  ["ampere-hour", "hour-ampere"],
]);

const lexicons = new LocaleCache<Lexicon>();

export function lexiconOf(locale: QuantityLocale): Lexicon {
  const data = dataOf(locale);
  return lexicons.get(data, () => buildLexicon(data, locale.tag));
}

function buildLexicon(data: LocaleData, tag: string): Lexicon {
  const units = new Set([...listUnits(), ...DERIVED_UNITS.keys()]);
  const patternsOf = (id: string): string[] => [
    ...new Set(UNIT_DISPLAYS.flatMap((width) => listPatterns(formsOf(data, id, width) ?? {}))),
  ];
  const affixes = (id: string, word: string): Wrapper[] =>
    patternsOf(id).map((pattern) => ({ ...sidesOf(toPhrase(fold(pattern, tag))), id: word }));
  const prefixIds = Object.keys(data.entries).filter((id) => !units.has(id) && !/^(?:per|times|power\d)$|-/.test(id));
  const prefixIn = (id: string, width: UnitDisplay): string => formsOf(data, id, width)?.other ?? "{0}";
  const typedPowers = TYPED_POWERS.filter(([tags]) => tags.test(tag)).map(([, pattern, id]) => ({
    ...sidesOf(toPhrase(pattern)),
    id,
  }));
  return {
    ...indexNames(data, tag, units),
    perUnits: [...units].flatMap((id) =>
      [...new Set(UNIT_DISPLAYS.flatMap((width) => formsOf(data, id, width)?.per ?? []))].map((pattern) => ({
        ...sidesOf(toPhrase(pattern)),
        id: DERIVED_UNITS.get(id) ?? id,
        rank: (["long", "short"] as const).some((width) => formsOf(data, id, width)?.per === pattern)
          ? RANK.exact
          : RANK.narrow,
      })),
    ),
    // English names are read in every language, and so is their "per".
    perPatterns: [
      ...new Set([...patternsOf("per"), "{0} per {1}"].map((pattern) => normalize(pattern).toLowerCase())),
    ].filter((pattern) => !/^\{0\} ?\/ ?\{1\}$/.test(pattern)),
    joiners: patternsOf("times").map((pattern) => normalize(pattern).replace(/\{[01]\}/g, "")),
    prefixes: prefixIds
      .filter((id) => prefixIn(id, "long") !== prefixIn(id, "short"))
      .map((id) => ({ ...sidesOf(toPhrase(fold(prefixIn(id, "long"), tag))), id })),
    powers: [...affixes("power2", "square-"), ...affixes("power3", "cubic-"), ...typedPowers].filter(
      ({ before, after }) => !/^[²³]$/.test(before + after),
    ),
    shortPrefixes: prefixIds.map((id) => ({ ...sidesOf(toPhrase(prefixIn(id, "short"))), id })),
  };
}

function indexNames(
  data: LocaleData,
  tag: string,
  units: ReadonlySet<string>,
): Pick<Lexicon, "phrases" | "numberWords" | "nouns" | "namesLead"> {
  const [phrases, nouns] = [new NameIndex(tag), new NameIndex(tag)];
  const numberWords = new Map<number, NameIndex>();
  const addNoun = (noun: string, id: string, rank: number): void => {
    phrases.add(keyOf({ before: "", after: normalize(noun) }), id, rank);
    nouns.add(normalize(noun), id, rank);
  };
  for (const entry of units) {
    const id = DERIVED_UNITS.get(entry) ?? entry;
    for (const width of UNIT_DISPLAYS) {
      const forms = ownForms(data, entry, width) ?? {};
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
  for (const [tags, noun, id] of EVERYDAY_NAMES) if (tags.test(tag)) addNoun(noun, id, RANK.exact);
  // "Degrees C" is a temperature, and no product.
  for (const degree of nouns.names().filter((noun) => nouns.findExact(noun).some(({ unit }) => unit === "degree"))) {
    addNoun(`${degree} C`, "celsius", RANK.narrow);
    addNoun(`${degree} F`, "fahrenheit", RANK.narrow);
  }
  const leading = phrases.names().filter((key) => key.endsWith("\n"));
  return { phrases, numberWords, nouns, namesLead: leading.length > 20 };
}
