import { Quantity } from "@qty/core";
import { attempt, memoize } from "@qty/core/toolkit";
import { compare, convertToRatio, sumIn, type Units } from "@qty/units";
import type { AmountReader } from "./amount-reader.js";
import type { Reading } from "./choose.js";
import { type Doubt, worseDoubt } from "./doubt.js";
import { compareRanks, hasExactNames, joinRanks, type Rank } from "./rank.js";
import { splitsAt } from "./text.js";

type Arithmetic = Pick<Units, "compare" | "convertToRatio" | "sumIn">;

export const MAX_MIXED_LENGTH = 200;
const MAX_PARTS = 8;
const MAX_SEQUENCES = 64;

const RACE: Doubt = { cause: "may be a distance and a time; write min for minutes", settledBy: "kind" };
const RESTATED: Doubt = { cause: "seems to give one amount twice; write it once", settledBy: "nothing" };

/** Each way to cut off a first part: at a separator, at a space, or where a number follows a name. */
export function cutsIn(text: string, separators: readonly string[]): [head: string, tail: string][] {
  const bare = Array.from(
    text.matchAll(/(?<=\S) |(?<=[^\p{N}\s.,٫٬/⁄])\p{N}|(?<=\p{L}\.)\p{N}/gu),
    ({ index }): [string, string] => [text.slice(0, index), text.slice(index).trim()],
  );
  // The comma of "1,5" parts nothing.
  const listed = separators
    .flatMap((separator) => splitsAt(text, separator))
    .filter(([head]) => !/^\p{Nd}\p{P}\p{Nd}/u.test(text.slice(head.length - 1)));
  // Builders write 5'-11".
  const dashed = splitsAt(text, "'-").map(([head, tail]): [string, string] => [`${head}'`, tail]);
  return [...bare, ...dashed, ...listed].filter(([head, tail]) => head && tail);
}

/** Reads "5 ft 3 in": parts in ever smaller units of one kind, added up in the last. Only the first has a sign. */
export function readMixed(text: string, amounts: AmountReader): Reading[] {
  const { lexicon, vocabulary } = amounts.names;
  const units = vocabulary.units ?? { compare, convertToRatio, sumIn };
  // It takes two numbers, unless the language has words that say their own.
  if (lexicon.numberWords.size === 0 && amounts.numbers.tokenize(text, 2).length < 2) return [];
  // A part has three runs of digits at most: "3 1/2".
  if (text.length > MAX_MIXED_LENGTH || text.split(/\p{Nd}+/u).length > 3 * MAX_PARTS) return [];
  const isLarger = (a: Reading, b: Reading): boolean => {
    const order = attempt(() => units.compare(Quantity.of(1, a.quantity.unit), Quantity.of(1, b.quantity.unit)));
    return order.ok && order.value > 0;
  };
  const partsOf = memoize((part) => amounts.read(part).filter(({ quantity }) => quantity.unit !== "1"));
  const sequences: (rest: string) => Reading[][] = memoize((rest) => {
    const found = partsOf(rest).map((part) => [part]);
    for (const [head, tail] of cutsIn(rest, lexicon.listSeparators)) {
      const heads = partsOf(head);
      for (const later of heads.length > 0 && !/^[-+−(]/.test(tail) ? sequences(tail) : []) {
        const next = later[0] as Reading;
        if (next.negative || later.length === MAX_PARTS) continue;
        found.push(...heads.filter((first) => isLarger(first, next)).map((first) => [first, ...later]));
      }
    }
    return found.sort((a, b) => compareRanks(rankOf(a), rankOf(b))).slice(0, MAX_SEQUENCES);
  });

  return sequences(text).flatMap((parts) => {
    const total = parts.length > 1 ? attempt(() => addUp(parts, units)) : undefined;
    return total?.ok ? total.value : [];
  });
}

function rankOf(parts: readonly Reading[]): Rank {
  return joinRanks(...parts.map(({ rank }) => rank));
}

function addUp(parts: readonly Reading[], units: Arithmetic): Reading {
  const sizes = parts.map(({ quantity }) => quantity.abs());
  // A metre is no exact number of feet, so "1 m 1 ft" is added up in metres.
  const isExactIn = (unit: string): boolean => sizes.every((size) => !units.compare(units.sumIn(unit, [size]), size));
  const fromSmallest = sizes.map(({ unit }) => unit).reverse();
  const total = units.sumIn(fromSmallest.find(isExactIn) ?? (fromSmallest[0] as string), sizes);
  const { negative } = parts[0] as Reading;
  const isRestated = sizes.some((_, index) => index > 0 && repeats(sizes.slice(0, index), sizes.slice(index), units));
  // "100m 9.58s": a narrow name is a guess, and so many minutes would have been hours.
  const [first] = parts as [Reading];
  const isRace = !hasExactNames(first) && first.quantity.unit === "minute" && first.quantity.toNumber() >= 100;
  return {
    quantity: negative ? total.neg() : total,
    negative,
    rank: rankOf(parts),
    doubt: parts.map(({ doubt }) => doubt).reduce(worseDoubt, isRestated ? RESTATED : isRace ? RACE : undefined),
    units: parts.flatMap((part) => part.units),
  };
}

/** Labels give an amount in two units, as in "1 lb 454 g". Between two systems the second is rounded, by up to a sixth. */
function repeats(earlier: readonly Quantity[], later: readonly Quantity[], units: Arithmetic): boolean {
  const { unit } = later[0] as Quantity;
  const [first, second] = [units.sumIn(unit, earlier), units.sumIn(unit, later)];
  const isOneSystem = units.convertToRatio(Quantity.of(1, earlier.at(-1)?.unit), unit).denominator === 1n;
  const gap = first.sub(second).abs();
  return !first.isZero() && (isOneSystem ? gap.isZero() : gap.mul(6).lte(first));
}
