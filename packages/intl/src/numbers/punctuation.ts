// What a reader needs to know of a locale's numbers.
import { intlTags } from "@qty/internal/locale-tags";
import { numberSymbols } from "./symbols.js";

/** How a locale writes the digits of a number. */
export interface Punctuation {
  /** From zero to nine, or undefined for ASCII's. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  /** The size of the last group, and of each before it. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** What stands in the place of `E`. */
  readonly exponent: string;
}

/** That of the locale's own digits, unless a numbering system is given. Money may have its own, and `XXX` is any money. */
export function punctuationOf(tag: string, numberingSystem?: string, currency?: string): Punctuation {
  const style = { numberingSystem };
  const parts = new Intl.NumberFormat(intlTags({ tag }), { ...style, notation: "scientific" }).formatToParts(10);
  const exponent = parts.find(({ type }) => type === "exponentSeparator")?.value ?? "E";
  return { ...numberSymbols(intlTags({ tag }), style, currency), exponent };
}

/** Whether the locale writes the minus sign of a price after its number. */
export function hasTrailingMinus(tag: string): boolean {
  return numberSymbols(intlTags({ tag }), {}, "XXX").frames[1].suffix.endsWith("-");
}
