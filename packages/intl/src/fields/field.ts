import { type Canonical, Quantity, QuantityError, type Result, type UnitName, unitFactors } from "@qty/core";
import { stripInvisible } from "@qty/core/grammar";
import { attempt, checkOptions, quote } from "@qty/core/toolkit";
import { writeOutExponent } from "@qty/internal/positive-exponent";
import { QuantityFormat } from "../formatting/format.js";
import type { QuantityLocale } from "../locale/locale.js";
import { readVocabulary, type Vocabulary, type VocabularyOptions } from "../locale/vocabulary.js";
import { FieldReader } from "./field-reader.js";
import { OwnUnits } from "./own-units.js";

/** Options of `QuantityField`. */
export interface QuantityFieldOptions<U extends string = string> extends VocabularyOptions {
  /** The field's unit, or a list of them. Other units are converted. Without it, any unit is kept. */
  readonly unit?: U | readonly U[] | undefined;
  /** The categories and units that may be typed, beside the field's own. */
  readonly only?: readonly UnitName[] | undefined;
}

/**
 * Stands between a form's text and a stored value: what it writes in a language, it reads back with the same digits.
 *
 * @example
 * ```js
 * new QuantityField(de, { unit: "kg" }).format("1.250 kg") // → "1,250"
 * new QuantityField(de, { unit: "kg" }).parse("750 Gramm") // → "0.75 kg"
 * ```
 */
export class QuantityField<const U extends UnitName = UnitName> {
  readonly #own: OwnUnits;
  readonly #reader: FieldReader;
  readonly #numbers: QuantityFormat;
  readonly #words: QuantityFormat;
  readonly #names: Vocabulary["names"];

  constructor(locale: QuantityLocale, options: QuantityFieldOptions<U> = {}) {
    checkOptions(options, ["unit", "only", "units", "names"]);
    const { unit, only, units, names } = options as QuantityFieldOptions;
    const vocabulary = readVocabulary(options);
    this.#names = vocabulary.names;
    this.#own = new OwnUnits(unit, vocabulary.units);
    this.#reader = new FieldReader(locale, vocabulary, this.#own, only);
    this.#numbers = new QuantityFormat(locale, { useGrouping: false });
    this.#words = new QuantityFormat(locale, { useGrouping: false, units, names });
    this.format = this.format.bind(this);
    this.parse = this.parse.bind(this);
    this.tryParse = this.tryParse.bind(this);
  }

  /**
   * The text to edit for a quantity or its canonical text: never rounded or grouped, and with no exponent. It is only
   * the number if the field has one unit and the value converts into it exactly. `""` stays blank.
   */
  format(value: Quantity | string): string {
    if (value === "") return "";
    const given = Quantity.from(value);
    const quantity = this.#own.convertIfExact(this.#own.admit(given, `${given}`));
    // The number must fit the digit limit once its exponent is written out.
    const plain = writeOutExponent(quantity);
    for (const text of this.#spellings(plain)) if (this.#readsAs(text, plain)) return text;
    throw new QuantityError("UNIT_MISMATCH", `The unit of ${quote(`${given}`)} is not one of those allowed here`);
  }

  /**
   * Reads typed text into the field's unit. Throws `EMPTY` for a blank, `UNIT_MISMATCH` for a unit that does not
   * convert, and otherwise as a `QuantityParser` does.
   */
  parse(text: string): Quantity<Canonical<U>> {
    return this.#own.convert(this.#read(text)) as Quantity<Canonical<U>>;
  }

  /** {@link parse}, returning its error. */
  tryParse(text: string): Result<Quantity<Canonical<U>>> {
    return attempt(() => this.parse(text));
  }

  #read(text: string): Quantity {
    return this.#own.admit(this.#reader.read(text), text);
  }

  /** From the most usual. A symbol may be another unit in the language, as `t` is the hour in Norwegian. */
  *#spellings(quantity: Quantity): Generator<string> {
    const { value, unit } = quantity;
    // Direction marks cannot be seen, so the cursor would seem to stick at them.
    const number = stripInvisible(this.#numbers.format(Quantity.of(value)));
    if (unit === this.#own.sole || unit === "1") yield number;
    if (!/^\p{N}/u.test(unit)) {
      // The app's words for its own units come before their identifiers.
      const isNamed = Object.values(unitFactors(unit))
        .flat()
        .some((name) => this.#names.has(name));
      if (!isNamed) yield `${number} ${this.#own.symbolOf(unit)}`;
      const words = attempt(() => this.#words.format(quantity));
      if (words.ok) yield stripInvisible(words.value);
    }
    yield `${number} (${unit})`;
  }

  #readsAs(text: string, { value, unit }: Quantity): boolean {
    const read = attempt(() => this.#read(text));
    return read.ok && read.value.value === value && this.#own.spell(read.value.unit) === this.#own.spell(unit);
  }
}
