import { Quantity, QuantityError, type Result } from "@qty/core";
import { attempt, checkOptions, checkText, jaro, quote } from "@qty/core/toolkit";
import { isCurrency } from "../currencies.js";
import { intlTags, type QuantityLocale } from "../locale.js";
import { readVocabulary, type Vocabulary, type VocabularyOptions } from "../patterns/vocabulary.js";
import { CompoundReader } from "./compound-reader.js";
import { createFilter, type UnitFilter } from "./filter.js";
import { listSeparators, type PartReading, readMixed } from "./mixed.js";
import { type Match, RANK } from "./name-index.js";
import { NumberReader, type NumberToken } from "./number-reader.js";
import { choose, type Reading } from "./reading.js";
import { readSigns } from "./sign.js";
import { normalize, type Sides } from "./text.js";
import { UnitReader } from "./unit-reader.js";

/** Options of `QuantityParser`. */
export interface QuantityParserOptions extends VocabularyOptions {
  /** The categories and units to accept. `"currency"` is a category too. */
  readonly only?: readonly string[] | undefined;
  /** The categories and units to refuse. */
  readonly except?: readonly string[] | undefined;
}

/** A unit's name may hold numbers too, as "per 100 km" does, but not more than this. */
const MAX_NUMBERS = 4;
const SUGGESTION_THRESHOLD = 0.8;

/**
 * Reads quantities in a language: its digits and separators, strictly, and every form of a unit's name. The result is
 * in the CLDR identifier or the currency code. Make one and reuse it.
 *
 * @example
 * ```js
 * new QuantityParser(de).parse("1.234,50 Kilowattstunden") // → "1234.50 kilowatt-hour"
 * ```
 */
export class QuantityParser {
  readonly #tags: string[];
  readonly #vocabulary: Vocabulary;
  readonly #numbers: NumberReader;
  readonly #units: UnitReader;
  readonly #compounds: CompoundReader;
  readonly #allows: UnitFilter;
  readonly #needsUnit: boolean;
  #moneyNumbers: NumberReader | undefined;
  #separators: string[] | undefined;

  constructor(locale: QuantityLocale, options: QuantityParserOptions = {}) {
    checkOptions(options, ["only", "except", "units", "names"]);
    this.#tags = intlTags(locale);
    this.#vocabulary = readVocabulary(options);
    this.#numbers = new NumberReader(this.#tags);
    this.#units = new UnitReader(locale, this.#vocabulary);
    this.#compounds = new CompoundReader(locale.tag, this.#units, this.#numbers);
    this.#allows = createFilter(options.only, options.except, this.#vocabulary);
    this.#needsUnit = options.only !== undefined;
    // So that `parse` can be handed to a schema.
    this.parse = this.parse.bind(this);
    this.tryParse = this.tryParse.bind(this);
  }

  /** Throws `INVALID_NUMBER`, `UNKNOWN_UNIT` or `AMBIGUOUS`, the last two with `candidates`. A bare number has no unit. */
  parse(input: string): Quantity {
    const text = normalize(checkText(input));
    if (text === "") throw new QuantityError("EMPTY", "The text is blank");

    const best = this.#readPart(text, (sides) => this.#units.best(sides), this.#allows);
    const readings = best.length > 0 ? best : this.#readAll(text, this.#allows);
    if (readings.length > 0) return choose(text, readings);
    throw this.#explain(text);
  }

  /** {@link parse}, returning its error. */
  tryParse(input: string): Result<Quantity> {
    return attempt(() => this.parse(input));
  }

  #readAll(text: string, allows: UnitFilter): readonly Reading[] {
    const single = this.#readPart(text, (sides) => this.#unitsFor(sides), allows);
    if (single.length > 0) return single;
    this.#separators ??= listSeparators(this.#tags);
    const readPart = (part: string): PartReading[] => this.#readPart(part, (sides) => this.#units.whole(sides), allows);
    return readMixed(text, this.#separators, readPart, this.#vocabulary.units);
  }

