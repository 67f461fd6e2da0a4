import { memoize } from "@qty/core/toolkit";

/** A sign (`$`, `R$`), a code, or a common abbreviation. */
const CURRENCY = /^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}|(?:kr|Fr|Rs)\.?|Rp|RM|R|zł|Kč)$/u;

export function isCurrency(text: string): boolean {
  return CURRENCY.test(text);
}

/** The code itself and the signs that stand for it: `$`, `A$` and `AU$` for `AUD`. */
const spellingsOf: (code: string) => string[] = memoize((code) => {
  const [narrow, usual] = (["narrowSymbol", "symbol"] as const).map(
    (currencyDisplay) =>
      new Intl.NumberFormat("en", { style: "currency", currency: code, currencyDisplay })
        .formatToParts(1)
        .find(({ type }) => type === "currency")?.value ?? code,
  ) as [string, string];
  return [code, narrow, `${narrow}.`, usual, code.slice(0, 2) + narrow];
}, 64);

/** The code, if one of the two is a currency's code and the other says the same, as in `$10 USD`. */
export function agreedCode(a: string, b: string): string | undefined {
  const stands = (code: string, sign: string): boolean => /^[A-Z]{3}$/.test(code) && spellingsOf(code).includes(sign);
  return stands(a, b) ? a : stands(b, a) ? b : undefined;
}
