import type { Quantity } from "@qty/core";
import type { PluralCategory } from "../locale/inflection.js";
import type { QuantityLocale } from "../locale/locale.js";
import { fill, type Phrase } from "../locale/phrase.js";
import type { NumberOptions } from "../numbers/options.js";
import { joinLiterals, type QuantityFormatPart, toParts } from "../numbers/parts.js";
import { NumberWriter, type ShownNumber } from "../numbers/writer.js";
import type { UnitNaming } from "./naming.js";

/** The one value that a word without a number can say, for each plural that has such words. */
const SAID_BY_WORD: Partial<Record<PluralCategory, string>> = { zero: "0", one: "1", two: "2" };
const SMALL_COUNTS = 100;

/** Writes quantities in one unit: it joins a number to the phrase that agrees with it. */
export class UnitWriter {
  readonly number: NumberWriter;
  readonly #phrases = new Map<PluralCategory, Phrase>();
  readonly #smallCounts: string[] = [];
  readonly #unit: UnitNaming;
  readonly #grammaticalCase: string | undefined;
  /** An amount of money and no more has no words around its number, so it needs no plural. */
  readonly #isBareMoney: boolean;

  constructor(locale: QuantityLocale, options: NumberOptions, unit: UnitNaming, grammaticalCase: string | undefined) {
    this.#unit = unit;
    this.#grammaticalCase = grammaticalCase;
    this.number = new NumberWriter(locale, options, unit.currency);
    this.#isBareMoney = !!unit.currency && fill(this.phraseOf("other"), "") === "";
  }

  /** The phrase of a plural, which always has a place for the number. */
  phraseOf(plural: PluralCategory): Phrase {
    return this.#unit.phrase({ plural, case: this.#grammaticalCase }, false);
  }

  text(shown: ShownNumber): string {
    if (this.#isBareMoney) return this.number.text(shown);
    const { before, after, hasNumber } = this.#phraseFor(shown);
    return hasNumber ? before + this.number.text(shown) + after : before;
  }

  /** The text of a part in a list. Those of a mixed quantity are small whole numbers, whose texts are kept. */
  partText(part: Quantity, negative: boolean): string {
    const { significand: count, exponent } = part;
    const isSmall = !negative && exponent === 0 && typeof count === "number" && count < SMALL_COUNTS;
    if (!isSmall) return this.text(this.number.show(part, negative));
    this.#smallCounts[count] ??= this.text(this.number.show(part, negative));
    return this.#smallCounts[count];
  }

  parts(shown: ShownNumber): QuantityFormatPart[] {
    const { before, after, hasNumber } = this.#phraseFor(shown);
    return joinLiterals([
      ...toParts("unit", before),
      ...(hasNumber ? this.number.parts(shown) : []),
      ...toParts("unit", after),
    ]);
  }

  #phraseFor(shown: ShownNumber): Phrase {
    const plural = this.number.plural(shown);
    let phrase = this.#phrases.get(plural);
    if (!phrase) {
      phrase = this.#unit.phrase({ plural, case: this.#grammaticalCase }, true);
      this.#phrases.set(plural, phrase);
    }
    return phrase.hasNumber || isSaidByWord(shown, plural) ? phrase : this.phraseOf(plural);
  }
}

function isSaidByWord({ integer, fraction, power, frame, mixed }: ShownNumber, plural: PluralCategory): boolean {
  return (
    !mixed &&
    integer === SAID_BY_WORD[plural] &&
    !/[1-9]/.test(fraction) &&
    power === 0 &&
    frame.prefix + frame.suffix === ""
  );
}

/** The parts before the number, and those after it. */
export function phraseParts({ before, after }: Phrase): [QuantityFormatPart[], QuantityFormatPart[]] {
  return [toParts("unit", before), toParts("unit", after)];
}
