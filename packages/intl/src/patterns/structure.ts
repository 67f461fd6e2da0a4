import { unitFactors } from "@qty/core";
import type { UnitDescription, UnitFactor } from "@qty/units";
import { isCurrency } from "../currencies.js";
import type { Forms } from "../forms.js";
import type { Vocabulary } from "./vocabulary.js";

/** One noun of a compound, with a positive power. */
export interface Term extends UnitFactor {
  /** The patterns of a name that CLDR does not have. */
  readonly forms?: Forms;
}

/** A unit as it is spoken, in any language. */
export interface Structure {
  /** The identifier of the whole, if it is all CLDR's. */
  readonly id: string | undefined;
  /** The currency that the number is written in. */
  readonly currency: string | undefined;
  readonly numerator: readonly Term[];
  readonly denominator: readonly Term[];
  /** The 100 of "per 100 miles". */
  readonly perCount: bigint;
}

export function structureOf(unit: string, vocabulary: Vocabulary): Structure {
  const { numerator, denominator } = unitFactors(unit);
  const [first = ""] = numerator;
  const currency = numerator.length === 1 && isCurrency(first) && !vocabulary.names.has(first) ? first : undefined;
  const [knownAbove, otherAbove] = sortOut(currency ? [] : numerator, "numerator", vocabulary);
  const [knownBelow, otherBelow] = sortOut(denominator, "denominator", vocabulary);

  const described = vocabulary.describe([knownAbove.join("*") || "1", ...knownBelow].join("/"));
  if (!described.ok) throw described.error;
  const { id, factors, constant } = described.value;
  const side = (sign: number): Term[] =>
    factors.filter(({ power }) => power * sign > 0).map((factor) => ({ ...factor, power: factor.power * sign }));
  return {
    id: otherAbove.length + otherBelow.length === 0 ? id : undefined,
    currency,
    numerator: [...otherTerms(otherAbove, vocabulary, true), ...side(1)],
    denominator: [...otherTerms(otherBelow, vocabulary, false), ...side(-1)],
    perCount: constant.denominator,
  };
}

/** Parts the names that CLDR can say from those that are written as they are. */
function sortOut(
  names: readonly string[],
  side: "numerator" | "denominator",
  vocabulary: Vocabulary,
): [string[], string[]] {
  const known: string[] = [];
  const other: string[] = [];
  for (const name of names) {
    const described = vocabulary.names.has(name) ? undefined : vocabulary.describe(name);
    // Only below the line is `s2` a unit.
    const isPower = side === "denominator" && described?.ok === false && vocabulary.describe(`1/${name}`).ok;
    if (isPower || (described?.ok && canSay(name, described.value, side))) known.push(name);
    else other.push(name);
  }
  return [known, other];
}

function canSay(
  name: string,
  { custom, constant, factors, category }: UnitDescription,
  side: "numerator" | "denominator",
): boolean {
  if (custom || factors.length === 0) return false;
  const isQuotient = factors.some(({ power }) => power < 0);
  // There are words for a count before a noun below the line, but not for `MMBtu` above it, nor for "per mph".
  if (side === "denominator") return !isQuotient && constant.denominator === 1n;
  if (constant.numerator !== 1n) return false;
  // A label such as `GB-Months` or `Torr` says it better than its factors would.
  const isProductLabel = factors.length > 1 && category === undefined && /[A-Z].*[- ]/.test(name);
  const isFractionLabel = !isQuotient && constant.denominator > 1n && factors[0]?.unit !== "part";
  return !isProductLabel && !isFractionLabel;
}

function otherTerms(names: readonly string[], vocabulary: Vocabulary, followsNumber: boolean): Term[] {
  return [...new Set(names)].map((name) => ({
    unit: name,
    prefix: undefined,
    power: names.lastIndexOf(name) - names.indexOf(name) + 1,
    // As in core, parentheses keep a numeral from joining the number.
    forms: vocabulary.names.get(name) ?? {
      other: followsNumber && /^\p{N}/u.test(name) ? `{0} (${name})` : `{0} ${name}`,
    },
  }));
}
