import type { LocaleData } from "../locale/data.js";

/** What the parser builds for one locale takes about a megabyte. */
const MAX_LOCALES = 32;

/**
 * Keeps something for each of the locales that were used last. A weak map would keep it for every locale that a server
 * was ever asked for, because a loaded module is never freed.
 */
export class LocaleCache<T> {
  /** From the least recently used. */
  private readonly entries = new Map<LocaleData, T>();

  get(data: LocaleData, build: () => T): T {
    const value = this.entries.get(data) ?? build();
    this.entries.delete(data);
    this.entries.set(data, value);
    if (this.entries.size > MAX_LOCALES) this.entries.delete(this.entries.keys().next().value as LocaleData);
    return value;
  }
}
