import { quote } from "@qty/core/toolkit";

/**
 * What a caller must say for a doubtful reading to be taken, from the least: the kind of unit, as a field does; any
 * `only` option; or the very unit. Nothing settles the last.
 */
const SETTLERS = ["kind", "only", "unit", "nothing"] as const;

/** Why a reading is refused although the text fits it. */
export interface Doubt {
  /** Completes a sentence about the text, and says what to write. */
  readonly cause: string;
  readonly settledBy: (typeof SETTLERS)[number];
}

export interface Doubtable {
  readonly doubt?: Doubt | undefined;
}

/** A whole is as doubtful as its most doubtful part. */
export function worseDoubt(a: Doubt | undefined, b: Doubt | undefined): Doubt | undefined {
  return !a || (b && SETTLERS.indexOf(b.settledBy) > SETTLERS.indexOf(a.settledBy)) ? b : a;
}

export function withDoubt<T extends Doubtable>(reading: T, doubt: Doubt | undefined): T {
  return doubt ? { ...reading, doubt: worseDoubt(reading.doubt, doubt) } : reading;
}

export function doubtSpelling(name: string, settledBy: Doubt["settledBy"]): Doubt {
  return { cause: `has ${quote(name)}, which often means something else; write the name in full`, settledBy };
}
