import { memoize } from "@qty/core/toolkit";
import { intlTags } from "@qty/internal/locale-tags";

/** The signs of a range, as `Intl.NumberFormat` writes them. */
export interface RangeSymbols {
  /** Between two bare numbers. */
  readonly tight: string;
  /** Between numbers that have a sign or words of their own. */
  readonly spaced: string;
  /** Before a number that stands for two that were rounded alike. */
  readonly approximately: string;
}

export const rangeSymbols: (tag: string) => RangeSymbols = memoize((tag) => {
  const format = new Intl.NumberFormat(intlTags({ tag }));
  const shared = (start: number, end: number): string =>
    format
      .formatRangeToParts(start, end)
      .filter((part) => part.source === "shared" && part.type !== "integer")
      .map((part) => part.value)
      .join("");
  const tight = shared(1, 2);
  // Wolof's sign is a hyphen, which would make the number negative.
  return { tight, spaced: ` ${tight.trim()} `, approximately: shared(1, 1).replace(/^-$/, "~") };
}, 256);
