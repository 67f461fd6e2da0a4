// What Qty knows beyond CLDR. The records are in `languages/`, and the generator packs each into its locales.
import type { Forms } from "./inflection.js";

/** By spelling, the CLDR identifiers and currency codes that it stands for. */
export type Spellings = Readonly<Record<string, readonly string[]>>;

/** One language's record. That of `und` applies to every language. */
export interface LanguageRecord {
  /** Spellings that are read as surely as CLDR's names. One with two meanings is ambiguous. */
  readonly names?: Spellings;
  /**
   * Spellings by which people often mean something else than a unit's symbol does. Such a text is in doubt. A meaning
   * that is no unit stands in parentheses: `"(pieces)"`. `gr` covers `Gr` and `GR`, but a single letter only itself.
   */
  readonly alsoMeans?: Spellings;
  /** The same for one name in a compound, such as the `H` of `M3/H`. */
  readonly alsoMeansInCompounds?: Spellings;
  /** Patterns for squares and cubes, in lower case and without dots: `"sq {0}"`. */
  readonly squareWords?: readonly string[];
  readonly cubeWords?: readonly string[];
  /** Words between a number and its unit, in lower case, with their powers of ten: `"million": 6`. */
  readonly multipliers?: Readonly<Record<string, number>>;
  /** The words of "from 2 to 3". */
  readonly rangeFrom?: readonly string[];
  readonly rangeTo?: readonly string[];
  /** Whether CLDR's plain names, such as "gallon", are the imperial measures in the regions that use them. */
  readonly namesImperialVolumes?: boolean;
  /** Whether `kl` and `ps` are the kilolitre and the picosecond. That is so in English, and in every other script. */
  readonly usesLaboratorySymbols?: boolean;
  /** Whether `2/5` may be 2.5, as in Persian. */
  readonly slashMarksDecimals?: boolean;
  /** Whether "square" alone takes the ending of a case, and not the noun after it. */
  readonly caseOnPowerWord?: boolean;
  /** The long forms of a symbol that is also a word, as "therms" is in English. */
  readonly symbolWords?: Readonly<Record<string, Forms>>;
}

/** A record, with what the generator works out from CLDR. */
export interface Language extends LanguageRecord {
  /** The words between the parts of a mixed quantity, such as "and". */
  readonly listWords?: readonly string[];
  /** The names of units that are also words for currencies, such as "dram", each with those currencies. */
  readonly currencyWords?: Spellings;
}

/** The customs of countries, whatever the language. */
export interface RegionRecord {
  /** By currency, what people write for it at home beside CLDR's signs. A dot may follow each. */
  readonly homeSigns: Spellings;
  /** By currency, a sign that is understood abroad. A country's two letters with its sign, as in `US$`, always are. */
  readonly signsAbroad: Readonly<Record<string, string>>;
  /** The currency codes that are words or names when they are not in capitals. */
  readonly codesThatAreWords: readonly string[];
  /** The regions where a pint is the imperial one. */
  readonly imperialVolumes: readonly string[];
  /** The regions where shops write both `8,499.00` and `8 499,00`. */
  readonly bothDecimalMarks: readonly string[];
}

/** Which units people use, in any language. A guess at a name must give one of these. */
export interface UnitRecord {
  /** The units that people abbreviate in any letter case. */
  readonly everyday: readonly string[];
  /** The units that take any prefix. Others take only those of thousands, as in "megaton". */
  readonly takeEveryPrefix: readonly string[];
  /** For the units whose symbol is one small letter, the prefixes that everybody knows. */
  readonly everydayPrefixes: Readonly<Record<string, readonly string[]>>;
  /** For the same units, those that trades add. */
  readonly tradePrefixes: Readonly<Record<string, readonly string[]>>;
  /** And those that are as likely some local abbreviation, unless the language `usesLaboratorySymbols`. */
  readonly laboratoryPrefixes: Readonly<Record<string, readonly string[]>>;
}
