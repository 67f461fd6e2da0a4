// A text may fit several units. Its ranks say which of them is the likeliest.

/** The ways in which a unit can be found, from the surest. */
const SOURCES = [
  "app", // defined or named by the app
  "name", // the language's long or short name, spelled exactly
  "symbol", // a published symbol, spelled exactly
  "shared", // a spelling that people use for several things, such as `T`
  "farMultiple", // a symbol such as `Tl`, the teralitre, where the language has `TL` too
  "nameInOtherCase",
  "narrow", // the language's shortest name, such as `m` for months
  "narrowInOtherCase",
  "symbolInOtherCase",
  "identifier", // a CLDR identifier, or the English words of one
  "composed", // put together from several names
  "sideBySide", // and with no operator between two of them
] as const;

export type Source = (typeof SOURCES)[number];

/** The sources of all the parts of a reading, from the least sure. That one counts most. */
export type Rank = readonly Source[];

/** Below zero if `a` is the surer. */
export function compareSources(a: Source, b: Source): number {
  return SOURCES.indexOf(a) - SOURCES.indexOf(b);
}

/** The rank of a whole. The app's own names are certain, so they do not lower it. */
export function joinRanks(...ranks: Rank[]): Rank {
  const sources = ranks.flat().filter((source) => source !== "app");
  return sources.sort((a, b) => compareSources(b, a));
}

/** Below zero if `a` is the surer. */
export function compareRanks(a: Rank, b: Rank): number {
  const index = a.findIndex((source, at) => source !== b[at]);
  return index < 0 || index >= b.length ? a.length - b.length : compareSources(a[index] as Source, b[index] as Source);
}

/** Those of the best rank. */
export function surest<T extends { readonly rank: Rank }>(items: readonly T[]): T[] {
  const [best = []] = items.map(({ rank }) => rank).sort(compareRanks);
  return items.filter(({ rank }) => compareRanks(rank, best) === 0);
}

/** Whether a name was typed just as the language, the symbol table or the app spells it. Anything else is a guess. */
export function isExact({ source }: { readonly source: Source }): boolean {
  return compareSources(source, "nameInOtherCase") < 0;
}

export function hasExactNames({ rank }: { readonly rank: Rank }): boolean {
  return rank.every((source) => isExact({ source }) || compareSources(source, "composed") >= 0);
}
