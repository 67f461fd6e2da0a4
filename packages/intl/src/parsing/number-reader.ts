import { type Quantity, QuantityError } from "@qty/core";
import { createTokenizer, type Numeral, readNumeral, type Separators, type Tokenizer } from "@qty/core/grammar";
import { memoize, quote } from "@qty/core/toolkit";
import type { QuantityLocale } from "../locale/locale.js";
import { amountSymbols } from "../numbers/amount-symbols.js";
import { usualMoneyPattern } from "../numbers/money-layout.js";
import { groupSizes } from "../numbers/symbols.js";
import { normalize } from "./text.js";

function separatorsOf(locale: QuantityLocale, system: string | undefined, currency: string): Separators {
  const { decimal, group, pattern } = amountSymbols(locale, system, currency);
  const { lastGroup, otherGroups } = groupSizes(currency ? usualMoneyPattern(locale, currency) : pattern);
  // Where people count in lakhs they also meet thousands, and the two cannot be mistaken.
  return { decimal, groups: normalize(group) || " ", lastGroup, otherGroups: [...new Set([otherGroups, lastGroup])] };
}

/** Reads numbers strictly, in a locale's own digits or in others with the separators that it uses for Latin ones. */
export class NumberReader {
  readonly tokenize: Tokenizer;
  /** The separators of Latin digits. */
  readonly latin: Separators;
  /** Whether the locale writes a price's minus sign after the number. */
  readonly hasTrailingMinus: boolean;
  private readonly digits: readonly string[];
  private readonly separatorsFor: (currency: string) => readonly [latin: Separators, native: Separators];

  constructor(locale: QuantityLocale) {
    this.digits = amountSymbols(locale).digits ?? [];
    this.separatorsFor = memoize(
      (code) => [separatorsOf(locale, "latn", code), separatorsOf(locale, undefined, code)],
      64,
    );
    this.latin = this.separatorsFor("")[0];
    this.hasTrailingMinus = usualMoneyPattern(locale, "XXX").endsWith("±");
    const exponents = [undefined, "latn"].map((system) => normalize(amountSymbols(locale, system).exponent));
    const separators = [...this.separatorsFor(""), ...this.separatorsFor("XXX")];
    this.tokenize = createTokenizer({ separators, digits: this.digits, exponents });
  }

  /** The values of a numeral: none if a separator is misplaced, and two if those of `currency` give it another. */
  read(numeral: Numeral, currency?: string): Quantity[] {
    const side = this.digits.some((digit) => numeral.text.includes(digit)) ? 1 : 0;
    const ways = currency && /\D/.test(numeral.digits) ? [currency, ""] : [""];
    const [first, second] = ways.flatMap((way) => readNumeral(numeral, this.separatorsFor(way)[side]) ?? []);
    return !first ? [] : second && !second.equals(first) ? [first, second] : [first];
  }

  /** Whether `currency` is written with separators of its own, as the euro is in some English locales. */
  punctuatesApart(currency: string): boolean {
    const [{ decimal, groups }] = this.separatorsFor(currency);
    return decimal !== this.latin.decimal || groups !== this.latin.groups;
  }

  /** The digits of a text that is one whole number above zero. */
  readCount(text: string): string | undefined {
    const [numeral] = this.tokenize(text, 1);
    const [value] = numeral?.text === text && !numeral.fraction && numeral.exponent === 0 ? this.read(numeral) : [];
    return value?.exponent === 0 && value.isPositive() ? value.value : undefined;
  }

  /** The error for a number whose separators are not the locale's. */
  misplaced(text: string): QuantityError {
    const { decimal, groups } = this.separatorsFor("")[this.digits.some((digit) => text.includes(digit)) ? 1 : 0];
    const message = `${quote(text)} has a misplaced separator; here "${decimal}" marks decimals and "${groups}" groups digits`;
    return new QuantityError("INVALID_NUMBER", message);
  }
}
