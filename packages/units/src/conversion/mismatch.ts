import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { combine, writeDimension } from "../dimension.js";
import type { ResolvedUnit } from "../names/resolve.js";
import { didYouMean, likelyMeant } from "../names/typos.js";
import type { Vocabulary } from "../names/vocabulary.js";

/** The error for units that do not convert, with a hint where the cause is a common one. */
export function mismatch(vocabulary: Vocabulary, from: ResolvedUnit, to: ResolvedUnit): QuantityError {
  const show = ({ unit, signature }: ResolvedUnit): string =>
    `${quote(unit)} (${NAMES.get(signature) ?? ""}${signature.length > 120 ? quote(signature) : signature})`;
  const guesses = likelyMeant(vocabulary, [from, to]);
  const message = `Cannot convert ${show(from)} to ${show(to)}.${hint(from, to)}${didYouMean(guesses)}`;
  return new QuantityError("UNIT_MISMATCH", message, guesses);
}

/** Everyday words for the commonest dimensions. The catalogue has them all, but is too large to bring in for this. */
const NAMES: ReadonlyMap<string, string> = new Map([
  ["1", "pure number: "],
  ["meter", "length: "],
  ["meter^2", "area: "],
  ["meter^3", "volume: "],
  ["kilogram", "mass: "],
  ["second", "duration: "],
  ["kelvin", "temperature: "],
  ["meter/second", "speed: "],
  ["kilogram*meter^2/second^2", "energy: "],
  ["kilogram*meter^2/second^3", "power: "],
]);

function hint(from: ResolvedUnit, to: ResolvedUnit): string {
  const gap = combine(from.dimension, to.dimension, -1);
  if (gap.size === 2 && (gap.get("year") ?? Number.NaN) + (gap.get("second") ?? 0) === 0) {
    return ' Months and years have no fixed number of days; give them one with defineUnits({ month: "730 hour" }).';
  }
  if (gap.size === 1 && gap.has("revolution")) return " Hertz and angles count revolutions, which do not cancel.";
  return writeDimension(combine(from.dimension, to.dimension, 1)) === "1" ? " One is the inverse of the other." : "";
}
