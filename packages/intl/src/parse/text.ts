/** Makes text and names comparable: one kind of space and of apostrophe, and no invisible marks. */
export function normalize(text: string): string {
  // Most text is plain ASCII with single spaces.
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[\p{Bidi_C}\u200b\u2060\ufeff]/gu, "")
    .normalize()
    .replace(/\s+/g, " ")
    .replace(/[’‘ʼ′]/g, "'")
    .replace(/[”″]/g, '"')
    .replaceAll("µ", "μ")
    .trim();
}

/** Ignores letter case, and the full stops of an abbreviation. */
export function fold(text: string, tag: string): string {
  return text.toLocaleLowerCase(tag).replace(/(?<=[\p{L}\p{M}])\./gu, "");
}

/** The text on the two sides of a number, trimmed. */
export interface Sides {
  readonly before: string;
  readonly after: string;
}

/** Normalised text has no line break, so one can stand for the number. */
export function keyOf({ before, after }: Sides): string {
  return `${before}\n${after}`;
}

export function sidesOf(phrase: Sides): Sides {
  return { before: normalize(phrase.before), after: normalize(phrase.after) };
}

/** What is left of `sides` inside `outer`, if `outer` surrounds them. */
export function strip(sides: Sides, outer: Sides): Sides | undefined {
  if (!sides.before.startsWith(outer.before) || !sides.after.endsWith(outer.after)) return undefined;
  return {
    before: sides.before.slice(outer.before.length).trim(),
    after: sides.after.slice(0, sides.after.length - outer.after.length).trim(),
  };
}
