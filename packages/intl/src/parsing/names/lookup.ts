import { memoize } from "@qty/core/toolkit";
import { unitSymbol } from "@qty/units";
import { listPatterns } from "../../locale/inflection.js";
import { nounOf, toPhrase } from "../../locale/phrase.js";
import type { Vocabulary } from "../../locale/vocabulary.js";
import { type Doubt, withDoubt } from "../doubt.js";
import { isExact } from "../rank.js";
import { doubtGuess, withOtherMeanings } from "../rules/spellings.js";
import { keyOf, normalize, type Sides, sidesOf } from "../text.js";
import { findSymbol } from "./catalogue.js";
import { withSymbols } from "./letter-case.js";
import type { Lexicon } from "./lexicon.js";
import { type Match, NameIndex } from "./name-index.js";
import { GLUCOSE, MASS_PER_VOLUME, withLocalMeasures, withTableUnits } from "./regional.js";

const REDEFINED: Doubt = {
  cause: "may be the app's own unit or the built-in one; the option names can give this word to the app's",
  settledBy: "nothing",
};

export function isNeverCompounded(unit: string): boolean {
  return /^(?:dot|karat|point|century|beaufort|fathom|g-force)$/.test(unit);
}

/** Finds the units that one name may mean. It takes nothing apart, and chooses nothing. */
export class NameLookup {
  private readonly appPhrases: NameIndex;
  private readonly appNouns: NameIndex;
  private readonly nouns = memoize((key) => this.findNoun(key.slice(1), key[0] === "/"));

  constructor(
    readonly lexicon: Lexicon,
    readonly vocabulary: Vocabulary,
    /** Whether the names of milligrams per decilitre stand for glucose. */
    private readonly readsGlucose: boolean,
  ) {
    [this.appPhrases, this.appNouns] = [new NameIndex(lexicon.tag), new NameIndex(lexicon.tag)];
    for (const [name, forms] of vocabulary.names) {
      for (const phrase of [...listPatterns(forms), `{0} ${name}`].map(toPhrase).filter(({ hasNumber }) => hasNumber)) {
        this.appPhrases.add(keyOf(sidesOf(phrase)), name, "app");
        this.appNouns.add(normalize(nounOf(phrase)), name, "app");
      }
    }
  }

  /** The matches of all the text around a number. */
  phrase({ before, after }: Sides): readonly Match[] {
    const key = keyOf({ before, after });
    return this.appFirst(before ? "" : after, this.appPhrases.find(key), () => {
      const named = this.find(this.lexicon.phrases, key, !before);
      // Listing every currency is slow, so it waits for text that no name explains. No sign is a symbol in lower case.
      const explains = ({ source }: Match): boolean =>
        source === "name" || (source === "symbol" && !/^\p{Lu}/u.test(after));
      const money = named.some(explains) ? [] : this.lexicon.money.find(before || after, before && after);
      return this.weigh(before && after ? key : before + after, [...named, ...money], false);
    });
  }

  /** The matches of a name in a compound, above the line or `below` it. */
  noun(text: string, below: boolean): readonly Match[] {
    return this.nouns((below ? "/" : "*") + text);
  }

  /** Whether a name makes no sense in a compound, while the same symbol does. German "J/kg" is not in years. */
  yieldsToSymbol(text: string, unit: string, below: boolean): boolean {
    const meant = findSymbol(text)?.unit ?? unit;
    const isLanguagesToo = this.lexicon.nouns.findExact(text).some((name) => name.unit === meant && isExact(name));
    const isSpan = unit === "month" || (unit === "year" && !below);
    return meant !== unit && (isNeverCompounded(unit) || (isSpan && isLanguagesToo));
  }

  /** Adds the other things that a built-in name may mean, and puts in doubt what is not sure. */
  weigh(name: string, found: readonly Match[], isPart: boolean): readonly Match[] {
    const stem = name.replace(/\.$/, "");
    const matches = withTableUnits(stem, found)
      .map((match) => (match.unit === GLUCOSE && !this.readsGlucose ? { ...match, unit: MASS_PER_VOLUME } : match))
      .map((match) => withDoubt(match, doubtGuess(stem, match, this.lexicon.language)));
    const all = withOtherMeanings(name, matches, this.lexicon, isPart);
    return this.besideDefinitions(stem, withLocalMeasures(stem, all, this.lexicon));
  }

  /** What is left of built-in matches beside the app's definitions. */
  besideDefinitions(name: string, matches: readonly Match[]): readonly Match[] {
    const { isTaken, units } = this.vocabulary;
    if (!units) return matches;
    // With `t` defined as a teaspoon, `T` is no slip for the tonne. Nor is it the built-in spoon beside the app's `tbsp`.
    const isNearlyTaken = [name, name.toLowerCase(), name.toUpperCase()].some(isTaken);
    return matches.flatMap((match) => {
      // With `gallon` redefined, `gal` is still the US one, but nobody can tell which "gallons" is.
      if (isTaken(match.unit) && findSymbol(name)?.unit !== match.unit)
        return [match, { ...match, isApps: true }].map((one) => withDoubt(one, REDEFINED));
      const isGuess = match.source !== "name" && match.source !== "symbol";
      return isTaken(match.name?.trim() ?? "") || (isGuess && (isNearlyTaken || isTaken(unitSymbol(match.unit))))
        ? []
        : match;
    });
  }

  /** A name that the app has given a meaning has no other, whatever `only` allows. */
  private appFirst(name: string, named: readonly Match[], findBuiltIn: () => readonly Match[]): readonly Match[] {
    const own = [...named, ...this.defined(name)].map((match) => ({ ...match, isApps: true }));
    return own.some(isExact) ? own : [...own, ...findBuiltIn()];
  }

  /** The match of a single name from `defineUnits`. An alias is read as its unit's own name. */
  private defined(name: string): Match[] {
    if (!this.vocabulary.isTaken(name) || /^\p{N}|[*/()]/u.test(name)) return [];
    const described = this.vocabulary.describe(name);
    if (!described.ok) return [{ unit: name, source: "app" }];
    const { id, factors } = described.value;
    return factors.length === 1 && id === factors[0]?.unit ? [{ unit: id, source: "app" }] : [];
  }

  private findNoun(text: string, below: boolean): readonly Match[] {
    return this.appFirst(text, this.appNouns.find(text), () => {
      const yields = ({ source, unit }: Match): boolean => source === "name" && this.yieldsToSymbol(text, unit, below);
      const found = this.find(this.lexicon.nouns, text, true);
      const named = found.map((match): Match => (yields(match) ? { ...match, source: "narrow" } : match));
      return this.weigh(text, [...named, ...(named.some(isExact) ? [] : this.lexicon.money.find(text))], true);
    });
  }

  /** A full stop may end any name. So Russian "г." is the year, and also the gram. */
  private find(index: NameIndex, key: string, mayBeSymbol: boolean): Match[] {
    const stem = /\p{L}\.$/u.test(key) ? key.slice(0, -1) : undefined;
    const isKnown = index.findExact(key).length > 0 || (mayBeSymbol && findSymbol(key.trim()));
    if (stem && !isKnown) return this.find(index, stem, mayBeSymbol);
    const exact = [...index.findExact(key), ...(stem ? index.findExact(stem).filter(isExact) : [])];
    return withSymbols(key.trim(), { exact, otherCase: index.findOtherCase(key) }, mayBeSymbol, this.lexicon);
  }
}
