import type { Quantity } from "@qty/core";
import { createShortcut } from "@qty/core/grammar";
import { currencyIn } from "../locale/currencies.js";
import type { QuantityLocale } from "../locale/locale.js";
import type { Vocabulary } from "../locale/vocabulary.js";
import { AmountReader } from "./amount-reader.js";
import { choose, type Reading } from "./choose.js";
import { explain } from "./explain.js";
import type { Selection } from "./filter.js";
import { LocaleCache } from "./locale-cache.js";
import { readMixed } from "./mixed.js";
import { Lexicon } from "./names/lexicon.js";
import { NameLookup } from "./names/lookup.js";
import { GLUCOSE } from "./names/regional.js";
import { dependsOnNumber } from "./rules/layout.js";
import { normalize } from "./text.js";
import { haveSameSize } from "./units/term.js";

const lexicons = new LocaleCache<Lexicon>();
/** Parsers with no names of their own share what they have looked up. */
const sharedReaders = new LocaleCache<AmountReader>();

/** Reads normalised text in two steps. It finds all that the text may mean, and then chooses among what is allowed. */
export class TextReader {
  readonly amounts: AmountReader;

  constructor(
    locale: QuantityLocale,
    readonly vocabulary: Vocabulary,
    readonly selection: Selection,
  ) {
    const lexicon = lexicons.get(locale, () => new Lexicon(locale));
    const readsGlucose = selection.lists(GLUCOSE);
    const create = (): AmountReader => new AmountReader(new NameLookup(lexicon, vocabulary, readsGlucose));
    const isStandard = !vocabulary.units && vocabulary.names.size === 0 && !readsGlucose;
    this.amounts = isStandard ? sharedReaders.get(locale, create) : create();
  }

  /** `bareUnit` is the unit that the caller will give to a number without one. The number must make sense in it. */
  read(text: string, bareUnit?: string): Quantity {
    const allowed = this.allowed(this.meanings(text, bareUnit));
    if (allowed.length === 0) throw explain(text, this);
    return choose(text, allowed, this.selection, (a, b) => haveSameSize(a, b, this.vocabulary.units));
  }

  /** A whole name comes first, then a mixed quantity, and only then a compound. */
  meanings(text: string, bareUnit?: string): readonly Reading[] {
    const single = this.amounts.read(text, bareUnit);
    // A number after "per" is a count, even where that word is a unit too, as Italian "al" is.
    const isSettled = ({ rank, quantity, doubt }: Reading): boolean =>
      !rank.includes("composed") || (!doubt && /per-\d/.test(quantity.unit));
    const mixed = single.some(isSettled) ? [] : readMixed(text, this.amounts);
    return mixed.length > 0 ? mixed : single;
  }

  allowed(readings: readonly Reading[]): Reading[] {
    return readings.filter(({ units }) => units.every((unit) => this.selection.allows(unit)));
  }

  /** A fast path for `readInFull`, which takes text as it was typed. A price with three decimals needs a check. */
  shortcut(readInFull: (text: string) => Quantity): (text: string) => Quantity | undefined {
    const { numbers } = this.amounts;
    return createShortcut([numbers.latin], (sample) => {
      if (dependsOnNumber(normalize(sample))) return undefined;
      const quantity = readInFull(sample);
      const currency = currencyIn(quantity.unit);
      return currency && numbers.punctuatesApart(currency) ? undefined : quantity;
    });
  }
}
