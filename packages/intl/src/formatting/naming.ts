// Decides how each name in a unit is written: in the locale's words, or as its symbol.

import { Quantity, unitFactors } from "@qty/core";
import { type UnitDescription, unitSymbol } from "@qty/units";
import { currencyIn, isCurrency } from "../locale/currencies.js";
import { type Forms, type Inflection, listPatterns, selectForm } from "../locale/inflection.js";
import { dataOf, formsOf, type QuantityLocale, type UnitDisplay } from "../locale/locale.js";
import { fill, nounOf, type Phrase, toPhrase, withNoun } from "../locale/phrase.js";
import { isFarMultiple, unitOfSymbol } from "../locale/unit-symbols.js";
import type { Vocabulary } from "../locale/vocabulary.js";
import { currencyNameFrame } from "../numbers/currency-name.js";
import type { NumberStyleOptions } from "../numbers/options.js";
import { NumberWriter } from "../numbers/writer.js";
import { Composer } from "./composer.js";
import { asGiven, type Structure, structureOf } from "./structure.js";

/** How one unit is written around a number. */
export interface UnitNaming {
  /** The currency that the number is written in. */
  readonly currency: string | undefined;
  /** Only a unit that is one word can do without the number, and only if `mayOmitNumber`. */
  readonly phrase: (inflection: Inflection, mayOmitNumber: boolean) => Phrase;
  /** CLDR's name for a label, if it has one. */
  readonly label?: () => string | undefined;
  readonly gender?: () => string | undefined;
}

/** Readers of these scripts know the international symbols. Others have symbols in their own letters. */
const USES_SYMBOLS = /^(?:Latn|Han[st]|Jpan|Kore)$/;

const TABLE_BTU = "british-thermal-unit-it";

export class Namer {
  readonly #composer: Composer;
  readonly #locale: QuantityLocale;
  readonly #display: UnitDisplay | "symbol";
  readonly #vocabulary: Vocabulary;
  readonly #style: NumberStyleOptions;

