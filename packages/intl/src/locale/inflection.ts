/** A CLDR plural category. */
export type PluralCategory = "zero" | "one" | "two" | "few" | "many" | "other";

export const PLURALS: readonly PluralCategory[] = ["other", "zero", "one", "two", "few", "many"];

/**
 * What a locale has for one unit or affix in one width. A pattern's key is its plural, then any gender and case:
 * `one`, `few feminine dative`. The other keys are `name`, `per` and `gender`.
 */
export type Forms = Readonly<Record<string, string | undefined>>;

/** The grammar that a word must agree with. A missing case is the nominative. */
export interface Inflection {
  readonly plural: PluralCategory;
  readonly case?: string | undefined;
  readonly gender?: string | undefined;
}

export function formKey({ plural, gender, case: grammaticalCase }: Inflection): string {
  return plural + (gender ? ` ${gender}` : "") + (grammaticalCase ? ` ${grammaticalCase}` : "");
}

/** The closest pattern: the case is given up first, then the gender, then the plural. */
export function selectForm(forms: Forms, wanted: Inflection): string | undefined {
  for (const plural of [wanted.plural, "other"] as const) {
    for (const gender of [wanted.gender, undefined]) {
      const form = forms[formKey({ plural, gender, case: wanted.case })] ?? forms[formKey({ plural, gender })];
      if (form !== undefined) return form;
    }
  }
  return undefined;
}

/** Every pattern among `forms`, with its key. */
export function patternEntries(forms: Forms): [key: string, pattern: string][] {
  return (Object.entries(forms) as [string, string][]).filter(
    ([key]) => key !== "name" && key !== "per" && key !== "gender",
  );
}

export function listPatterns(forms: Forms): string[] {
  return patternEntries(forms).map(([, pattern]) => pattern);
}
