import { Quantity, type Result, type UnitName } from "@qty/core";
import { cleanText } from "@qty/core/grammar";
import { attempt, checkChoice, checkOptions } from "@qty/core/toolkit";
import { unitSymbol } from "@qty/units";
import type { QuantityLocale } from "../locale/locale.js";
import { readVocabulary, type VocabularyOptions } from "../locale/vocabulary.js";
import { readSelection } from "./filter.js";
import { type QuantityRange, readRange } from "./range-reader.js";
import { looksLikeThousands } from "./rules/prices.js";
import { normalize } from "./text.js";
import { TextReader } from "./text-reader.js";

/** How a parser spells the units that it gives: `kilowatt-hour`, or `kWh`. */
export type UnitSpelling = "identifier" | "symbol";

/** Options of `QuantityParser`. */
export interface QuantityParserOptions extends VocabularyOptions {
  /** The categories and units to accept. `"currency"` is a category too. It also settles a doubtful spelling. */
  readonly only?: readonly UnitName[] | undefined;
  /** The categories and units to refuse. */
  readonly except?: readonly UnitName[] | undefined;
  /** Defaults to `"identifier"`. With `"symbol"` the result is respelled by `unitSymbol`. */
  readonly spelling?: UnitSpelling | undefined;
}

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
  readonly #reader: TextReader;
  readonly #region: string | undefined;
  readonly #respell: (quantity: Quantity) => Quantity;
  readonly #shortcut: (text: string) => Quantity | undefined;

  constructor(locale: QuantityLocale, options: QuantityParserOptions = {}) {
    checkOptions(options, ["only", "except", "spelling", "units", "names"]);
    const { only, except, spelling = "identifier" } = options;
    checkChoice("spelling", spelling, ["identifier", "symbol"]);
    const vocabulary = readVocabulary(options);
    const symbolOf = vocabulary.units?.unitSymbol ?? unitSymbol;
    this.#respell = (quantity) =>
      spelling === "symbol" ? Quantity.of(quantity.value, symbolOf(quantity.unit)) : quantity;
    this.#reader = new TextReader(locale, vocabulary, readSelection(only, except, vocabulary));
    this.#region = this.#reader.amounts.names.lexicon.region;
    this.#shortcut = this.#reader.shortcut((text) => this.#parseInFull(text));
    // So that each can be handed to a schema.
    this.parse = this.parse.bind(this);
    this.tryParse = this.tryParse.bind(this);
    this.parseRange = this.parseRange.bind(this);
    this.tryParseRange = this.tryParseRange.bind(this);
  }

  /** Throws `INVALID_NUMBER`, `UNKNOWN_UNIT` or `AMBIGUOUS`, the last two with `candidates`. A bare number has no unit. */
  parse(input: string): Quantity {
    const quick = this.#shortcut(input);
    const isSure = quick !== undefined && (quick.exponent !== -3 || !looksLikeThousands(quick, this.#region));
    return isSure ? quick : this.#parseInFull(input);
  }

  /** {@link parse}, returning its error. */
  tryParse(input: string): Result<Quantity> {
    return attempt(() => this.parse(input));
  }

  /**
   * Reads a range, with its unit written once or twice. One quantity is a range with equal ends. Besides the errors of
   * {@link parse}, it throws `UNIT_MISMATCH` for ends that do not convert.
   *
   * @example
   * ```js
   * new QuantityParser(de).parseRange("2 bis 3 EL") // → ["2 tablespoon", "3 tablespoon"]
   * ```
   */
  parseRange(input: string): QuantityRange {
    const [start, end] = readRange(normalize(cleanText(input)), this.#reader);
    return [this.#respell(start), this.#respell(end)];
  }

  /** {@link parseRange}, returning its error. */
  tryParseRange(input: string): Result<QuantityRange> {
    return attempt(() => this.parseRange(input));
  }

  #parseInFull(input: string): Quantity {
    return this.#respell(this.#reader.read(normalize(cleanText(input))));
  }
}
