import { intlTags } from "@qty/internal/locale-tags";
import { type QuantityLocale, unitDisplayName, type VocabularyOptions } from "@qty/intl";
import type { UnitOption } from "./types.js";

export function unitOptions(
  units: readonly string[],
  locale: QuantityLocale,
  vocabulary: VocabularyOptions,
): UnitOption[] {
  const currencies = new Intl.DisplayNames(intlTags(locale), { type: "currency", fallback: "none" });
  const labels = units.map((unit) => {
    const name = unitDisplayName(unit, locale, vocabulary);
    return (/^[A-Z]{3}$/.test(name) && currencies.of(name)) || name || "–";
  });
  return units.map((unit, index) => {
    const label = labels[index] as string;
    // CLDR gives some units the same name.
    return { unit, label: labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${label} (${unit})` };
  });
}

/** CLDR has no word for "unit", so the menu is named by its choices: "kilograms or pounds". */
export function menuLabel(options: readonly UnitOption[], locale: QuantityLocale): string {
  return new Intl.ListFormat(intlTags(locale), { type: "disjunction" }).format(options.map(({ label }) => label));
}
