/**
 * The engine's shared copy of `text`, which a property key always is. It compares by identity, and unlike a slice it
 * does not keep alive the whole file that it was cut from.
 */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0] as string;
}

const RECENT_SLOTS = 64;

/** Caches a pure function of a string. The cache empties when it holds `capacity` results, so it stays bounded. */
export function memoize<T>(compute: (key: string) => T, capacity: number = 1024): (key: string) => T {
  const entries = new Map<string, { key: string; value: T }>();
  // A program works with a few units at a time, and checking a slot is cheaper than a call into the map.
  const recent: ({ key: string; value: T } | undefined)[] = Array(RECENT_SLOTS);
  const lookUp = (key: string, slot: number): T => {
    let entry = entries.get(key);
    if (entry === undefined) {
      const ownKey = intern(key);
      entry = { key: ownKey, value: compute(ownKey) };
      if (entries.size >= capacity) entries.clear();
      entries.set(ownKey, entry);
    }
    recent[slot] = entry;
    return entry.value;
  };
  return (key) => {
    const { length } = key;
    const slot = length && (length * 5 + key.charCodeAt(0) + key.charCodeAt(length - 1) * 11) & (RECENT_SLOTS - 1);
    const entry = recent[slot];
    return entry !== undefined && entry.key === key ? entry.value : lookUp(key, slot);
  };
}
