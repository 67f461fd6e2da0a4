// Compact notation. Each word is kept with the power of ten that it stands for, so the two cannot disagree.
import type { CompactStep, LocaleData } from "../locale/data.js";
import { pluralOf } from "./plural.js";

/** The step for numbers whose first digit is at a power of ten. Past the last word the digits just grow. */
export function stepAt(steps: readonly CompactStep[], magnitude: number): CompactStep | undefined {
  return steps.filter(([from]) => from <= magnitude).at(-1);
}

/** The pattern that agrees with the digits before the word. It is empty where the number is written in full. */
export function compactPattern(
  data: LocaleData,
  [, , other, forms = {}]: CompactStep,
  { integer, fraction }: { integer: string; fraction: string },
  negative: boolean,
): string {
  const isOne = !negative && integer === "1" && !/[1-9]/.test(fraction);
  return (isOne ? forms[1] : undefined) ?? forms[pluralOf(data, integer, fraction)] ?? other;
}
