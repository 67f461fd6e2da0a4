import { type Quantity, QuantityError } from "@qty/core";
import { checkQuantity, memoize } from "@qty/core/toolkit";
import { convert } from "@qty/units";
import { checkFormatOptions, type QuantityFormatOptions } from "./format-options.js";
import { dataOf, intlTags, type QuantityLocale } from "./locale.js";
import { type NumberOptions, styleOf } from "./number/options.js";
import { rangeSymbols } from "./number/range.js";
import { joinParts, type QuantityFormatPart } from "./number/symbols.js";
import { fill } from "./patterns/phrase.js";
import { structureOf } from "./patterns/structure.js";
import { readVocabulary } from "./patterns/vocabulary.js";
import { createComposer, UnitWriter } from "./unit-writer.js";
import { applyUsage } from "./usage.js";

/** Where a number stands in a mixed quantity: only the last is rounded, and only the first shows the sign. */
interface Position {
  readonly rounds: boolean;
  readonly signed: boolean;
}

type WriterCache = (unit: string) => UnitWriter;

/**
 * Writes quantities in a language. By default it shows exactly the quantity's digits. Make one and reuse it.
 *
 * @example
 * ```js
 * new QuantityFormat(de, { case: "dative" }).format(Q("3 day")) // → "3 Tagen"
 * ```
 */
export class QuantityFormat {
  readonly #locale: QuantityLocale;
  readonly #options: QuantityFormatOptions;
  readonly #createWriters: (options: NumberOptions) => WriterCache;
  readonly #writerFor: WriterCache;
  readonly #partWriters: WriterCache[] = [];
  #list: Intl.ListFormat | undefined;

  constructor(locale: QuantityLocale, options: QuantityFormatOptions = {}) {
    checkFormatOptions(options);
    const composer = createComposer(locale, options.unitDisplay ?? "long", options.numberingSystem);
    const vocabulary = readVocabulary(options);
    this.#locale = locale;
    this.#options = { ...options };
    this.#createWriters = (numberOptions) =>
      memoize(
        (unit) => new UnitWriter(locale, numberOptions, composer, structureOf(unit, vocabulary), this.#options.case),
        256,
      );
    this.#writerFor = this.#createWriters(this.#options);
    // As in Intl, `format` can be passed to `map`.
    this.format = this.format.bind(this);
  }

  /** The text of a quantity, or of the parts of a mixed one such as feet and inches. */
  format(quantity: Quantity | readonly Quantity[]): string {
    if (Array.isArray(quantity) || this.#options.usage !== undefined) return joinParts(this.formatToParts(quantity));
    const writer = this.#writerFor(checkQuantity(quantity as Quantity).unit);
    return writer.text(writer.number.show(quantity as Quantity));
  }

  /** The pieces of what {@link format} writes, to style them apart. */
  formatToParts(quantity: Quantity | readonly Quantity[]): QuantityFormatPart[] {
    return this.#mixedParts(this.#displayed(quantity));
  }

  /** A range, with the unit written once. `end` is converted into the unit of `start`. */
  formatRange(start: Quantity, end: Quantity): string {
    const { units, usage } = this.#options;
    const converted =
      checkQuantity(start).unit === checkQuantity(end).unit ? end : (units?.convert ?? convert)(end, start.unit);
    const [from, to] = [this.#displayed(start), this.#displayed(usage === undefined ? converted : end)];
    const [fromText, toText] = [from, to].map((parts) => joinParts(this.#mixedParts(parts))) as [string, string];
    const { tight, spaced, approximately } = rangeSymbols(intlTags(this.#locale).join(" "));
    const [first, last] = [from[0], to[0]] as [Quantity, Quantity];
    if (start.equals(converted)) return fromText;
    if (from.length > 1 || to.length > 1 || first.unit !== last.unit) {
      return fromText === toText ? approximately + fromText : fromText + spaced + toText;
    }

    const writer = this.#writerFor(first.unit);
    const { number } = writer;
    const [low, high] = [number.show(first), number.show(last)];
    if (fromText === toText) return fill(writer.phraseOf(number.plural(low)), approximately + number.text(low));
    const plural = dataOf(this.#locale).rangePlurals[`${number.plural(low)} ${number.plural(high)}`] ?? "other";
    const isBare = [low, high].every(({ frame }) => frame.prefix + frame.suffix === "");
    return fill(writer.phraseOf(plural), number.text(low) + (isBare ? tight : spaced) + number.text(high));
  }

  #displayed(quantity: Quantity | readonly Quantity[]): readonly Quantity[] {
    const parts = Array.from(Array.isArray(quantity) ? quantity : [quantity], checkQuantity<Quantity>);
    if (parts.length === 0) throw new QuantityError("EMPTY", "A mixed quantity needs at least one part");
    return this.#options.usage === undefined ? parts : applyUsage(parts, this.#locale.tag, this.#options);
  }

  #mixedParts(quantities: readonly Quantity[]): QuantityFormatPart[] {
    const negative = quantities.some((part) => part.isNegative());
    // With signs that differ, one sign for all would show another amount.
    const sharesSign = !negative || !quantities.some((part) => part.isPositive());
    const written = quantities.map((part, index) => {
      const writer = this.#partWriter({ rounds: index === quantities.length - 1, signed: index === 0 || !sharesSign })(
        part.unit,
      );
      return writer.parts(writer.number.show(part, sharesSign ? negative : part.isNegative()));
    });
    if (written.length === 1) return written.flat();

    const { listStyle, unitDisplay = "long" } = this.#options;
    this.#list ??= new Intl.ListFormat(intlTags(this.#locale), { type: "unit", style: listStyle ?? unitDisplay });
    let next = 0;
    return this.#list
      .formatToParts(written.map(joinParts))
      .flatMap(({ type, value }) => (type === "element" ? (written[next++] ?? []) : { type, value }));
  }

  #partWriter({ rounds, signed }: Position): WriterCache {
    if (rounds && signed) return this.#writerFor;
    const slot = (rounds ? 2 : 0) + (signed ? 1 : 0);
    const options = rounds ? this.#options : styleOf(this.#options);
    this.#partWriters[slot] ??= this.#createWriters(signed ? options : { ...options, signDisplay: "never" });
    return this.#partWriters[slot];
  }
}
