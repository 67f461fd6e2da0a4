import { QuantityError, unitFactors } from "@qty/core";
import { checkChoice, memoize, quote } from "@qty/core/toolkit";
import { tryDescribeUnit, type Units } from "@qty/units";
import { type Forms, PLURALS, type PluralCategory } from "./inflection.js";

/** The patterns of one name by plural category, with `{0}` for the number. */
export type NamePatterns = Readonly<Partial<Record<PluralCategory, string>>> & { readonly other: string };

/** Options that teach a formatter or parser the app's own units. */
export interface VocabularyOptions {
  /** Custom units, from `defineUnits`. */
  readonly units?: Units | undefined;
  /** How to write free-form and custom names: `{ banana: { one: "{0} banana", other: "{0} bananas" } }`. */
  readonly names?: Readonly<Record<string, NamePatterns>> | undefined;
}

export interface Vocabulary {
  readonly units: Units | undefined;
  readonly names: ReadonlyMap<string, Forms>;
  readonly describe: typeof tryDescribeUnit;
  /** Whether `units` has given a name, or any name in a compound, a meaning of its own or made it free-form. */
  readonly isTaken: (unit: string) => boolean;
}

export function readVocabulary({ units, names = {} }: VocabularyOptions): Vocabulary {
  if (units !== undefined && typeof units?.tryDescribeUnit !== "function") {
    throw new QuantityError("INVALID_OPTION", `units must come from defineUnits, not be ${quote(units)}`);
  }
  if (typeof names !== "object" || !names)
    throw new QuantityError("INVALID_OPTION", `names must be an object, not ${quote(names)}`);
  return {
    units,
    names: new Map(Object.entries(names).map(([name, patterns]) => [checkName(name), checkPatterns(name, patterns)])),
    describe: units?.tryDescribeUnit ?? tryDescribeUnit,
    isTaken: units ? memoize((unit) => isTakenIn(units, unit)) : () => false,
  };
}

function isTakenIn(units: Units, unit: string): boolean {
  const described = units.tryDescribeUnit(unit);
  return described.ok ? described.value.custom : tryDescribeUnit(unit).ok;
}

function checkName(name: string): string {
  const { numerator, denominator } = unitFactors(name);
  if (numerator.length === 1 && denominator.length === 0) return numerator[0] as string;
  throw new QuantityError("INVALID_OPTION", `names takes single names, not ${quote(name)}`);
}

function checkPatterns(name: string, patterns: NamePatterns): Forms {
  const valid = typeof patterns?.other === "string" && patterns.other.includes("{0}");
  if (!valid || !Object.values(patterns).every((pattern) => typeof pattern === "string")) {
    throw new QuantityError(
      "INVALID_OPTION",
      `The patterns of ${quote(name)} must be text, with an "other" that holds {0}`,
    );
  }
  for (const key of Object.keys(patterns)) checkChoice("plural category", key, PLURALS);
  return { ...patterns };
}
