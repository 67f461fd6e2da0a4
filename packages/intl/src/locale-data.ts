import type { Forms, PluralCategory } from "./forms.js";

/** The forms of a unit or affix: short, then long, then narrow. A width that is missing or 0 is the same as short. */
export type Widths = readonly [short: Forms, long?: Forms | 0, narrow?: Forms | 0];

/** How the parts of a compound inflect. `"compound"` means as the whole does. */
export interface Derivations {
  /** The case below the line. */
  readonly perCase: string;
  /** The plural and case of every factor of a product but the last. */
  readonly timesPlural: string;
  readonly timesCase: string;
  /** Whether the first factor of a product gives its gender, and not the last. */
  readonly firstGivesGender: boolean;
}

/** What the generator writes for a locale. */
export interface LocaleData {
  /** By unit identifier, prefix name, `power2`, `power3`, `per` and `times`. */
  readonly entries: Readonly<Record<string, Widths | undefined>>;
  readonly derivations: Derivations;
  readonly cases: readonly string[];
  readonly genders: readonly string[];
  readonly plural: (digits: string, compactExponent?: number) => PluralCategory;
  readonly rangePlural?: (start: PluralCategory, end: PluralCategory) => PluralCategory;
}
