// Data that goes by a locale's tag, with CLDR's inheritance: `de-CH` states only how it differs from `de`.
import { QuantityError } from "@qty/core";
import { memoize, quote } from "@qty/core/toolkit";

/** Each key lists tags, with spaces between them, that share the settings in its value. `und` is the root of all. */
export type TagTable<T> = Readonly<Record<string, Readonly<Record<string, T>>>>;

/** What a table says of one tag. */
export type Settings<T> = Readonly<Record<string, T | undefined>>;

/** Takes a tag apart, and replaces old codes such as `iw`. This needs no data of the language, so all runtimes agree. */
export const readTag: (tag: string) => Intl.Locale = memoize((tag) => {
  try {
    return new Intl.Locale(tag);
  } catch {
    throw new QuantityError("UNKNOWN_LOCALE", `${quote(tag)} is not a BCP 47 tag such as de-CH`);
  }
}, 256);

/** The tags that a tag inherits from, from the root to itself. */
export function lineageOf(tag: string): string[] {
  const locale = readTag(tag);
  const { baseName, script, region } = locale;
  const [language] = baseName.split("-");
  const subtags = [[], [region], [script], [script, region]].filter((some) => some.every(Boolean));
  const own = `${locale}`.includes("-va-posix") ? `${language}-${region}-posix` : baseName;
  return ["und", ...subtags.map((some) => [language, ...some].join("-")), own];
}

export function settingsOf<T>(table: TagTable<T>, tag: string): Settings<T> {
  const rows = Object.entries(table);
  const rowsOf = (id: string): object[] =>
    rows.filter(([tags]) => ` ${tags} `.includes(` ${id} `)).map(([, row]) => row);
  return Object.assign({}, ...lineageOf(tag).flatMap(rowsOf));
}

/** A setting for a numbering system. Its key is `"arab decimal"` if it differs from that of Latin digits, `"decimal"`. */
export function inSystem<T>(settings: Settings<T>, system: string, key: string): T {
  return (settings[`${system} ${key}`] || settings[key]) as T;
}
