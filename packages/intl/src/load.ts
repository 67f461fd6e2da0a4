/**
 * Loads locales at run time. It is apart from the main entry point because it leads a bundler to every locale.
 * @module @qty/intl/load
 */

import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { readLocaleTag } from "@qty/internal/locale-tags";
import { LOADERS, PARENTS } from "../generated/loaders.js";
import type { QuantityLocale } from "./locale/locale.js";

/** The tag of every locale that has a module, sorted. */
export function listLocales(): string[] {
  return [...LOADERS.keys()];
}

/**
 * Loads the closest locale to a BCP 47 tag, keeping the tag's region and `-u-` keys. Rejects with `UNKNOWN_LOCALE` if
 * the tag is malformed or its language has no data.
 *
 * @example
 * ```js
 * (await loadLocale("pt_BR")).tag // → "pt-BR"
 * ```
 */
export async function loadLocale(tag: string): Promise<QuantityLocale> {
  const locale = readLocaleTag(tag);
  if (!locale) throw new QuantityError("UNKNOWN_LOCALE", `${quote(tag)} is not a BCP 47 tag such as de-CH`);
  const load = candidatesFor(locale)
    .map((id) => LOADERS.get(PARENTS.get(id) ?? id))
    .find(Boolean);
  if (!load) throw new QuantityError("UNKNOWN_LOCALE", `CLDR has no unit names for the language of ${quote(tag)}`);
  return { tag: locale.toString(), data: (await load()).default.data };
}

/** CLDR's identifiers for a locale, from the closest. They leave out a script only if it is the language's usual one. */
function candidatesFor(locale: Intl.Locale): string[] {
  const [language = "", ...subtags] = locale.baseName.split("-");
  if (!LOADERS.has(language)) return [];
  const { script, region } = locale.maximize();
  const isUsualScript = language === "und" || script === new Intl.Locale(language).maximize().script;
  const variant = subtags.find((subtag) => subtag !== locale.script && subtag !== locale.region);
  const stems = [`${language}-${script}`, ...(isUsualScript ? [language] : [])];
  const endings = [...(variant ? [`-${region}-${variant}`, `-${variant}`] : []), `-${locale.region}`, ""];
  // CLDR sends a script that it has no data for to the root, whose names are symbols.
  return [locale.baseName, ...endings.flatMap((ending) => stems.map((stem) => stem + ending)), "und"];
}
