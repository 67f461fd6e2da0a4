// The translations are model-written.

import { ar } from "./ar.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { hi } from "./hi.js";
import { ja } from "./ja.js";
import type { Language } from "./language.js";
import { pl } from "./pl.js";

/** Imported one by one, so that the page's bundle holds these and no others. */
export const LANGUAGES: readonly Language[] = [en, de, es, fr, pl, ar, hi, ja];

export function findLanguage(tag: string | null): Language {
  return LANGUAGES.find(({ locale }) => locale.tag === tag) ?? en;
}
