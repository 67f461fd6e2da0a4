// Text that is a symbol by rule, although people nearly always mean something else by it.
import { quote } from "@qty/core/toolkit";
import { isFarMultiple } from "../../locale/unit-symbols.js";
import { type Doubt, doubted, type Match, RANK } from "../match.js";
import { factorsOf } from "./catalogue.js";

/** The spellings; the units that they seldom mean; the units that people do mean by them; and in which locales. */
type Rarity = readonly [spellings: RegExp, seldom: string, meant: string, tags?: RegExp];

const RARITIES: readonly Rarity[] = [
  [/^C$/, "coulomb century", "celsius cup"],
  [/^c$/, "coulomb century light-speed cup", "celsius cup"],
  [/^F$/i, "farad", "fahrenheit"],
  [/^T$/, "tesla", "tablespoon tonne"],
  [/^G$/, "g-force", "gram gigabyte"],
  [/^M$/, "nautical-mile", "meter megabyte mole-per-liter"],
  [/^k$/, "kelvin karat", "kelvin"],
  [/^a$/, "ampere", "year"],
  [/^M[Ll]$/, "megaliter", "milliliter"],
  [/^gr$/i, "grain", "gram"],
  [/^Mi$/, "mile", "mebibyte"],
  [/^Ns$/, "nanosecond", "newton-second"],
  [/^qm$/i, "", "square-meter"],
  [/^TL$/, "", "teaspoon TRY"],
  [/^EL$/, "", "tablespoon"],
  [/^(?:mc|Mc|MC)$/, "cup-metric", "cubic-meter", /^(?:it|ro)\b/],
  [/^(?:kt|Kt|KT)$/, "karat", "knot kilotonne", /^en\b/],
  [/^к$/, "kelvin", "kelvin"],
  [/^cs$/, "centisecond", "tablespoon", /^fr\b/],
  [/^cc$/, "cubic-centimeter", "teaspoon", /^fr\b/],
  [/^km\/s$/, "", "kilometer-per-hour kilometer-per-second", /^tr\b/],
  // Pieces (Stück, styck, pièce), an ordinal, and discs.
  [/^st$/i, "stone", "", /^(?!en\b)/],
  [/^(?:pc|Pc|PC)$/, "parsec", "", /^(?:de|en|es|fil|fr|it|nl|pt)\b/],
  [/^rd$/i, "rod", "", /^en\b/],
  [/^CD$/, "carat", "", /^(?:cs|en|id|nl)\b/],
];

/** After an operator, as in `M3/H`, `MB/S` and `W/mK`. */
const IN_COMPOUNDS: readonly Rarity[] = [
  [/^H$/, "henry", "hour"],
  [/^S$/, "siemens", "second"],
  [/^mK$/, "millikelvin", "meter-kelvin"],
  [/^KGS$/, "KGS", "kilogram"],
  [/^CUP$/, "CUP", "cup"],
];

export function hasFarPrefix(unit: string): boolean {
  return isFarMultiple(factorsOf(unit));
}

/** Whether a unit is one that a rare spelling gives by rule, and not one that people mean by it. */
export function isSeldomMeant(unit: string): boolean {
  return hasFarPrefix(unit) || RARITIES.some(([, seldom]) => seldom.split(" ").includes(unit));
}

export function rareSpelling(name: string): Doubt {
  return { cause: `has ${quote(name)}, which often means something else; write the name in full`, settles: true };
}

/**
 * Puts the matches of a rare spelling in doubt, beside the units that people mean by it, so that `only` can settle it.
 * A language's own everyday abbreviation is left as it is. `isPart` is true for a factor of a compound.
 */
export function doubtRare(name: string, matches: readonly Match[], tag: string, isPart: boolean): readonly Match[] {
  const rarities = isPart ? [...RARITIES, ...IN_COMPOUNDS] : RARITIES;
  const [, seldom, meant] =
    rarities.find(([spellings, , , tags]) => spellings.test(name) && (!tags || tags.test(tag))) ?? [];
  if (seldom === undefined || meant === undefined) return matches;

  const doubt = rareSpelling(name);
  const isSeldom = ({ unit }: Match): boolean => seldom.split(" ").includes(unit);
  const isEveryday = (match: Match): boolean => !match.doubt && !isSeldom(match) && match.rank <= RANK.symbol;
  if (matches.some(isEveryday)) return matches.map((match) => (isSeldom(match) ? doubted(match, doubt) : match));
  const others = meant.split(" ").filter(Boolean);
  // A far prefix has been ranked already.
  const rankOf = ({ rank }: Match): number => (rank === RANK.farPrefix ? rank : RANK.rare);
  return [
    ...matches.filter(({ unit }) => !others.includes(unit)).map((match) => ({ ...match, rank: rankOf(match) })),
    ...others.map((unit) => ({ unit, rank: RANK.rare })),
  ].map((match) => doubted(match, doubt));
}
