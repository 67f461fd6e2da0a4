import type { QuantityLocale } from "@qty/intl";
import ar from "@qty/intl/locales/ar-EG";
import de from "@qty/intl/locales/de";
import en from "@qty/intl/locales/en";
import es from "@qty/intl/locales/es";
import fr from "@qty/intl/locales/fr";
import hi from "@qty/intl/locales/hi";
import ja from "@qty/intl/locales/ja";
import pl from "@qty/intl/locales/pl";

/** Imported one by one, so that the page's bundle holds these and no others. */
export const LANGUAGES: readonly [QuantityLocale, ...QuantityLocale[]] = [en, de, es, fr, pl, ar, hi, ja];

export function findLanguage(tag: unknown): QuantityLocale | undefined {
  return LANGUAGES.find((locale) => locale.tag === tag);
}
