/**
 * How good a match is. The lowest rank that passes the filters decides. A compound's rank is the sum of its parts',
 * so the steps are wide enough for its worst part to count most.
 */
export const RANK = {
  own: 0,
  exact: 1,
  symbol: 1e2,
  rare: 1e3,
  farPrefix: 2e3,
  otherCase: 1e4,
  narrow: 1e6,
  narrowOtherCase: 1e8,
  symbolOtherCase: 1e9,
  identifier: 1e10,
  composed: 1e12,
  sideBySide: 1e14,
} as const;

/** Why a reading is refused although the text fits it. */
export interface Doubt {
  /** Completes a sentence about the text, and says what to write. */
  readonly cause: string;
  /** Whether `only` may settle it, by leaving no other reading. */
  readonly settles: boolean;
}

/** What a reading of any size carries. */
export interface Ranked {
  readonly rank: number;
  readonly doubt?: Doubt | undefined;
}

/** A unit that some text may mean. */
export interface Match extends Ranked {
  /** A CLDR identifier, a currency code, a custom name, or a compound of them in core's form. */
  readonly unit: string;
}

/** Whether every name in a match was spelled exactly as a long or short name, or as a symbol. */
export function isExact({ rank }: Ranked): boolean {
  return rank % RANK.composed < RANK.otherCase;
}

/** A whole is as doubtful as its most doubtful part. */
export function worseDoubt(a: Doubt | undefined, b: Doubt | undefined): Doubt | undefined {
  return a?.settles === false ? a : b?.settles === false ? b : (a ?? b);
}

export function doubted<T extends Ranked>(reading: T, doubt: Doubt | undefined): T {
  return doubt ? { ...reading, doubt: worseDoubt(reading.doubt, doubt) } : reading;
}
