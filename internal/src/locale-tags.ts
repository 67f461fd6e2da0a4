const MAX_TAG_LENGTH = 255;

/** The tags to give `Intl`. English comes last, so that a language which it lacks does not follow the machine's own. */
export function intlTags(locale: { readonly tag: string }): string[] {
  return [locale.tag, "en"];
}

/** Reads a BCP 47 tag, which may have `_` for `-`. Anything else gives undefined, for the caller to refuse. */
export function readLocaleTag(tag: unknown): Intl.Locale | undefined {
  if (typeof tag !== "string" || tag.length > MAX_TAG_LENGTH) return undefined;
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
}
