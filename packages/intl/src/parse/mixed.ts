import { Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { compare, sumIn, type Units } from "@qty/units";
import type { Reading } from "./reading.js";
import { normalize } from "./text.js";

/** A reading of one part. The sign is apart from the number, as in "-0 ft 3 in". */
export interface PartReading extends Reading {
  readonly negative: boolean;
}

const MAX_MIXED_LENGTH = 200;
const MAX_PARTS = 8;

/** The commas and words that a locale puts between the parts of a mixed unit, longest first. */
export function listSeparators(tags: readonly string[]): string[] {
  const literals = (["unit", "conjunction"] as const).flatMap((type) =>
    (["long", "short", "narrow"] as const).flatMap((style) => {
      const list = new Intl.ListFormat(tags, { type, style });
      return [
        ...list.formatToParts(["1", "1"]),
        ...list.formatToParts(["1", "1", "1", "1"]),
        ...list.formatToParts(["א", "א"]),
      ];
    }),
  );
  const separators = literals.filter((part) => part.type === "literal").map((part) => normalize(part.value));
  return [...new Set([...separators, ",", ""])].sort((a, b) => b.length - a.length);
}

/** Reads "5 ft 3 in": parts in ever smaller units of one kind, added up in the last. Only the first has a sign. */
export function readMixed(
  text: string,
  separators: readonly string[],
  readPart: (text: string) => PartReading[],
  units: Pick<Units, "compare" | "sumIn"> = { compare, sumIn },
): Reading[] {
  if (text.length > MAX_MIXED_LENGTH) return [];
  const isLarger = (a: Quantity, b: Quantity): boolean => {
    const order = attempt(() => units.compare(Quantity.of(1, a.unit), Quantity.of(1, b.unit)));
    return order.ok && order.value > 0;
  };
  const known = new Map<string, PartReading[][]>();

  const sequences = (rest: string, room: number): PartReading[][] => {
    const found = known.get(rest) ?? readPart(rest).map((part) => [part]);
    if (known.has(rest) || room === 1) return found;
    for (const cut of cutsIn(rest)) {
      const heads = readPart(rest.slice(0, cut).trim());
      const tail = rest.slice(cut).trim();
      for (const separator of heads.length > 0 ? separators.filter((start) => tail.startsWith(start)) : []) {
        for (const later of sequences(tail.slice(separator.length).trim(), room - 1)) {
          const next = later[0] as PartReading;
          if (!next.negative)
            found.push(
              ...heads.filter((head) => isLarger(head.quantity, next.quantity)).map((head) => [head, ...later]),
            );
        }
      }
    }
    known.set(rest, found);
    return found;
  };

  return sequences(text, MAX_PARTS).flatMap((parts) => {
    if (parts.length === 1) return [];
    const total = attempt(() =>
      units.sumIn(
        (parts.at(-1) as Reading).quantity.unit,
        parts.map((part) => part.quantity.abs()),
      ),
    );
    if (!total.ok) return [];
    return {
      quantity: parts[0]?.negative ? total.value.neg() : total.value,
      rank: parts.reduce((sum, part) => sum + part.rank, 0),
      label: parts.map((part) => part.label).join("-and-"),
    };
  });
}

/** A part ends before a space or comma, or where a digit follows a name. */
function cutsIn(text: string): number[] {
  return Array.from(text.matchAll(/(?<=\S)[ ,،、，]|(?<=[^\p{N}\s.,٫٬])\p{Nd}/gu), (match) => match.index);
}
