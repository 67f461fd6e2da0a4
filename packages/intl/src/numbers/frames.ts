// Fills in a CLDR pattern such as `¤#,###;(¤#,###)`, which gives the frame around a number's digits.

import type { AmountSymbols } from "./amount-symbols.js";
import type { NumberStyleOptions } from "./options.js";
import { type Frame, type Parts, type QuantityFormatPart, toFrame, toParts } from "./parts.js";

export type Sign = "minus" | "plus" | undefined;

/** What fills the places in a pattern. */
export interface Filling {
  readonly symbols: AmountSymbols;
  readonly sign: Sign;
  /** The currency's sign or code. */
  readonly currency: string;
  /** Whether the pattern's own text is a compact word, and not just spaces and parentheses. */
  readonly isCompact: boolean;
  /** What follows the digits in scientific notation. */
  readonly exponent: Parts;
}

export function signOf({ signDisplay }: NumberStyleOptions, isZero: boolean, negative: boolean): Sign {
  if (signDisplay === "never" || (isZero && (signDisplay === "exceptZero" || signDisplay === "negative"))) return;
  if (negative) return "minus";
  return signDisplay === "always" || signDisplay === "exceptZero" ? "plus" : undefined;
}

/** A plus sign goes where the minus would. If the pattern has no place for a sign, it comes first. */
function withSign(pattern: string, sign: Sign): string {
  const [positive = "", negative = ""] = pattern.split(";");
  if (!sign) return positive;
  return negative.includes("±") || (negative && sign === "minus") ? negative : `±${positive}`;
}

export function fillPattern(pattern: string, { symbols, sign, currency, isCompact, exponent }: Filling): Frame {
  const partsOf = (affix: string): QuantityFormatPart[] =>
    affix.split(/([¤±])/).flatMap((text) => {
      if (text === "¤") return toParts("currency", currency);
      if (text === "±" && sign) return toParts(`${sign}Sign`, symbols[sign]);
      return toParts(isCompact ? "compact" : "literal", text);
    });
  const [prefix = "", suffix] = withSign(pattern, sign).split(/#[#,]*/);
  // CLDR's currency spacing keeps letters off the digits: `CHF 5` and `$5`. Chinese numerals do not count as digits.
  const gap = (touches: boolean | undefined, edge: RegExp): Parts =>
    touches && edge.test(currency) && symbols.system !== "hanidec" ? [{ type: "literal", value: "\u00a0" }] : [];
  return toFrame(
    [...partsOf(prefix), ...gap(prefix.endsWith("¤"), /[^\p{S}\p{Z}]$/u)],
    [...exponent, ...gap(suffix?.startsWith("¤"), /^[^\p{S}\p{Z}]/u), ...partsOf(suffix ?? "")],
    suffix !== undefined,
  );
}

/** As in Intl, a range names its currency once unless that takes one character: `3–5 €`, but `$3 – $5`. */
export function isSharedInRange(pattern: string, currency: string): boolean {
  return [...withSign(pattern, undefined).replace(/[#,]+/, "").split("¤").join(currency)].length > 1;
}
