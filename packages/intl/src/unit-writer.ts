import { Quantity } from "@qty/core";
import type { PluralCategory } from "./forms.js";
import { dataOf, type QuantityLocale, type UnitDisplay } from "./locale.js";
import type { NumberOptions } from "./number/options.js";
import type { QuantityFormatPart } from "./number/symbols.js";
import { NumberWriter, type ShownNumber } from "./number/writer.js";
import { Composer } from "./patterns/composer.js";
import type { Phrase } from "./patterns/phrase.js";
import type { Structure } from "./patterns/structure.js";

/** The one value that a word without a number can say, for each plural that has such words. */
const SAID_BY_WORD: Partial<Record<PluralCategory, string>> = { zero: "0", one: "1", two: "2" };

export function createComposer(locale: QuantityLocale, width: UnitDisplay, numberingSystem?: string): Composer {
  return new Composer(locale.tag, dataOf(locale), width, (count) => {
    const writer = new NumberWriter(locale, { numberingSystem });
    const shown = writer.show(Quantity.of(count));
    return { text: writer.text(shown), plural: writer.plural(shown) };
  });
}

/** Writes quantities in one unit: it joins a number to the phrase that agrees with it. */
export class UnitWriter {
  readonly number: NumberWriter;
  private readonly phrases = new Map<PluralCategory, Phrase>();

  constructor(
    locale: QuantityLocale,
    options: NumberOptions,
    private readonly composer: Composer,
    private readonly unit: Structure,
    private readonly grammaticalCase: string | undefined,
  ) {
    this.number = new NumberWriter(locale, options, unit.currency);
  }

  /** The phrase of a plural, which always has a place for the number. */
  phraseOf(plural: PluralCategory): Phrase {
    return this.composer.phrase(this.unit, { plural, case: this.grammaticalCase }, false);
  }

  text(shown: ShownNumber): string {
    const { before, after, hasNumber } = this.phraseFor(shown);
    return hasNumber ? before + this.number.text(shown) + after : before;
  }

  parts(shown: ShownNumber): QuantityFormatPart[] {
    const { before, after, hasNumber } = this.phraseFor(shown);
    return joinLiterals([...nameParts(before), ...(hasNumber ? this.number.parts(shown) : []), ...nameParts(after)]);
  }

  private phraseFor(shown: ShownNumber): Phrase {
    const plural = this.number.plural(shown);
    let phrase = this.phrases.get(plural);
    if (!phrase) {
      phrase = this.composer.phrase(this.unit, { plural, case: this.grammaticalCase }, true);
      this.phrases.set(plural, phrase);
    }
    return phrase.hasNumber || isSaidByWord(shown, plural) ? phrase : this.phraseOf(plural);
  }
}

function isSaidByWord({ integer, fraction, power, frame }: ShownNumber, plural: PluralCategory): boolean {
  return (
    integer === SAID_BY_WORD[plural] && !/[1-9]/.test(fraction) && power === 0 && frame.prefix + frame.suffix === ""
  );
}

/** As in `Intl`, the spaces and direction marks around a name are literals. */
function nameParts(text: string): QuantityFormatPart[] {
  const start = text.search(/[^\s\p{Bidi_C}]|$/u);
  const name = text.slice(start).replace(/[\s\p{Bidi_C}]+$/u, "");
  const parts: QuantityFormatPart[] = [
    { type: "literal", value: text.slice(0, start) },
    { type: "unit", value: name },
    { type: "literal", value: text.slice(start + name.length) },
  ];
  return parts.filter((part) => part.value);
}

function joinLiterals(parts: readonly QuantityFormatPart[]): QuantityFormatPart[] {
  const joined: QuantityFormatPart[] = [];
  for (const { type, value } of parts) {
    const earlier = type === "literal" && joined.at(-1)?.type === type ? joined.pop()?.value : "";
    joined.push({ type, value: earlier + value });
  }
  return joined;
}
