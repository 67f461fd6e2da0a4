import { numberSymbols } from "./symbols.js";

/** The signs of a range. */
export interface RangeSymbols {
  /** Between two bare numbers. */
  readonly tight: string;
  /** Between numbers that have a sign or words of their own. */
  readonly spaced: string;
  /** Before a number that stands for two that were rounded alike. */
  readonly approximately: string;
}

export function rangeSymbols(tag: string): RangeSymbols {
  const { range, approximately } = numberSymbols(tag);
  return { tight: range, spaced: ` ${range.trim()} `, approximately };
}
