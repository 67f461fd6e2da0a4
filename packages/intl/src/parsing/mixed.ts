import { Quantity } from "@qty/core";
import { attempt, memoize } from "@qty/core/toolkit";
import { compare, convertToRatio, sumIn, type Units } from "@qty/units";
import { type Doubt, RANK, worseDoubt } from "./match.js";
import type { Reading } from "./reading.js";
import { normalize, splitsAt } from "./text.js";

type Arithmetic = Pick<Units, "compare" | "convertToRatio" | "sumIn">;

export const MAX_MIXED_LENGTH = 200;
const MAX_PARTS = 8;
const MAX_SEQUENCES = 64;

const RACE: Doubt = { cause: "may be a distance and a time; write min for minutes", settles: true };
const RESTATED: Doubt = { cause: "seems to give one amount twice; write it once", settles: false };

/** The commas and words that a locale puts between the parts of a mixed unit, by its tags joined with spaces. */
export const listSeparators: (tags: string) => readonly string[] = memoize((tags) => {
  const literals = (["unit", "conjunction"] as const).flatMap((type) =>
    (["long", "short", "narrow"] as const).flatMap((style) => {
      const list = new Intl.ListFormat(tags.split(" "), { type, style });
      // Spanish and Hebrew choose their "and" by the letter that follows.
      return [
        ["1", "1"],
        ["1", "1", "1", "1"],
        ["א", "א"],
      ].flatMap((items) => list.formatToParts(items));
    }),
  );
  const separators = literals
    .filter(({ type }) => type === "literal")
    .map(({ value }) => normalize(value).toLowerCase());
  const words = separators.filter((separator) => /^\p{L}/u.test(separator));
  return [...new Set([...separators, ...words.map((word) => `, ${word}`), ","])].filter(Boolean);
}, 64);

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
export function readMixed(
  text: string,
  separators: readonly string[],
  readPart: (text: string) => readonly Reading[],
  units: Arithmetic = { compare, convertToRatio, sumIn },
): Reading[] {
  // A part has three runs of digits at most: "3 1/2".
  if (text.length > MAX_MIXED_LENGTH || text.split(/\p{Nd}+/u).length > 3 * MAX_PARTS) return [];
  const isLarger = (a: Reading, b: Reading): boolean => {
    const order = attempt(() => units.compare(Quantity.of(1, a.quantity.unit), Quantity.of(1, b.quantity.unit)));
    return order.ok && order.value > 0;
  };
  const partsOf = memoize((part) => readPart(part).filter(({ quantity }) => quantity.unit !== "1"));
  const sequences: (rest: string) => Reading[][] = memoize((rest) => {
    const found = partsOf(rest).map((part) => [part]);
    for (const [head, tail] of cutsIn(rest, separators)) {
      const heads = partsOf(head);
      for (const later of heads.length > 0 && !/^[-+−(]/.test(tail) ? sequences(tail) : []) {
        const next = later[0] as Reading;
        if (next.negative || later.length === MAX_PARTS) continue;
        found.push(...heads.filter((first) => isLarger(first, next)).map((first) => [first, ...later]));
      }
    }
    return found.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MAX_SEQUENCES);
  });

  return sequences(text).flatMap((parts) => {
    const total = parts.length > 1 ? attempt(() => addUp(parts, units)) : undefined;
    return total?.ok ? total.value : [];
  });
}

function rankOf(parts: readonly Reading[]): number {
  return parts.reduce((sum, { rank }) => sum + rank, 0);
}

function addUp(parts: readonly Reading[], units: Arithmetic): Reading {
  const sizes = parts.map(({ quantity }) => quantity.abs());
  const total = units.sumIn((sizes.at(-1) as Quantity).unit, sizes);
  const { negative } = parts[0] as Reading;
  const isRestated = sizes.some((_, index) => index > 0 && restates(sizes.slice(0, index), sizes.slice(index), units));
  // "100m 9.58s": a narrow name is a guess, and so many minutes would have been hours.
  const isRace =
    (parts[0] as Reading).rank >= RANK.narrow &&
    sizes[0]?.unit === "minute" &&
    sizes[0].gte(Quantity.of(100, "minute"));
  return {
    quantity: negative ? total.neg() : total,
    negative,
    rank: rankOf(parts),
    doubt: parts.map(({ doubt }) => doubt).reduce(worseDoubt, isRestated ? RESTATED : isRace ? RACE : undefined),
    label: parts.map(({ label }) => label).join("-and-"),
  };
}

/** Labels give an amount in two units, as in "1 lb 454 g". Between two systems the second is rounded, by up to a sixth. */
function restates(earlier: readonly Quantity[], later: readonly Quantity[], units: Arithmetic): boolean {
  const { unit } = later[0] as Quantity;
  const [first, second] = [units.sumIn(unit, earlier), units.sumIn(unit, later)];
  const isOneSystem = units.convertToRatio(Quantity.of(1, earlier.at(-1)?.unit), unit).denominator === 1n;
  return (
    !first.isZero() &&
    first
      .sub(second)
      .abs()
      .mul(6)
      .lte(isOneSystem ? first.toZero() : first)
  );
}
