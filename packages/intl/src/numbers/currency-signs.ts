// The signs and names of currencies in a locale.
import { intlTags } from "@qty/internal/locale-tags";
import type { QuantityLocale } from "../locale/locale.js";
import { type Frame, toFrame } from "./symbols.js";

/** One number of each plural category in any language, without decimals and with. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 11, 100, 1_000_000, 1.5];

function framesOf(tag: string, currency: string, display: "symbol" | "narrowSymbol" | "name"): (n: number) => Frame {
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 1 };
  const options = { style: "currency", currency, currencyDisplay: display, ...digits } as const;
  const format = new Intl.NumberFormat(intlTags({ tag }), options);
  return (sample) => toFrame(format.formatToParts(sample));
}

/** The usual sign, such as `CA$`, and the narrow one, such as `$`. A currency that has none has its code. */
export function currencySigns({ tag }: QuantityLocale, currency: string): [usual: string, narrow: string] {
  const textOf = ({ prefix, suffix }: Frame): string => (prefix + suffix).trim();
  return [textOf(framesOf(tag, currency, "symbol")(1)), textOf(framesOf(tag, currency, "narrowSymbol")(1))];
}

/** The currency's name in each plural, as the formatter writes it. It comes from `Intl`, and is slow to get. */
export function currencyNames(tag: string, currency: string): string[] {
  // Some English locales put the sign before a number that has the name after it.
  const nameIn = ({ prefix, suffix }: Frame): string =>
    prefix && suffix && /\p{Sc}|[A-Z]{3}/u.test(prefix) ? suffix : prefix + suffix;
  return [...new Set(PLURAL_SAMPLES.map(framesOf(tag, currency, "name")).map(nameIn))];
}

/** Whether the locale writes a currency's sign after the number. */
export function writesSignAfter(tag: string, currency: string): boolean {
  return framesOf(tag, currency, "symbol")(1).suffix !== "";
}
