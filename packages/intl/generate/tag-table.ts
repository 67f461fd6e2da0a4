// Builds the tables that `settingsOf` reads: each tag states only what it would not inherit.
import { readSupplemental } from "@qty/tooling/cldr";
import { lineageOf, type TagTable } from "../src/locale/tag-table.js";
import { LOCALE_IDS } from "./cldr-numbers.js";

export const LIKELY_SUBTAGS: Readonly<Record<string, string | undefined>> = readSupplemental<{
  likelySubtags: Record<string, string>;
}>("likelySubtags").likelySubtags;

export const PARENT_LOCALES: Readonly<Record<string, string>> = readSupplemental<{
  parentLocales: { parentLocale: Record<string, string> };
}>("parentLocales").parentLocales.parentLocale;

/** ICU's locale for machines, `en-US-u-va-posix`, which CLDR's JSON lacks. It does not group digits. */
export const POSIX = "en-US-posix";

/** A locale and then its ancestors that have data, from the nearest. */
export function withAncestors(id: string): string[] {
  const parent = PARENT_LOCALES[id] ?? (id.includes("-") ? id.replace(/-[^-]+$/, "") : "und");
  return id === "und" ? [id] : [id, ...withAncestors(parent)].filter((one) => LOCALE_IDS.includes(one));
}

export function languageOf(tag: string): string {
  return tag.replace(/-.*/, "");
}

/** The locale whose data a tag has. Besides CLDR's own, these are the tags for which dropping a subtag would be wrong. */
function findSources(): Map<string, string> {
  const ids = new Set(LOCALE_IDS);
  const sources = new Map(LOCALE_IDS.map((id) => [id, id]));
  const add = (tag: string, ...choices: string[]): void => {
    const source = choices.find((id) => ids.has(id));
    if (source && !sources.has(tag)) sources.set(tag, source);
  };
  // `es-JP` follows Latin America, and not Spain.
  for (const [tag, parent] of Object.entries(PARENT_LOCALES)) if (parent !== "und") add(tag, parent);
  // `zh-TW` is in traditional characters, unless it says `zh-Hans-TW`.
  for (const [tag, likely = ""] of Object.entries(LIKELY_SUBTAGS)) {
    const [language = "", script, region] = likely.split("-");
    if (language === "und" || tag !== `${language}-${region}` || !ids.has(`${language}-${script}`)) continue;
    add(tag, likely, `${language}-${script}`);
    for (const id of LOCALE_IDS) if (new RegExp(`^${language}-[A-Z][a-z]{3}$`).test(id)) add(`${id}-${region}`, id);
  }
  // `zh-SG` is `zh-Hans-SG`, as that is the usual script.
  for (const id of LOCALE_IDS) {
    const [language = "", script, region] = id.split("-");
    if (region && LIKELY_SUBTAGS[language]?.split("-")[1] === script) add(`${language}-${region}`, id);
  }
  return sources;
}

export const SOURCES: ReadonlyMap<string, string> = findSources();

/**
 * `settings` has all that holds for each tag, the root included. A setting that a tag must not inherit becomes `""`.
 * Settings of one topic share a row, which tags with other differences can then share too.
 */
export function toTagTable<T>(
  settings: ReadonlyMap<string, Record<string, T>>,
  topicOf: (key: string) => string = () => "",
): TagTable<T | ""> {
  const rows = new Map<string, Record<string, T | "">>();
  const rowOf = (tag: string): Record<string, T | ""> => {
    const [own, known] = [settings.get(tag), rows.get(tag)];
    if (known || !own) return known ?? {};
    const ancestors = lineageOf(tag).filter((id) => id !== tag);
    const inherited = Object.assign({}, ...ancestors.map(rowOf));
    const differing = Object.keys({ ...inherited, ...own }).filter(
      (key) => JSON.stringify(own[key] ?? "") !== JSON.stringify(inherited[key] ?? ""),
    );
    const row = Object.fromEntries(differing.map((key) => [key, own[key] ?? ("" as const)]));
    rows.set(tag, row);
    return row;
  };
  const tagsByRow = new Map<string, string[]>();
  for (const tag of settings.keys()) {
    const entries = Object.entries(rowOf(tag));
    for (const topic of new Set(entries.map(([key]) => topicOf(key)))) {
      const row = JSON.stringify(Object.fromEntries(entries.filter(([key]) => topicOf(key) === topic)));
      tagsByRow.set(row, [...(tagsByRow.get(row) ?? []), tag]);
    }
  }
  const table: Record<string, Record<string, T>> = {};
  // Rows that are alike compress better side by side.
  for (const row of [...tagsByRow.keys()].sort()) {
    const tags = tagsByRow.get(row)?.sort().join(" ") as string;
    table[tags] = { ...table[tags], ...JSON.parse(row) };
  }
  return table;
}
