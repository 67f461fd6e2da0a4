/**
 * The engine's shared copy of `text`, which a property key always is. It compares by identity, and unlike a slice it
 * does not keep alive the whole file that it was cut from.
 */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0] as string;
}
