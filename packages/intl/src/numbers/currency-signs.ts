// The signs and names of currencies in a locale.

import { rootSignsOf } from "../locale/currencies.js";
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import { currencyNameFrame } from "./currency-name.js";
import { languageNumbers } from "./language-numbers.js";

/** One number of each plural category in any language, without decimals and with. */
const PLURAL_SAMPLES = ["0", "1", "2", "3", "6", "11", "100", "1000000", "1.5"];

/** The usual sign, such as `CA$`, and the narrow one, such as `$`. A currency that has none has its code. */
export function currencySigns(locale: QuantityLocale, currency: string): [usual: string, narrow: string] {
  const signs = languageNumbers(dataOf(locale), locale.tag)[currency] as string | undefined;
  const [usual, narrow] = (signs ?? rootSignsOf(currency)).split("|");
  return [usual || currency, narrow || usual || currency];
}

/** The currency's name in each plural, as the formatter writes it. It comes from `Intl`, and is slow to get. */
export function currencyNames(tag: string, currency: string): string[] {
  const frames = PLURAL_SAMPLES.map((sample) => currencyNameFrame(tag, currency, sample));
  return [...new Set(frames.map(({ prefix, suffix }) => prefix + suffix))];
}
