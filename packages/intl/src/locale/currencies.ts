import { lazy } from "@qty/internal/lazy";

/** The ISO 4217 codes that the runtime has names for. */
export const currencyCodes: () => ReadonlySet<string> = lazy(() => new Set(Intl.supportedValuesOf("currency")));

export function isCurrency(name: string): boolean {
  return /^[A-Z]{3}$/.test(name) && currencyCodes().has(name);
}

/** The currency in which an amount of a canonical unit is written. */
export function currencyIn(unit: string): string | undefined {
  const above = unit.slice(0, 3);
  return (unit.length === 3 || unit[3] === "/") && isCurrency(above) ? above : undefined;
}

/** The decimals with which a currency is shown: 2 for the euro, and 0 for the yen. */
export function minorDigitsOf(currency: string): number {
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().minimumFractionDigits ?? 2;
}
