import { stripInvisible } from "@qty/core/grammar";

/** Full-width forms, the script litre, and the one-character units of East Asian keyboards such as `㎏`. */
const COMPATIBILITY_FORMS = /[！-～￠-￦ℓ\u3371-\u337a\u3380-\u33df]/g;

/** Makes text and names comparable: one kind of space, apostrophe and middle dot, and no invisible marks. */
export function normalize(text: string): string {
  // Most text is plain ASCII with single spaces.
  if (!/[^!-~ ]| {2}|''/.test(text)) return text.trim();
  return stripInvisible(text)
    .normalize()
    .replace(COMPATIBILITY_FORMS, (char) => char.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[’‘ʼ′´׳]/g, "'")
    .replace(/[”“″״]|''/g, '"')
    .replace(/[⋅∙]/g, "·")
    .replace(/[°º˚] ?(?=[CF]\b)/g, "°")
    .replaceAll("∕", "/")
    .replaceAll("µ", "μ")
    .trim();
}

/** Ignores letter case and the full stops of an abbreviation. One inside it still parts two words: `N.m` is not `nm`. */
export function fold(text: string, tag: string): string {
  return text
    .toLocaleLowerCase(tag)
    .replace(/(?<=[\p{L}\p{M}])\.(?=\p{L})/gu, " ")
    .replace(/(?<=[\p{L}\p{M}])\./gu, "");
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

export function sidesIn(key: string): Sides {
  const [before = "", after = ""] = key.split("\n");
  return { before, after };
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

/** Each way to cut `text` in two at `separator`, which is in lower case. An empty separator cuts anywhere. */
export function splitsAt(text: string, separator: string): [string, string][] {
  const splits: [string, string][] = [];
  for (let index = 0; index + separator.length <= text.length; index++) {
    if (text.slice(index, index + separator.length).toLowerCase() === separator)
      splits.push([text.slice(0, index).trim(), text.slice(index + separator.length).trim()]);
  }
  return splits;
}
