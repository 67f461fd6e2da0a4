import { intern } from "@qty/internal/intern";

const RECENT_SLOTS = 64;
/** A result tends to grow with its key, so a long key takes the room of one entry for each so many characters. */
const CHARACTERS_IN_ENTRY = 32;

/**
 * Caches a pure function of a string. The cache empties when it holds `capacity` results, so it stays bounded. A key
 * counts once for every 32 characters, and one that is too long for the whole cache is not kept.
 */
export function memoize<T>(compute: (key: string) => T, capacity: number = 1024): (key: string) => T {
  const entries = new Map<string, { key: string; value: T }>();
  // A program works with a few units at a time, and checking a slot is cheaper than a call into the map.
  const recent: ({ key: string; value: T } | undefined)[] = Array(RECENT_SLOTS);
  let used = 0;
  const lookUp = (key: string, slot: number): T => {
    const size = Math.ceil(key.length / CHARACTERS_IN_ENTRY) || 1;
    if (size > capacity) return compute(key);
    let entry = entries.get(key);
    if (entry === undefined) {
      const ownKey = intern(key);
      entry = { key: ownKey, value: compute(ownKey) };
      used += size;
      if (used > capacity) {
        entries.clear();
        recent.fill(undefined);
        used = size;
      }
      entries.set(ownKey, entry);
    }
    recent[slot] = entry;
    return entry.value;
  };
  return (key) => {
    const { length } = key;
    // The engine has many kinds of string. Once a few have come by, `key.charCodeAt` would be looked up on every call.
    const slot =
      length && (length * 5 + "".charCodeAt.call(key, 0) + "".charCodeAt.call(key, length - 1) * 11) % RECENT_SLOTS;
    const entry = recent[slot];
    return entry !== undefined && entry.key === key ? entry.value : lookUp(key, slot);
  };
}
