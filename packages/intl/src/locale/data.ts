import type { Forms, PluralCategory } from "./inflection.js";
import type { Language } from "./language.js";
import type { TagTable } from "./tag-table.js";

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

/**
 * A compact word, for numbers whose first digit is at the power of ten `from` or above. They are divided by ten to the
 * `power`. In a pattern `#` is the number. `forms` are by plural, or under `1` for exactly one.
 */
export type CompactStep = readonly [
  from: number,
  power: number,
  other: string,
  forms?: Readonly<Record<string, string | undefined>>,
];

/** A currency's signs as `"CA$|$"`, a pattern of money, the usual region, or compact words. */
export type NumberSetting = string | readonly CompactStep[];

/** What the generator writes for a locale. */
export interface LocaleData {
  /** By unit identifier, prefix name, `power2`, `power3`, `per` and `times`. */
  readonly entries: Readonly<Record<string, Widths | undefined>>;
  /** What the formatter writes where CLDR has one text for two units, by width and identifier: `"short tonne"`. */
  readonly clearer: Readonly<Record<string, Forms | undefined>>;
  readonly language: Language;
  /** How money and compact numbers are written. It covers every tag of the language, as the data may be given another. */
  readonly numbers: TagTable<NumberSetting>;
  readonly derivations: Derivations;
  readonly cases: readonly string[];
  readonly genders: readonly string[];
  readonly plural: PluralRule;
  /** By the plurals of a range's ends, as `"one few"`. Any other range is `other`. */
  readonly rangePlurals: Readonly<Record<string, PluralCategory | undefined>>;
}

/**
 * A locale's plural rules, over the operands of UTS #35: the number (NaN unless it is whole, as rules only compare it
 * with whole numbers), its whole part, the count of its decimals, those decimals with and without trailing zeros, and
 * the exponent of compact notation.
 */
export type PluralRule = (n: number, i: number, v: number, f: number, t: number, e: number) => PluralCategory;
