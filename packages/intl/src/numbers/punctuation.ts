// What a reader needs to know of a locale's numbers.
import { amountSymbols, moneySettings } from "./money-symbols.js";
import { groupSizes } from "./symbols.js";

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
  const { digits, decimal, group, pattern, exponent } = amountSymbols(tag, numberingSystem, currency);
  const grouping = (currency && moneySettings(tag).grouping) || pattern;
  return { digits, decimal, group, ...groupSizes(grouping), exponent };
}

/** Whether the locale writes the minus sign of a price after its number. */
export function hasTrailingMinus(tag: string): boolean {
  return moneySettings(tag).minus === "trailing";
}
