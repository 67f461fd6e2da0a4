import { Quantity } from "@qty/core";
import { attempt, MAX_FACTORS } from "@qty/core/toolkit";
import { compare, tryDescribeUnit } from "@qty/units";
import type { Vocabulary } from "../../locale/vocabulary.js";
import { doubted, type Match, type Ranked, worseDoubt } from "../match.js";
import { factorsOf } from "../names/catalogue.js";

/** A unit, or a count in digits, with its power. */
export type Part = readonly [name: string, power: number];

/** One reading of a unit expression. Its parts stay apart until the end, as joining identifiers can change them. */
export interface Term extends Ranked {
  readonly parts: readonly Part[];
}

export const NO_UNIT: Term = { parts: [], rank: 0 };

/** Each name has a few meanings, and a long compound would have them in every combination. */
const MAX_READINGS = 24;

const MASS_OR_FORCE = { cause: "may be in pounds of mass or of force; write lbf or psi for force", settles: true };

export function termOf({ unit, rank, doubt }: Match): Term {
  return { parts: [[unit, 1]], rank, doubt };
}

export function raise(term: Term, power: number): Term {
  return { ...term, parts: term.parts.map(([name, own]) => [name, own * power]) };
}

/** Every product of one of `firsts` and one of `seconds`, which are found only if they are needed. */
export function multiply(firsts: readonly Term[], findSeconds: () => readonly Term[]): Term[] {
  const seconds = firsts.length > 0 ? findSeconds() : [];
  return firsts.flatMap((a) =>
    seconds.map((b) => ({
      parts: [...a.parts, ...b.parts],
      rank: a.rank + b.rank,
      doubt: worseDoubt(a.doubt, b.doubt),
    })),
  );
}

/** Whether any of its names is itself a rate, as "meters per second" and `mph` are. */
export function holdsRate({ parts }: Term): boolean {
  return parts.some(([name]) => factorsOf(name).some(({ power }) => power < 0));
}

/** The best few, without repeats. */
export function best(terms: readonly Term[]): Term[] {
  const seen = new Set<string>();
  return [...terms]
    .sort((a, b) => a.rank - b.rank || Number(!!a.doubt) - Number(!!b.doubt))
    .filter(({ parts }) => !seen.has(`${parts}`) && seen.add(`${parts}`))
    .slice(0, MAX_READINGS);
}

/** Whether two units are of equal size, as the kilocalorie and the food calorie are. */
export function areAlike(a: string, b: string, order: typeof compare = compare): boolean {
  if (a === b) return true;
  const result = attempt(() => order(Quantity.of(1, a), Quantity.of(1, b)));
  return result.ok && result.value === 0;
}

/** Spells a term: as an identifier if it is all CLDR's, and otherwise in core's form, with one identifier a side. */
export function toMatches({ parts, rank, doubt }: Term, vocabulary: Vocabulary): Match[] {
  const [only, second] = parts;
  if (only?.[1] === 1 && !second) return [{ unit: only[0], rank, doubt }];
  if (parts.reduce((count, [, power]) => count + Math.abs(power), 0) > MAX_FACTORS) return [];
  const [above, below] = [1, -1].map((sign) =>
    parts.flatMap(([name, power]) => Array<string>(Math.max(power * sign, 0)).fill(name)),
  ) as [string[], string[]];

  const isStandard = (name: string): boolean => /^\d+$/.test(name) || isCldr(name, vocabulary);
  const units = parts.every(([name]) => isStandard(name))
    ? spell(above, below)
    : multiplied([above, below].map((side) => spellSide(side, isStandard)) as [string[], string[]]);
  return units.map((unit) => doubted({ unit, rank, doubt }, units.length > 1 ? MASS_OR_FORCE : undefined));
}

function isCldr(name: string, { units }: Vocabulary): boolean {
  if (factorsOf(name).length === 0) return false;
  const described = units?.tryDescribeUnit(name);
  return !described || (described.ok && !described.value.custom);
}

function multiplied([aboves, belows]: [string[], string[]]): string[] {
  return aboves.flatMap((above) => belows.map((below) => Quantity.of(1, `(${above})/(${below})`).unit));
}

function spellSide(names: readonly string[], isStandard: (name: string) => boolean): string[] {
  const [standard, others] = [names.filter(isStandard), names.filter((name) => !isStandard(name))];
  if (standard.length === 0) return [others.join("*") || "1"];
  // A count with no unit of CLDR's to lead goes before the first other name, where `convert` reads it.
  if (standard.every((name) => /^\d+$/.test(name))) {
    return [`${standard.reduce((count, name) => count * BigInt(name), 1n)} ${others.join("*")}`];
  }
  return spell(standard, []).map((unit) => [...others, unit].join("*"));
}

/** The identifier; and a second unit where a pound may be a force, as CLDR makes it in `pound-foot` and people in torque. */
function spell(above: readonly string[], below: readonly string[]): string[] {
  const write = (divisors: readonly string[]): string => [above.join("*") || "1", ...divisors].join("/");
  // A count of one keeps core from cancelling grams per gram.
  const uncancelled = write(below.map((name) => (above.includes(name) ? `1-${name}` : name)));
  const described = tryDescribeUnit(uncancelled);
  if (!described.ok) return [];
  const { id } = described.value;
  if (id === "pound-inch") return [id, "pound-force-inch"];
  return areAlike(id, uncancelled) ? [id] : [id, Quantity.of(1, write(below)).unit];
}
