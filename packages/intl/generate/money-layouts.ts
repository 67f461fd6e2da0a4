import { deepStrictEqual } from "node:assert";
import { type CldrNumbers, inArabicSystems, numbersOf, type Row, toPattern } from "./cldr-numbers.js";
import { perCurrency } from "./currencies.js";

/** The one rule of currency spacing that all locales have, and that `fillPattern` follows. */
const SPACING = { currencyMatch: "[[:^S:]&[:^Z:]]", surroundingMatch: "[:digit:]", insertBetween: "\u00a0" };

/** ICU spaces a currency's letters by that rule, and does not read the `alphaNextToNumber` patterns. */
function patternsIn(numbers: CldrNumbers, system: string): Row {
  const { standard = "", accounting = "", currencySpacing } = numbers.section("currencyFormats", system);
  deepStrictEqual(currencySpacing, { beforeCurrency: SPACING, afterCurrency: SPACING });
  return { standard: toPattern(standard), accounting: toPattern(accounting) };
}

/** The patterns that `moneyPattern` chooses from. */
export function layoutsOf(id: string): Row {
  const numbers = numbersOf(id);
  const special = Object.entries(perCurrency(id, ["pattern"])).map(([key, pattern = ""]) => [key, toPattern(pattern)]);
  return {
    ...numbers.bySystem((system) => patternsIn(numbers, system)),
    ...inArabicSystems(numbers, patternsIn, ["arab"]),
    ...Object.fromEntries(special),
  };
}
