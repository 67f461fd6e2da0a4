import { describeUnit, listUnits } from "@qty/units";
import { EVERY_LANGUAGE } from "../../generated/records.js";
import { INTERNATIONAL_SYMBOLS } from "../../generated/symbols.js";
import { listPatterns, patternEntries } from "../../locale/inflection.js";
import type { Language } from "../../locale/language.js";
import { dataOf, formsOf, ownForms, type QuantityLocale, regionOf, UNIT_DISPLAYS } from "../../locale/locale.js";
import { nounOf, toPhrase } from "../../locale/phrase.js";
import type { Source } from "../rank.js";
import { fold, keyOf, normalize, type Sides, sidesOf } from "../text.js";
import { Money } from "./money.js";
import { NameIndex } from "./name-index.js";

/** A pattern that wraps something, and the unit, prefix or power word that it adds. */
export interface Wrapper extends Sides {
  readonly id: string;
}

/** All that a locale writes, turned round for reading. */
export class Lexicon {
  readonly tag: string;
  readonly region: string | undefined;
  readonly language: Language;
  readonly money: Money;
  /** Names by the text around the number. */
  readonly phrases: NameIndex;
  /** Names without the number's place, for the parts of a compound. */
  readonly nouns: NameIndex;
  /** Words that say the number too, such as the Arabic dual, by that number. */
  readonly numberWords: Map<number, NameIndex> = new Map();
  /** Whether names often stand before their number, as in Swahili. */
  readonly namesLead: boolean;
  /** The commas and words between the parts of a mixed quantity. */
  readonly listSeparators: readonly string[];
  /** "per hour", by unit. */
  readonly perUnits: (Wrapper & { readonly source: Source })[] = [];
  /** The general "per" patterns other than the slash, and what the "times" patterns put between two names. */
  readonly perPatterns: readonly string[];
  readonly joiners: readonly string[];
  /** Prefixes and power words, in lower case. The `id` goes before the noun's identifier. */
  readonly prefixes: readonly Wrapper[];
  readonly powers: readonly Wrapper[];
  /** The prefixes of symbols, in their letter case. */
  readonly shortPrefixes: readonly Wrapper[];

  constructor(readonly locale: QuantityLocale) {
    const [data, { tag }] = [dataOf(locale), locale];
    [this.tag, this.region, this.language, this.money] = [tag, regionOf(locale), data.language, new Money(locale)];
    [this.phrases, this.nouns] = [new NameIndex(tag), new NameIndex(tag)];
    // The generator names these two after the kilowatt-hour.
    const units = new Set([...listUnits(), "watt-hour", "ampere-hour"]);
    for (const unit of units) this.addUnit(unit);
    this.addOtherNames();
    this.namesLead = this.phrases.names().filter((key) => key.endsWith("\n")).length > 20;

    const patternsOf = (id: string): string[] => [
      ...new Set(UNIT_DISPLAYS.flatMap((width) => listPatterns(formsOf(data, id, width) ?? {}))),
    ];
    // English names are read in every language, and so are their "per" and their "and".
    const perPatterns = new Set([...patternsOf("per"), "{0} per {1}"].map((per) => normalize(per).toLowerCase()));
    this.perPatterns = [...perPatterns].filter((pattern) => !/^\{0\} ?\/ ?\{1\}$/.test(pattern));
    const listWords = [...(this.language.listWords ?? []), "and", "&"];
    this.listSeparators = [...new Set([",", ...listWords, ...listWords.map((word) => `, ${word}`)])];
    this.joiners = patternsOf("times").map((pattern) => normalize(pattern).replace(/\{[01]\}/g, ""));

    const { squareWords = [], cubeWords = [] } = this.language;
    this.powers = [
      ...[...patternsOf("power2"), ...squareWords].map((word) => toWrapper(fold(word, tag), "square-")),
      ...[...patternsOf("power3"), ...cubeWords].map((word) => toWrapper(fold(word, tag), "cubic-")),
    ].filter(({ before, after }) => !/^[²³]$/.test(before + after));
    const prefixes = Object.keys(data.entries)
      .filter((id) => !units.has(id) && !/^(?:per|times|power\d)$|-/.test(id))
      .map((id) => [id, ...UNIT_DISPLAYS.map((width) => formsOf(data, id, width)?.other ?? "{0}")] as const);
    this.prefixes = prefixes.flatMap(([id, long = "", short]) =>
      long === short ? [] : toWrapper(fold(long, tag), id),
    );
    this.shortPrefixes = prefixes.map(([id, , short = ""]) => toWrapper(short, id));
  }

  private addUnit(entry: string): void {
    const [data, id] = [dataOf(this.locale), entry === "ampere-hour" ? "hour-ampere" : entry];
    for (const width of UNIT_DISPLAYS) {
      const [forms, source] = [ownForms(data, entry, width) ?? {}, width === "narrow" ? "narrow" : "name"] as const;
      const label = forms.name ?? (forms.other && nounOf(toPhrase(forms.other)));
      if (label) this.addNoun(label, id, "narrow");
      const per = formsOf(data, entry, width)?.per;
      if (per) this.perUnits.push({ ...toWrapper(per, id), source });
      for (const [key, pattern] of patternEntries(forms)) {
        const phrase = toPhrase(pattern);
        this.nouns.add(normalize(nounOf(phrase)), id, source);
        const said = ["zero", "one", "two"].findIndex((plural) => key.startsWith(plural));
        if (phrase.hasNumber) this.phrases.add(keyOf(sidesOf(phrase)), id, source);
        else if (said >= 0) {
          const words = this.numberWords.get(said) ?? new NameIndex(this.tag);
          this.numberWords.set(said, words);
          words.add(normalize(pattern), id, source);
          // People write the digit too, and then "1" must agree with the word.
          if (said === 1) this.addNoun(pattern, id, "narrow");
        }
      }
    }
  }

  private addOtherNames(): void {
    const { nouns, phrases, language, money } = this;
    for (const symbol of INTERNATIONAL_SYMBOLS) this.addNoun(symbol, describeUnit(symbol).id, "name");
    for (const [noun, ids] of Object.entries({ ...EVERY_LANGUAGE.names, ...language.names }))
      for (const id of ids) this.addNoun(noun, id, "name");
    // "Degrees C" is a temperature, and no product.
    for (const degree of nouns.names().filter((noun) => nouns.findExact(noun).some(({ unit }) => unit === "degree"))) {
      this.addNoun(`${degree} C`, "celsius", "narrow");
      this.addNoun(`${degree} F`, "fahrenheit", "narrow");
    }
    // After a number the region's own money is as likely as any unit: "1 ден" is a denar or a day.
    const { home = "" } = money;
    for (const after of money.homeSuffixes()) phrases.addExact(keyOf({ before: "", after }), home, "name");
    for (const [after, codes] of Object.entries(language.currencyWords ?? {}))
      if (codes.includes(home)) phrases.add(keyOf({ before: "", after }), home, "name");
  }

  private addNoun(noun: string, id: string, source: Source): void {
    this.phrases.add(keyOf({ before: "", after: normalize(noun) }), id, source);
    this.nouns.add(normalize(noun), id, source);
  }
}

function toWrapper(pattern: string, id: string): Wrapper {
  return { ...sidesOf(toPhrase(pattern)), id };
}
