import { type Match, RANK } from "../match.js";
import { fold } from "../text.js";

/** A match, with the name as the index spells it. */
export interface Entry extends Match {
  readonly name: string;
}

/** Names, each with the units that it may mean, to look up exactly or in any letter case. */
export class NameIndex {
  private readonly exact = new Map<string, Entry[]>();
  private readonly folded = new Map<string, Entry[]>();

  constructor(private readonly tag: string) {}

  /** Adds a name that is known only as it is spelled. */
  addExact(name: string, unit: string, rank: number): void {
    insert(this.exact, name, { name, unit, rank });
  }

  add(name: string, unit: string, rank: number, otherCaseRank: number = otherCaseOf(rank)): void {
    this.addExact(name, unit, rank);
    const entry = { name, unit, rank: otherCaseRank };
    insert(this.folded, fold(name, this.tag), entry);
    // People leave out the dots that a name has, as in "oztr".
    if (/\.\p{L}/u.test(name)) insert(this.folded, fold(name.replaceAll(".", ""), this.tag), entry);
  }

  findExact(name: string): readonly Entry[] {
    return this.exact.get(name) ?? [];
  }

  /** The names that differ from `name` in letter case or dots. */
  findOtherCase(name: string): Entry[] {
    return (this.folded.get(fold(name, this.tag)) ?? []).filter((entry) => entry.name !== name);
  }

  find(name: string): Entry[] {
    return [...this.findExact(name), ...this.findOtherCase(name)];
  }

  names(): string[] {
    return [...this.exact.keys()];
  }
}

function otherCaseOf(rank: number): number {
  return rank <= RANK.exact ? RANK.otherCase : RANK.narrowOtherCase;
}

function insert(index: Map<string, Entry[]>, key: string, entry: Entry): void {
  const entries = index.get(key) ?? [];
  if (!entries.some(({ name, unit, rank }) => name === entry.name && unit === entry.unit && rank <= entry.rank))
    index.set(key, [...entries, entry]);
}