  constructor(
    locale: QuantityLocale,
    display: UnitDisplay | "symbol",
    vocabulary: Vocabulary,
    style: NumberStyleOptions = {},
  ) {
    const data = dataOf(locale);
    this.#locale = locale;
    this.#display = display;
    this.#vocabulary = vocabulary;
    this.#style = style;
    this.#composer = new Composer(locale.tag, data, display === "symbol" ? "short" : display, (count) => {
      const writer = new NumberWriter(locale, { numberingSystem: style.numberingSystem });
      const shown = writer.show(Quantity.of(count));
      return { text: writer.text(shown), plural: writer.plural(shown) };
    });
  }

  name(given: string): UnitNaming {
    const [composer, vocabulary] = [this.#composer, this.#vocabulary];
    // `curr-usd-per-gallon` is money, as `USD/gal` is.
    const unit = /\bcurr[-_]/i.test(given) ? this.#symbolOf(given) : given;
    if (this.#display === "symbol" && !vocabulary.names.has(unit)) return this.#bySymbol(unit);
    const read = (prefersSymbols: boolean): Structure =>
      structureOf(unit, vocabulary, (name, described, below) =>
        described ? this.#wholeName(name, described, prefersSymbols) : this.#currencyName(name, below),
      );
    const spoken = read(false);
    // `mmol` has no ready-made name, but `mmol/L` has.
    const structure = this.#display === "long" || composer.wholeForms(spoken) ? spoken : read(true);
    // What one symbol stands for is one word: "Kilovolt-Ampere", and not "Kilovolt⋅Ampere".
    const joined = (text: string): string =>
      this.#display === "long" && unitOfSymbol(unit) ? text.replace("⋅", "-") : text;
    return {
      currency: structure.currency,
      phrase: (inflection, mayOmitNumber) => {
        const phrase = composer.phrase(structure, inflection, mayOmitNumber);
        return { ...phrase, before: joined(phrase.before), after: joined(phrase.after) };
      },
      label: () => composer.wholeForms(structure)?.name,
      gender: () => composer.gender(structure),
    };
  }

  #symbolOf(unit: string): string {
    return (this.#vocabulary.units?.unitSymbol ?? unitSymbol)(unit);
  }

  #isFarSymbol(name: string): boolean {
    const described = unitOfSymbol(name) ? this.#vocabulary.describe(name) : undefined;
    return described?.ok === true && isFarMultiple(described.value.factors);
  }

  #bySymbol(unit: string): UnitNaming {
    const symbol = Object.values(unitFactors(unit)).flat().some(this.#isFarSymbol, this) ? unit : this.#symbolOf(unit);
    const currency = currencyIn(symbol);
    // A laboratory writes blood glucose as plain mg/dL.
    const rest = currency ? symbol.slice(currency.length) : symbol.replace(/^1(?=\/|$)|\*ofglucose/, "");
    const isAttached = /^(?:\/|°?$)/.test(rest);
    const phrase = isAttached ? { before: "", after: rest, hasNumber: true } : toPhrase(asGiven(rest).other as string);
    return { currency, phrase: () => phrase };
  }

  #wholeName(name: string, described: UnitDescription, prefersSymbols: boolean): Forms | undefined {
    const composer = this.#composer;
    const { id, constant, custom, factors } = described;
    if (custom) return this.#vocabulary.names.get(id);
    // With spoons defined as `t`, a tonne cannot be written so. With `gallon` redefined, `gal` cannot be "gallons".
    const forms = composer.forms(id) ?? {};
    const patterns = [...listPatterns(forms), forms.per?.replace("/", "") ?? ""];
    const nouns = patterns.map((pattern) => nounOf(toPhrase(pattern)));
    const words = [id, ...nouns, ...factors.map(({ prefix = "", unit }) => prefix + unit)];
    if (words.some(this.#vocabulary.isTaken)) return asGiven(this.#symbolOf(name));
    const isSymbol = unitOfSymbol(name) !== undefined;
    // CLDR keeps the everyday name for the thermochemical unit.
    if (isSymbol && id === TABLE_BTU)
      return formsOf(dataOf(this.#locale), "british-thermal-unit", this.#display as UnitDisplay);
    // A count that is part of a symbol is not spoken: nobody prices gas per 1,000,000 British thermal units.
    const counted = constant.numerator === 1n ? undefined : isSymbol ? name : this.#symbolOf(name);
    if (counted && unitOfSymbol(counted)) return this.#countedSymbol(counted);
    if (this.#isFarSymbol(name) || (isSymbol && this.#isMisnamed(described))) return asGiven(name);
    if (!prefersSymbols || !isSymbol || composer.forms(id) || composer.isTaken(name)) return undefined;
    const { script = "Latn" } = new Intl.Locale(this.#locale.tag).maximize();
    return USES_SYMBOLS.test(script) ? this.#spacedAsSymbol(name) : undefined;
  }

  /** Some languages call the food calorie a calorie, and English would say "megametric tons". */
  #isMisnamed({ id, factors }: UnitDescription): boolean {
    const textOf = (unit: string): string => this.#composer.forms(unit)?.other ?? "";
    if (id === "foodcalorie") return textOf(id) === textOf("calorie");
    return factors[0]?.unit === "tonne" && !!factors[0].prefix && /\p{L} \p{L}/u.test(textOf("tonne"));
  }

  /** A symbol may also be a word with a plural, as "therms" is in English. */
  #countedSymbol(symbol: string): Forms {
    const words = this.#display === "long" && dataOf(this.#locale).language.symbolWords?.[this.#symbolOf(symbol)];
    return words || asGiven(symbol);
  }

  /** On the same side of the number as the locale's other symbols, and as far from it. */
  #spacedAsSymbol(symbol: string): Forms {
    const model = toPhrase(selectForm(this.#composer.forms("kilowatt") ?? {}, { plural: "other" }) ?? "{0} x");
    return { other: fill(withNoun(model, symbol), "{0}") };
  }

  #currencyName(code: string, below: boolean): Forms | undefined {
    const isSpoken = below && this.#display === "long" && this.#style.currencyDisplay !== "code" && isCurrency(code);
    if (!isSpoken) return undefined;
    const { before, after } = currencyNameFrame(this.#locale.tag, code, "1");
    return asGiven([...before, ...after].find(({ type }) => type === "currency")?.value ?? code, true);
  }
}
