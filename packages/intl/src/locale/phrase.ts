/** The text around a number. Patterns are split once and then only joined, so a name can never act as a placeholder. */
export interface Phrase {
  readonly before: string;
  readonly after: string;
  /** False for a word that says the number itself, such as the Arabic dual. It is all in `before`. */
  readonly hasNumber: boolean;
}

export const BARE_NUMBER: Phrase = { before: "", after: "", hasNumber: true };

export function toPhrase(pattern: string): Phrase {
  const index = pattern.indexOf("{0}");
  if (index < 0) return { before: pattern, after: "", hasNumber: false };
  return { before: pattern.slice(0, index), after: pattern.slice(index + 3), hasNumber: true };
}

/** `inner` in the place of the number of `outer`. */
export function nest(outer: Phrase, inner: Phrase): Phrase {
  return { before: outer.before + inner.before, after: inner.after + outer.after, hasNumber: inner.hasNumber };
}

/** A CLDR pattern with `{1}` filled in by `second`, and a place left for `{0}`. */
export function withSecond(pattern: string, second: string): Phrase {
  const { before, after } = toPhrase(pattern);
  return { before: before.split("{1}").join(second), after: after.split("{1}").join(second), hasNumber: true };
}

export function fill({ before, after }: Phrase, text: string): string {
  return before + text + after;
}

/** A phrase without its number. */
export function nounOf({ before, after }: Phrase): string {
  return (before.trim() && after.trim() ? before + after.trimStart() : before + after).trim();
}

/** Another noun, on the same side of the number as that of `model` and with the same space between. */
export function withNoun(model: Phrase, noun: string): Phrase {
  const { before, after } = model;
  return after.trim() === "" && before.trim() !== ""
    ? { before: noun + before.slice(before.trimEnd().length), after: "", hasNumber: true }
    : { before: "", after: after.slice(0, after.length - after.trimStart().length) + noun, hasNumber: true };
}
