// A currency's name is all that the runtime's `Intl` supplies of an amount. Names in every language would be too large.
import { memoize } from "@qty/core/toolkit";
import { intlTags } from "@qty/internal/locale-tags";
import { type Frame, toFrame } from "./parts.js";

/** Constructing an `Intl.NumberFormat` costs as much as hundreds of formatted values, so formatters share these. */
const formatOf: (key: string) => Intl.NumberFormat = memoize((key) => {
  const [tag = "", currency, decimals] = key.split(" ");
  const digits = { minimumFractionDigits: Number(decimals), maximumFractionDigits: 20 };
  return new Intl.NumberFormat(intlTags({ tag }), { style: "currency", currency, currencyDisplay: "name", ...digits });
}, 256);

/** The name, and the space beside it, that go with a number or a range. These have no sign, and 20 decimals at most. */
export function currencyNameFrame(tag: string, currency: string, start: string, end?: string): Frame {
  // Only trailing zeros need a format of their own. They count, as it is "1 euro" but "1.0 euros".
  const decimals = /\.(\d*0)$/.exec(end ?? start)?.[1]?.length ?? 0;
  const format = formatOf(`${tag} ${currency} ${decimals}`);
  const [low, high] = [start, end] as [Intl.StringNumericLiteral, Intl.StringNumericLiteral?];
  const written = high ? format.formatRangeToParts(low, high) : format.formatToParts(low);
  const parts = written.map(({ type, value }) => ({ type, value })) as Intl.NumberFormatPart[];
  const types = parts.map(({ type }) => type);
  // Some locales also write the currency's sign before the number. It is not part of the name, which then comes last.
  const [numberAt, nameAt] = [types.indexOf("integer"), types.lastIndexOf("currency")];
  if (nameAt < numberAt) return toFrame(parts.slice(0, numberAt), []);
  return toFrame(
    [],
    parts.slice(nameAt - 1).filter(({ type }) => type === "currency" || type === "literal"),
  );
}
