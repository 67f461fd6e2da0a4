import { memoize } from "@qty/core/toolkit";
import { listPatterns } from "../../locale/inflection.js";
import { type QuantityLocale, regionOf } from "../../locale/locale.js";
import { nounOf, toPhrase } from "../../locale/phrase.js";
import type { Vocabulary } from "../../locale/vocabulary.js";
import { isExact, type Match, RANK, type Ranked } from "../match.js";
import { keyOf, normalize, type Sides, sidesOf } from "../text.js";
import { findSymbol } from "./catalogue.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";
import { Money } from "./money.js";
import { type Entry, NameIndex } from "./name-index.js";
import { doubtRare } from "./rare.js";
import { doubtUsMeasures, withTableUnits } from "./regional.js";
import { weighSpellings } from "./spelling.js";

/** CLDR gives blood glucose the name of milligrams per decilitre. */
export const GLUCOSE = "milligram-ofglucose-per-deciliter";
export const MASS_PER_VOLUME = "milligram-per-deciliter";

export function isNeverCompounded(unit: string): boolean {
  return /^(?:dot|karat|point|century|beaufort|fathom|g-force)$/.test(unit);
}

/** Finds the units that one name may mean. It takes nothing apart, and chooses nothing. */
export class NameLookup {
  readonly lexicon: Lexicon;
  readonly money: Money;
  readonly tag: string;
  private readonly region: string | undefined;
  private readonly ownPhrases: NameIndex;
  private readonly ownNouns: NameIndex;
  private readonly nouns: (key: string) => readonly Match[];

  constructor(
    locale: QuantityLocale,
    readonly vocabulary: Vocabulary,
    /** Whether the names of milligrams per decilitre stand for glucose. */
    private readonly readsGlucose: boolean,
  ) {
    this.tag = locale.tag;
    this.region = regionOf(locale);
    this.lexicon = lexiconOf(locale);
    this.money = new Money(locale);
    this.ownPhrases = new NameIndex(locale.tag);
    this.ownNouns = new NameIndex(locale.tag);
    for (const [name, forms] of vocabulary.names) {
      for (const phrase of [...listPatterns(forms), `{0} ${name}`].map(toPhrase).filter(({ hasNumber }) => hasNumber)) {
        this.ownPhrases.add(keyOf(sidesOf(phrase)), name, RANK.own);
        this.ownNouns.add(normalize(nounOf(phrase)), name, RANK.own);
      }
    }
    this.nouns = memoize((key) => this.findNoun(key.slice(1), key[0] === "/"));
  }

  /** The matches of all the text around a number. */
  phrase(sides: Sides): readonly Match[] {
    const { before, after } = sides;
    const key = keyOf(sides);
    const own = [...this.ownPhrases.find(key), ...(before ? [] : this.custom(after))];
    const named = this.find(this.lexicon.phrases, key, before ? undefined : after);
    const money = this.mayBeMoney(after, named) ? this.money.find(before || after, before && after) : [];
    return [...own, ...this.weigh(before && after ? key : before + after, [...named, ...money], false)];
  }

  /** The matches of a name in a compound, above the line or `below` it. */
  noun(text: string, below: boolean): readonly Match[] {
    return this.nouns((below ? "/" : "*") + text);
  }

  /** Puts a name behind the symbol that it equals, if it makes no sense in a compound: German "J/kg" is not in years. */
  inCompound<T extends Ranked>(text: string, unit: string, reading: T, below: boolean): T {
    const meant = reading.rank === RANK.exact ? (this.symbol(text)?.unit ?? unit) : unit;
    const isLanguagesToo = (): boolean =>
      this.lexicon.nouns.findExact(text).some((name) => name.unit === meant && isExact(name));
    const givesWay =
      meant !== unit &&
      (isNeverCompounded(unit) || ((unit === "month" || (unit === "year" && !below)) && isLanguagesToo()));
    return givesWay ? { ...reading, rank: RANK.narrow } : reading;
  }

  private findNoun(text: string, below: boolean): readonly Match[] {
    const named = this.find(this.lexicon.nouns, text, text).map((match) =>
      this.inCompound(text, match.unit, match, below),
    );
    const money = named.some(isExact) ? [] : this.money.find(text);
    return [...this.ownNouns.find(text), ...this.custom(text), ...this.weigh(text, [...named, ...money], true)];
  }

  /** Listing every currency is slow, so it waits for text that no name explains. No sign is a symbol in lower case. */
  private mayBeMoney(after: string, named: readonly Match[]): boolean {
    const isExplained = ({ rank }: Match): boolean =>
      rank === RANK.exact || (rank === RANK.symbol && !/^\p{Lu}/u.test(after));
    return !named.some(isExplained) || this.money.isHomeSuffix(after);
  }

  private custom(name: string): Match[] {
    const described = this.vocabulary.units?.tryDescribeUnit(name);
    if (!described?.ok || !described.value.custom || /^\p{N}|[*/()]/u.test(name)) return [];
    // An alias is read as its unit's own name.
    const { id, factors } = described.value;
    return factors.length === 1 && id === factors[0]?.unit ? [{ unit: id, rank: RANK.own }] : [];
  }

  /** Marks the matches of a name that has to be asked for. */
  weigh(name: string, matches: readonly Match[], isPart: boolean): readonly Match[] {
    const plain = matches.map((match) =>
      match.unit === GLUCOSE && !this.readsGlucose ? { ...match, unit: MASS_PER_VOLUME } : match,
    );
    const stem = name.replace(/\.$/, "");
    return doubtUsMeasures(
      stem,
      doubtRare(stem, withTableUnits(stem, plain), this.tag, isPart),
      { tag: this.tag, region: this.region },
      this.lexicon,
    );
  }

  /** `name` is the text as a symbol, if it could be one. A full stop may end any name. */
  private find(index: NameIndex, key: string, name: string | undefined): Match[] {
    const symbol = this.symbol(name);
    const exact = index.findExact(key);
    const stem = /\p{L}\.$/u.test(key) ? key.slice(0, -1) : undefined;
    if (stem && exact.length === 0 && !symbol) return this.find(index, stem, name?.slice(0, -1));
    // Russian "г." is the year, and also the gram with a full stop.
    const spellings = {
      typed: key.trim(),
      exact: [...exact, ...(stem ? index.findExact(stem).filter(isExact) : [])],
      otherCase: index.findOtherCase(key),
    };
    return weighSpellings({ ...spellings, symbol, maybeSymbol: name !== undefined }, this.lexicon);
  }

  /** A symbol that the app has redefined or made free-form is not looked up. */
  private symbol(name: string | undefined): Entry | undefined {
    const found = name === undefined ? undefined : findSymbol(name);
    const described = found && this.vocabulary.units?.tryDescribeUnit(found.name);
    return described && (!described.ok || described.value.custom) ? undefined : found;
  }
}
