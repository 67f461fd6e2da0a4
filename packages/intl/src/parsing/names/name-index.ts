import type { Doubtable } from "../doubt.js";
import { compareSources, type Source } from "../rank.js";
import { fold } from "../text.js";

/** A unit that one name may mean. */
export interface Match extends Doubtable {
  /** A CLDR identifier or a currency code, unless it `isApps`. */
  readonly unit: string;
  /** Whether it is the app's own unit. The app may have given that the identifier of a built-in one. */
  readonly isApps?: boolean | undefined;
  readonly source: Source;
  /** The name that was found, as its source spells it. */
  readonly name?: string;
}

export type Entry = Match & { readonly name: string };

/** Names, each with the units that it may mean, to look up exactly or in any letter case. */
export class NameIndex {
  private readonly exact = new Map<string, Entry[]>();
  private readonly folded = new Map<string, Entry[]>();

  constructor(private readonly tag: string) {}

  /** Adds a name that is known only as it is spelled. */
  addExact(name: string, unit: string, source: Source): void {
    insert(this.exact, name, { name, unit, source });
  }

  add(name: string, unit: string, source: Source, inOtherCase?: Source): void {
    this.addExact(name, unit, source);
    const entry = {
      name,
      unit,
      source: inOtherCase ?? (source === "narrow" ? "narrowInOtherCase" : "nameInOtherCase"),
    };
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

function insert(index: Map<string, Entry[]>, key: string, entry: Entry): void {
  const entries = index.get(key) ?? [];
  const isAsGood = ({ name, unit, source }: Entry): boolean =>
    name === entry.name && unit === entry.unit && compareSources(source, entry.source) <= 0;
  if (!entries.some(isAsGood)) index.set(key, [...entries, entry]);
}
