import type { Quantity } from "@qty/core";
import { createShortcut } from "@qty/core/grammar";
import { memoize } from "@qty/core/toolkit";
import { intlTags } from "@qty/internal/locale-tags";
import { currencyIn } from "../locale/currencies.js";
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import type { Vocabulary } from "../locale/vocabulary.js";
import { AmountReader } from "./amount.js";
import { explain } from "./explain.js";
import { ANY_UNIT, type Selection, type UnitFilter } from "./filter.js";
import { LocaleCache } from "./locale-cache.js";
import { dependsOnNumber } from "./lookalikes.js";
import { RANK } from "./match.js";
import { listSeparators, readMixed } from "./mixed.js";
import { NameLookup } from "./names/lookup.js";
import { numbersOf } from "./numbers.js";
import { type EndReader, isRange, type QuantityRange, readRange } from "./range-reader.js";
import { bestOf, choose, type Reading } from "./reading.js";
import { normalize } from "./text.js";
import { UnitReader } from "./units/unit-reader.js";

/** Parsers with no names of their own share what they have looked up, by locale and then by tag. */
const sharedReaders = new LocaleCache<(tag: string) => AmountReader>();

function amountReaderOf(
  locale: QuantityLocale,
  vocabulary: Vocabulary,
  readsGlucose: boolean,
  numberTag: string,
): AmountReader {
  const data = dataOf(locale);
  const create = (tags: string): AmountReader => {
    const [tag, ofNumbers] = tags.split(" ") as [string, string];
    const numbers = numbersOf(ofNumbers);
    return new AmountReader(numbers, new UnitReader(new NameLookup({ tag, data }, vocabulary, readsGlucose), numbers));
  };
  const tags = `${locale.tag} ${numberTag}`;
  if (vocabulary.units || vocabulary.names.size > 0 || readsGlucose) return create(tags);
  return sharedReaders.get(data, () => memoize(create, 4))(tags);
}

/** Takes normalised text the whole way: to its readings, and then to the one that is meant, or to a refusal. */
export class TextReader {
  private readonly tags: string;
  private readonly amounts: AmountReader;

  constructor(
    locale: QuantityLocale,
    private readonly vocabulary: Vocabulary,
    private readonly selection: Selection,
    numbersAs: QuantityLocale = locale,
  ) {
    this.amounts = amountReaderOf(locale, vocabulary, selection.readsGlucose, numbersAs?.tag);
    this.tags = intlTags(locale).join(" ");
  }

  read(text: string): Quantity {
    const readings = this.readings(text, this.selection.allows);
    if (readings.length > 0) return choose(text, readings, this.selection.settles);
    throw explain({
      text,
      amounts: this.amounts,
      allows: this.selection.allows,
      separators: listSeparators(this.tags),
      readsUnfiltered: (part) => this.readings(part, ANY_UNIT).length > 0,
      isRange: () => isRange(text, this.endReader()),
    });
  }

  readRange(text: string): QuantityRange {
    return readRange(text, this.endReader());
  }

  /** A fast path for `readInFull`, which takes text as it was typed. */
  shortcut(readInFull: (text: string) => Quantity): (text: string) => Quantity | undefined {
    const { numbers } = this.amounts;
    return createShortcut([numbers.latin], (sample) => {
      if (dependsOnNumber(normalize(sample))) return undefined;
      const quantity = readInFull(sample);
      const currency = currencyIn(quantity.unit);
      return currency && numbers.punctuatesApart(currency) ? undefined : quantity;
    });
  }

  /** A whole name comes first, then a mixed quantity, and only then a compound. */
  private readings(text: string, allows: UnitFilter): readonly Reading[] {
    const single = this.amounts.read(text, allows);
    // A number after "per" is a count, even where that word is a unit too, as Italian "al" is.
    if (single.some(({ rank, label, doubt }) => rank < RANK.composed || (!doubt && /per-\d/.test(label))))
      return single;
    // Without words that say their own number, a mixed quantity has two numbers.
    const { numberWords } = this.amounts.units.names.lexicon;
    if (numberWords.size === 0 && this.amounts.numbers.tokenize(text, 2).length < 2) return single;
    const readPart = (part: string): Reading[] => this.amounts.read(part, allows);
    const mixed = readMixed(text, listSeparators(this.tags), readPart, this.vocabulary.units);
    return mixed.length > 0 ? mixed : single;
  }

  private endReader(): EndReader {
    return {
      tags: this.tags,
      tokenize: this.amounts.numbers.tokenize,
      units: this.vocabulary.units,
      unitsOf: (text, mayBeMixed) => {
        const read = (allows: UnitFilter): readonly Reading[] =>
          mayBeMixed ? this.readings(text, allows) : this.amounts.read(text, allows);
        // A unit that is not allowed still marks an end, so that the error can name it.
        const allowed = read(this.selection.allows);
        return bestOf(allowed.length > 0 ? allowed : read(ANY_UNIT)).map(({ quantity }) => quantity.unit);
      },
      parse: (text) => this.read(text),
    };
  }
}
