import { intern } from "@qty/internal/intern";

interface Entry {
  readonly weight: string;
  /** The writes of it that no look could see yet. */
  unseenWrites: number;
  /** When it was last found or written, by `#clock`. */
  knownAt: number;
}

/** How many weights are kept of units that were only asked about. */
const REMEMBERED_WEIGHTS = 1024;
/** A filter may ask about text of any length. A longer one than this is weighed again each time. */
const MAX_REMEMBERED_LENGTH = 64;

/** The units that one column holds, as far as one client has seen or written them, with their weights in its collation. */
export class HeldUnits {
  readonly #entries = new Map<string, Entry>();
  readonly #asked = new Map<string, string>();
  #clock = 0;

  weightOf(unit: string): string | undefined {
    return this.#entries.get(unit)?.weight ?? this.#asked.get(unit);
  }

  /** Two units of one weight, of which at least one is in `weights`. */
  findConfused(weights: ReadonlyMap<string, string>): [string, string] | undefined {
    const byWeight = new Map<string, string>();
    for (const [unit, weight] of weights) {
      const other = byWeight.get(weight);
      if (other !== undefined) return [unit, other];
      byWeight.set(weight, unit);
    }
    for (const [other, { weight }] of this.#entries) {
      const unit = byWeight.get(weight);
      if (unit !== undefined && unit !== other) return [unit, other];
    }
    return undefined;
  }

  /** Counts `written` as held from now on, and gives the function to call once a look could see the write. */
  claim(written: readonly string[], weights: ReadonlyMap<string, string>): () => void {
    for (const [unit, weight] of weights) {
      if (this.#asked.size > REMEMBERED_WEIGHTS) this.#asked.clear();
      if (unit.length <= MAX_REMEMBERED_LENGTH) this.#asked.set(intern(unit), weight);
    }
    const entries = written.map((unit) => this.#add(unit, weights.get(unit) as string));
    for (const entry of entries) entry.unseenWrites++;
    return () => {
      for (const entry of entries) {
        entry.unseenWrites--;
        entry.knownAt = ++this.#clock;
      }
    };
  }

  /** Gives the function that takes what the look finds. Only a look that sees the latest rows proves a unit gone. */
  beginLook(seesLatest: boolean): (found: ReadonlyMap<string, string>) => void {
    const begunAt = ++this.#clock;
    return (found) => {
      for (const [unit, weight] of found) this.#add(unit, weight);
      for (const [unit, { unseenWrites, knownAt }] of this.#entries) {
        if (seesLatest && unseenWrites === 0 && knownAt < begunAt) this.#entries.delete(unit);
      }
    };
  }

  #add(unit: string, weight: string): Entry {
    const entry = this.#entries.get(unit) ?? { weight, unseenWrites: 0, knownAt: 0 };
    entry.knownAt = ++this.#clock;
    this.#entries.set(intern(unit), entry);
    return entry;
  }
}
