/** Builds a value on first use, so that importing does no work and a bundler can drop what is never used. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}
