import { fold } from "./text.js";

/** How good a match is. The lowest rank that passes the filters decides. */
export const RANK = {
  own: 0,
  exact: 1,
  otherCase: 2,
  narrow: 3,
  narrowOtherCase: 4,
  identifier: 5,
  composed: 6,
} as const;

/** A unit that some text may mean. */
export interface Match {
  /** A CLDR identifier, a currency code, a custom name, or a quotient of them in core's form. */
  readonly unit: string;
  readonly rank: number;
}

/** Names, each with the units that it may mean, to look up in any letter case. */
export class NameIndex {
  private readonly exact = new Map<string, Match[]>();
  private readonly folded = new Map<string, Match[]>();

  constructor(private readonly tag: string) {}

  /** In another letter case the name ranks one lower, or as `otherCaseRank` says. */
  add(name: string, unit: string, rank: number, otherCaseRank: number = rank + 1): void {
    insert(this.exact, name, { unit, rank });
    insert(this.folded, fold(name, this.tag), { unit, rank: otherCaseRank });
  }

  findExact(name: string): readonly Match[] {
    return this.exact.get(name) ?? [];
  }

  find(name: string): Match[] {
    return [...this.findExact(name), ...(this.folded.get(fold(name, this.tag)) ?? [])];
  }

  names(): string[] {
    return [...this.exact.keys()];
  }
}

function insert(index: Map<string, Match[]>, name: string, match: Match): void {
  const matches = index.get(name) ?? [];
  if (!matches.some(({ unit, rank }) => unit === match.unit && rank <= match.rank))
    index.set(name, [...matches, match]);
}
