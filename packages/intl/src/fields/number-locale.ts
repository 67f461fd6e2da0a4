import { intlTags } from "@qty/internal/locale-tags";
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import { numberSymbols } from "../numbers/symbols.js";

/**
 * The locale whose numbers a field uses. Chromium has English ones for Icelandic, Kazakh and many more, and would read
 * a typed `1,250` as 1250. There a language with the same separators stands in.
 */
export function numberLocale(locale: QuantityLocale): QuantityLocale {
  const { commaLike } = dataOf(locale);
  const lacksComma = commaLike && numberSymbols(intlTags(locale), { numberingSystem: "latn" }).decimal !== ",";
  return lacksComma ? { tag: commaLike, data: locale.data } : locale;
}
