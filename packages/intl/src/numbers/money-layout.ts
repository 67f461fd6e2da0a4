import type { NumberSetting } from "../locale/data.js";
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import { inSystem, type Settings } from "../locale/tag-table.js";
import { languageNumbers } from "./language-numbers.js";
import type { NumberStyleOptions } from "./options.js";
import { type NumberSymbols, numberSymbols } from "./symbols.js";

/**
 * The pattern of an amount of money. It has `¤` for the currency and `±` for the sign, and after a `;` perhaps another
 * pattern for negative amounts. As in Intl, a pattern that is made for one currency wins over all the options.
 */
export function moneyPattern(
  language: Settings<NumberSetting>,
  { system, pattern: plain }: NumberSymbols,
  { currencyDisplay, currencySign, signDisplay }: NumberStyleOptions,
  currency: string,
): string {
  const special = (language[`${currency} pattern`] || language.pattern || "") as string;
  // A sign that follows the number comes from Intl, as the start of the name.
  if (currencyDisplay === "name") return special.startsWith("¤") ? special : plain;
  // An amount that never shows its sign is not laid out for parentheses.
  const kind = currencySign === "accounting" && signDisplay !== "never" ? "accounting" : "standard";
  return special || (inSystem(language, system, kind) as string);
}

/** The pattern of a price when no option is given. */
export function usualMoneyPattern(locale: QuantityLocale, currency: string): string {
  return moneyPattern(languageNumbers(dataOf(locale), locale.tag), numberSymbols(locale.tag), {}, currency);
}
