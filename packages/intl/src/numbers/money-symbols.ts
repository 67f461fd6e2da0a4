// The separators of money, which in a few locales are not those of other numbers. They go by tag, for the parser's sake.
import { memoize } from "@qty/core/toolkit";
import { MONEY_SYMBOLS } from "../generated/number-symbols.js";
import { inSystem, type Settings, settingsOf } from "../locale/tag-table.js";
import { type NumberSymbols, numberSymbols } from "./symbols.js";

export const moneySettings: (tag: string) => Settings<string> = memoize((tag) => settingsOf(MONEY_SYMBOLS, tag), 256);

/** The symbols of an amount of money, or of a plain number if there is no currency. */
export function amountSymbols(tag: string, system: string | undefined, currency: string | undefined): NumberSymbols {
  const plain = numberSymbols(tag, system);
  if (!currency) return plain;
  const settings = moneySettings(tag);
  const symbol = (name: "decimal" | "group"): string =>
    settings[`${currency} ${name}`] || inSystem(settings, plain.system, name) || plain[name];
  const [decimal, group] = [symbol("decimal"), symbol("group")];
  return decimal === plain.decimal && group === plain.group ? plain : { ...plain, decimal, group };
}
