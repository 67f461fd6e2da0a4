import { intern } from "@qty/internal/intern";
import { beyondLimit, MAX_FACTORS, MAX_UNIT_LENGTH } from "../limits.js";
import { memoize } from "../toolkit/memoize.js";
import { collectPowers, invalidUnit, type Powers, unitTooLong } from "./grammar.js";

/** The names above and below the line of a unit, each sorted, with a name repeated for its power. */
export interface UnitFactors {
  /** Empty for `"1"` and `"1/s"`. */
  numerator: string[];
  /** Empty when the unit has no `/`. */
  denominator: string[];
}

/** JavaScript's own order is by UTF-16 unit, which puts emoji before some letters. */
function byCodePoint([a]: [string, number], [b]: [string, number]): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function listFactors(powers: Powers): UnitFactors {
  const factors: UnitFactors = { numerator: [], denominator: [] };
  let count = 0;
  for (const [name, power] of [...powers].sort(byCodePoint)) {
    count += Math.abs(power);
    if (count > MAX_FACTORS) throw beyondLimit("The unit", MAX_FACTORS, "factors");
    factors[power > 0 ? "numerator" : "denominator"].push(...Array<string>(Math.abs(power)).fill(name));
  }
  return factors;
}

function writeUnit(powers: Powers): string {
  const { numerator, denominator } = listFactors(powers);
  const unit = (numerator.join("*") || "1") + (denominator.length ? `/${denominator.join("*")}` : "");
  if (unit.length > MAX_UNIT_LENGTH) throw unitTooLong(unit);
  return intern(unit);
}

export function raiseUnit(unit: string, power: number): string {
  return writeUnit(collectPowers(unit, power));
}

export function halveUnit(unit: string): string {
  const powers = collectPowers(unit, 0.5);
  if (![...powers.values()].every(Number.isInteger)) throw invalidUnit(unit, "is not a square");
  return writeUnit(powers);
}

const canonicalText: (unit: string) => string = memoize((unit) => raiseUnit(unit, 1));

export function canonicalUnit(unit: string): string {
  if (typeof unit !== "string") throw invalidUnit(unit, "is not a string");
  return canonicalText(unit);
}

/**
 * Splits a unit, in any spelling, into its canonical factors.
 *
 * @example
 * ```js
 * unitFactors("kg*m/s*s") // → { numerator: ["kg", "m"], denominator: ["s", "s"] }
 * ```
 */
export function unitFactors(unit: string): UnitFactors {
  return listFactors(collectPowers(canonicalUnit(unit), 1));
}

interface Combination {
  readonly left: string;
  readonly right: string;
  readonly power: number;
  readonly unit: string;
  /** The one that had the slot before. */
  readonly earlier: Combination | undefined;
}

const SLOTS = 256;
const MAX_DEPTH = 32;
/** The slots hold thousands of pairs, so they take only short ones. */
const MAX_PAIR_LENGTH = 64;
/** By the lengths of the units: even reading a character, let alone hashing a key, costs as much as the arithmetic. */
const recentCombinations: (Combination | undefined)[] = Array(SLOTS);

/** More units than a slot holds would otherwise be parsed again each time that they take turns. */
const combineText: (key: string) => string = memoize((key) => {
  const [left, right, power] = key.split("\n") as [string, string, string];
  return writeUnit(collectPowers(right, Number(power), collectPowers(left, 1)));
});

/** The product (`power` 1) or quotient (`power` -1) of two canonical units. */
export function combineUnits(left: string, right: string, power: 1 | -1): string {
  if (right === "1") return left;
  const slot = (left.length * 37 + right.length) & (SLOTS - 1);
  let depth = 0;
  for (let recent = recentCombinations[slot]; recent !== undefined; recent = recent.earlier, depth++) {
    if (recent.right === right && recent.left === left && recent.power === power) return recent.unit;
  }
  const unit = combineText(`${left}\n${right}\n${power}`);
  if (left.length + right.length > MAX_PAIR_LENGTH) return unit;
  recentCombinations[slot] = {
    left,
    right,
    power,
    unit,
    earlier: depth < MAX_DEPTH ? recentCombinations[slot] : undefined,
  };
  return unit;
}
