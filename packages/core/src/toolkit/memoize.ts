/**
 * The engine's shared copy of `text`, which a property key always is. It compares by identity, and unlike a slice it
 * does not keep alive the whole file that it was cut from.
 */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0] as string;
}

/** Caches a pure function of a string. The cache empties when it holds `capacity` results, so it stays bounded. */
export function memoize<T>(compute: (key: string) => T, capacity = 1024): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined && !cache.has(key)) {
      const ownKey = intern(key);
      value = compute(ownKey);
      if (cache.size >= capacity) cache.clear();
      cache.set(ownKey, value);
    }
    return value as T;
  };
}
