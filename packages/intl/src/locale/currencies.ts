import { lazy } from "@qty/internal/lazy";
import { CURRENCIES } from "../generated/currency-facts.js";

/** What holds for a currency in every language: its decimals, and the signs of CLDR's root as `"CA$|$"`. */
type Facts = readonly [minorDigits: string, signs: string];

/** Currencies that are alike share an entry, such as `ARSBBD,2,|$`. */
const factsByCode: () => ReadonlyMap<string, Facts> = lazy(() => {
  const entries = CURRENCIES.split(" ").map((entry) => entry.split(",") as [string, ...Facts]);
  return new Map(entries.flatMap(([codes, ...facts]) => codes.match(/.../g)?.map((code) => [code, facts]) ?? []));
});

/** The ISO 4217 codes of the currencies that are in use, or were until lately. Sorted. */
export const currencyCodes: () => ReadonlySet<string> = lazy(() => new Set([...factsByCode().keys()].sort()));

export function isCurrency(name: string): boolean {
  return factsByCode().has(name);
}

/** The currency in which an amount of a canonical unit is written. */
export function currencyIn(unit: string): string | undefined {
  const above = unit.slice(0, 3);
  return (unit.length === 3 || unit[3] === "/") && isCurrency(above) ? above : undefined;
}

/** The decimals with which a currency is shown: 2 for the euro, and 0 for the yen. */
export function minorDigitsOf(currency: string): number {
  return Number(factsByCode().get(currency)?.[0] ?? 2);
}

/** The signs of a currency in a language that has none of its own for it. */
export function rootSignsOf(currency: string): string {
  return factsByCode().get(currency)?.[1] ?? "";
}
