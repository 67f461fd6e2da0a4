import { MAX_UNIT_LENGTH } from "@qty/core/toolkit";
import { listPatterns } from "../forms.js";
import { intlTags, type QuantityLocale } from "../locale.js";
import { nounOf, toPhrase } from "../patterns/phrase.js";
import type { Vocabulary } from "../patterns/vocabulary.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";
import { moneyIndex } from "./money.js";
import { type Match, NameIndex, RANK } from "./name-index.js";
import { keyOf, normalize, type Sides, sidesOf } from "./text.js";

/** Finds the units that a whole name may mean. */
export class UnitReader {
  readonly lexicon: Lexicon;
  private readonly ownPhrases: NameIndex;
  private readonly ownNouns: NameIndex;

  constructor(
    private readonly locale: QuantityLocale,
    private readonly vocabulary: Vocabulary,
  ) {
    this.lexicon = lexiconOf(locale);
    this.ownPhrases = new NameIndex(locale.tag);
    this.ownNouns = new NameIndex(locale.tag);
    for (const [name, forms] of vocabulary.names) {
      for (const phrase of [...listPatterns(forms), `{0} ${name}`].map(toPhrase).filter(({ hasNumber }) => hasNumber)) {
        this.ownPhrases.add(keyOf(sidesOf(phrase)), name, RANK.own, RANK.otherCase);
        this.ownNouns.add(normalize(nounOf(phrase)), name, RANK.own, RANK.otherCase);
      }
    }
  }

  /** The matches that nothing can outrank. They are quick to find, and all that most text needs. */
  best(sides: Sides): Match[] {
    const key = keyOf(sides);
    const custom =
      this.vocabulary.units && !sides.before ? this.described(sides.after).filter(({ rank }) => rank === RANK.own) : [];
    return [
      ...custom,
      ...this.ownPhrases.findExact(key),
      ...this.lexicon.phrases.findExact(key).filter(({ rank }) => rank === RANK.exact),
    ];
  }

  /** The matches of whole names, money among them. */
  whole(sides: Sides): Match[] {
    const key = keyOf(sides);
    if (key.length > MAX_UNIT_LENGTH) return [];
    const money = moneyIndex(intlTags(this.locale).join(" ")).find(key);
    return [
      ...this.ownPhrases.find(key),
      ...this.lexicon.phrases.find(key),
      ...money,
      ...(sides.before ? [] : this.described(sides.after)),
    ];
  }

  /** A custom name, an identifier, or a symbol that the locale does not translate. */
  private described(name: string): Match[] {
    // A name that starts with a numeral would turn "1 000 kg" into one of a thousand kilograms.
    const described = /^[^\p{N}]/u.test(name) ? this.vocabulary.describe(name) : undefined;
    if (!described?.ok || described.value.factors.length === 0) return [];
    return [
      described.value.custom ? { unit: name, rank: RANK.own } : { unit: described.value.id, rank: RANK.identifier },
    ];
  }

  /** The matches of a name that is part of a compound. */
  noun(text: string): Match[] {
    return [...this.ownNouns.find(text), ...this.lexicon.nouns.find(text), ...this.described(text)];
  }
}
