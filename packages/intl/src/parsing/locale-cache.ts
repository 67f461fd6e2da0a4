import { dataOf, type QuantityLocale } from "../locale/locale.js";

/** What the parser builds for one locale takes about a megabyte. */
const MAX_LOCALES = 32;

/**
 * Keeps something for each of the locales that were used last. A weak map would keep it for every locale that a server
 * was ever asked for, because a loaded module is never freed.
 */
export class LocaleCache<T> {
  /** By tag, from the least recently used. Tags can share their data, and still differ in letter case or currency. */
  private readonly entries = new Map<string, { data: object; value: T }>();

  get(locale: QuantityLocale, build: () => T): T {
    const [data, { tag }] = [dataOf(locale), locale];
    const kept = this.entries.get(tag);
    const entry = kept?.data === data ? kept : { data, value: build() };
    this.entries.delete(tag);
    this.entries.set(tag, entry);
    if (this.entries.size > MAX_LOCALES) this.entries.delete(this.entries.keys().next().value as string);
    return entry.value;
  }
}
