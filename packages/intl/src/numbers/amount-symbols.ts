// All the symbols of an amount: those that go by tag, and those that come with the language's data.
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import { inSystem } from "../locale/tag-table.js";
import { languageNumbers } from "./language-numbers.js";
import { type NumberSymbols, numberSymbols } from "./symbols.js";

export interface AmountSymbols extends NumberSymbols {
  /** The fewest digits before the first separator: with 2, it is `1000` and `10.000`. */
  readonly minimumGrouping: number;
  readonly minus: string;
  readonly plus: string;
  /** What stands in the place of `E`. */
  readonly exponent: string;
  /** What stands between the ends of a range. */
  readonly range: string;
  /** What stands before a number for two that were rounded alike. */
  readonly approximately: string;
}

/** In a few locales money has other separators than a plain number has. `XXX` stands for any currency. */
export function amountSymbols(locale: QuantityLocale, numberingSystem?: string, currency?: string): AmountSymbols {
  const settings = languageNumbers(dataOf(locale), locale.tag);
  const plain = numberSymbols(locale.tag, numberingSystem);
  const symbol = (name: string): string => inSystem(settings, plain.system, name) as string;
  const separator = (name: "decimal" | "group"): string =>
    (currency && (symbol(`${currency} ${name}`) || symbol(name))) || plain[name];
  return {
    ...plain,
    decimal: separator("decimal"),
    group: separator("group"),
    minimumGrouping: Number(symbol("minimumGrouping")),
    minus: symbol("minus"),
    plus: symbol("plus"),
    exponent: symbol("exponent"),
    range: symbol("range"),
    approximately: symbol("approximately"),
  };
}