  /** A compound is taken apart only when no name of the language fits the whole. */
  #unitsFor(sides: Sides): Match[] {
    if (!sides.before && !sides.after) return this.#needsUnit ? [] : [{ unit: "1", rank: RANK.exact }];
    const whole = this.#units.whole(sides);
    return whole.some(({ rank }) => rank < RANK.identifier) ? whole : [...whole, ...this.#compounds.read(sides)];
  }

  /** Tries each number in the text as the amount, with the rest as its unit. */
  #readPart(text: string, findUnits: (sides: Sides) => readonly Match[], allows: UnitFilter): PartReading[] {
    const readings: PartReading[] = [];
    const add = (value: string, negative: boolean, { unit, rank }: Match): void => {
      const quantity = Quantity.of(negative ? `-${value}` : value, unit);
      readings.push({ quantity, rank, label: quantity.unit, negative });
    };
    const tokens = this.#numbers.tokens(text);
    for (const token of tokens.length > MAX_NUMBERS ? [] : tokens) {
      for (const { sides, negative } of readSigns(
        text.slice(0, token.start).trimEnd(),
        text.slice(token.end).trimStart(),
      )) {
        for (const match of findUnits(sides)) {
          const value = allows(match.unit) ? this.#valueOf(token, match.unit) : undefined;
          if (value !== undefined) add(value, negative, match);
        }
      }
    }
    for (const [value, words] of this.#units.lexicon.numberWords) {
      for (const match of words.find(text)) if (allows(match.unit)) add(`${value}`, false, match);
    }
    return readings;
  }

  /** A few locales have other separators for money. */
  #valueOf(token: NumberToken, unit: string): string | undefined {
    if (!isCurrency(unit.replace(/\/.*/, ""))) return this.#numbers.toPlain(token.text);
    this.#moneyNumbers ??= new NumberReader(this.#tags, "XXX");
    return this.#moneyNumbers.toPlain(token.text) ?? this.#numbers.toPlain(token.text);
  }

  /** The error for text that has no reading. */
  #explain(text: string): QuantityError {
    const tokens = this.#numbers.tokens(text);
    const [first] = tokens;
    if (!first) return new QuantityError("INVALID_NUMBER", `${quote(text)} holds no number`);
    const name = `${text
      .slice(0, first.start)
      .replace(/[-+−]\s?$/, "")
      .trim()} ${text.slice(first.end)}`.trim();
    if (
      tokens.some((token) => this.#numbers.toPlain(token.text) === undefined) ||
      /^(?:[ .,']*\p{Nd}|[.,])/u.test(name)
    ) {
      return this.#numbers.misplaced(text);
    }
    if (name === "") return new QuantityError("UNKNOWN_UNIT", `${quote(text)} has no unit`);
    if (this.#readAll(text, () => true).length > 0) {
      return new QuantityError("UNKNOWN_UNIT", `The unit of ${quote(text)} is not one of those allowed here`);
    }
    const guesses = this.#suggest(name);
    const hint = guesses.length > 0 ? ` Did you mean ${guesses.join(" or ")}?` : "";
    const cause = tokens.length > 1 ? "a known unit, nor units of one kind from large to small" : "a known unit";
    return new QuantityError("UNKNOWN_UNIT", `${quote(name)} is not ${cause}.${hint}`, guesses);
  }

  #suggest(name: string): string[] {
    const { nouns } = this.#units.lexicon;
    const spelling = name.slice(0, 60).toLowerCase();
    return nouns
      .names()
      .map((noun) => ({ noun, score: jaro(spelling, noun.toLowerCase()) }))
      .filter(
        ({ noun, score }) =>
          score >= SUGGESTION_THRESHOLD && nouns.findExact(noun).some(({ unit }) => this.#allows(unit)),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, 3)
      .map(({ noun }) => noun);
  }
}
