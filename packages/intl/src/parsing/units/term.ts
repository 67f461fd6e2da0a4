import { Quantity } from "@qty/core";
import { attempt, MAX_FACTORS } from "@qty/core/toolkit";
import { compare, listSymbols, tryDescribeUnit, type Units, unitSymbol } from "@qty/units";
import type { Vocabulary } from "../../locale/vocabulary.js";
import { type Doubt, type Doubtable, withDoubt, worseDoubt } from "../doubt.js";
import { factorsOf } from "../names/catalogue.js";
import type { Match } from "../names/name-index.js";
import { compareRanks, joinRanks, type Rank } from "../rank.js";

/** A unit, or a count in digits, with its power. */
export type Part = Pick<Match, "unit" | "isApps"> & { readonly power: number };

/** One reading of a unit expression. Its parts stay apart until the end, so that each keeps its identity. */
export interface Term extends Doubtable {
  readonly parts: readonly Part[];
  readonly rank: Rank;
}

/** A term that has been spelled as one unit, in a way that the app's `convert` reads rightly. */
export type Meaning = Omit<Term, "parts"> & { readonly unit: string };

export const NO_UNIT: Term = { parts: [], rank: [] };

/** Each name has a few meanings, and a long compound would have them in every combination. */
const MAX_READINGS = 24;

const MASS_OR_FORCE: Doubt = { cause: "may be in pounds of mass or of force; write lbf or psi", settledBy: "kind" };

export function termOf({ unit, isApps, source, doubt }: Match): Term {
  return { parts: [{ unit, isApps, power: 1 }], rank: joinRanks([source]), doubt };
}

export function raise(term: Term, power: number): Term {
  return { ...term, parts: term.parts.map((part) => ({ ...part, power: part.power * power })) };
}

/** Every product of one of `firsts` and one of `seconds`, which are found only if they are needed. */
export function multiply(firsts: readonly Term[], findSeconds: () => readonly Term[]): Term[] {
  const seconds = firsts.length > 0 ? findSeconds() : [];
  const product = (a: Term, b: Term): Term => {
    return { parts: [...a.parts, ...b.parts], rank: joinRanks(a.rank, b.rank), doubt: worseDoubt(a.doubt, b.doubt) };
  };
  return firsts.flatMap((a) => seconds.map((b) => product(a, b)));
}

/** Whether any of its names is itself a rate, as "meters per second" and `mph` are. */
export function holdsRate({ parts }: Term): boolean {
  return parts.some(({ unit }) => factorsOf(unit).some(({ power }) => power < 0));
}

/** The best few, without repeats. */
export function bestTerms(terms: readonly Term[]): Term[] {
  const seen = new Set<string>();
  return [...terms]
    .sort((a, b) => compareRanks(a.rank, b.rank) || Number(!!a.doubt) - Number(!!b.doubt))
    .filter(({ parts }) => !seen.has(JSON.stringify(parts)) && seen.add(JSON.stringify(parts)))
    .slice(0, MAX_READINGS);
}

/** The kilocalorie and the food calorie have the same size, for example. */
export function haveSameSize(a: string, b: string, units?: Units): boolean {
  const order = a === b ? undefined : attempt(() => (units?.compare ?? compare)(Quantity.of(1, a), Quantity.of(1, b)));
  return !order || (order.ok && order.value === 0);
}

export function spellTerm({ parts, rank, doubt }: Term, vocabulary: Vocabulary): Meaning[] {
  const isTooLong = parts.reduce((count, { power }) => count + Math.abs(power), 0) > MAX_FACTORS;
  const units = isTooLong ? [] : spellParts(parts, vocabulary);
  return units.map((unit) => withDoubt({ unit, rank, doubt }, units.length > 1 ? MASS_OR_FORCE : undefined));
}

/** An identifier if all parts are built in, and otherwise core's form, with one identifier on each side of the line. */
function spellParts(parts: readonly Part[], { isTaken }: Vocabulary): string[] {
  const isCount = (name: string): boolean => /^\d+$/.test(name);
  const isBuiltIn = ({ unit, isApps }: Part): boolean =>
    isCount(unit) || (factorsOf(unit).length > 0 && !(isApps && isTaken(unit)));
  const namesIn = (sign: number, builtIn: boolean): string[] =>
    parts.flatMap((part) => Array(isBuiltIn(part) === builtIn ? Math.max(part.power * sign, 0) : 0).fill(part.unit));
  // If the app has redefined an identifier, a symbol may still stand for the built-in unit.
  const untaken = (id: string): string[] => {
    const symbols = isTaken(id) ? listSymbols().filter(({ unit }) => unit === id) : undefined;
    const spellings = symbols ? [unitSymbol(id), ...symbols.map(({ symbol }) => symbol)] : [id];
    return spellings.filter((spelling) => !isTaken(spelling)).slice(0, 1);
  };
  const [only, second] = parts;
  if (only?.power === 1 && !second) return isBuiltIn(only) ? untaken(only.unit) : [only.unit];
  if (parts.every(isBuiltIn)) return identifiersOf(namesIn(1, true), namesIn(-1, true)).flatMap(untaken);

  const spellSide = (sign: number): string[] => {
    const [builtIn, others] = [namesIn(sign, true), namesIn(sign, false)];
    if (builtIn.length === 0) return [others.join("*") || "1"];
    // A count with no built-in unit to lead goes before the first other name, where `convert` reads it.
    if (builtIn.every(isCount))
      return [`${builtIn.reduce((all, count) => all * BigInt(count), 1n)} ${others.join("*")}`];
    const units = identifiersOf(builtIn, []).flatMap(untaken);
    return units.map((unit) => [...others, unit].join("*"));
  };
  return spellSide(1).flatMap((above) => spellSide(-1).map((below) => Quantity.of(1, `(${above})/(${below})`).unit));
}

/** The identifier; and a second unit where a pound may be a force, as CLDR makes it in `pound-foot` and people in torque. */
function identifiersOf(above: readonly string[], below: readonly string[]): string[] {
  const write = (divisors: readonly string[]): string => [above.join("*") || "1", ...divisors].join("/");
  // A count of one keeps core from cancelling grams per gram.
  const uncancelled = write(below.map((name) => (above.includes(name) ? `1-${name}` : name)));
  const described = tryDescribeUnit(uncancelled);
  if (!described.ok) return [];
  const { id } = described.value;
  if (id === "pound-inch") return [id, "pound-force-inch"];
  return haveSameSize(id, uncancelled) ? [id] : [id, Quantity.of(1, write(below)).unit];
}
