import { jaro } from "@qty/core/toolkit";
import { TRANSLATED_UNITS } from "../generated/translated.js";
import type { ResolvedUnit } from "./resolve.js";
import { symbolTable } from "./symbols.js";
import type { Vocabulary } from "./vocabulary.js";

/** A known unit that is spelled like some text. */
export interface UnitSuggestion {
  /** The CLDR identifier or custom name. */
  readonly unit: string;
  /** The Jaro similarity, from 0 to 1. */
  readonly score: number;
}

/** Higher than that of `suggestUnits`, as an error volunteers its guess and most free-form names are no typos. */
const TYPO_THRESHOLD = 0.85;

/** The units that CLDR translates and the custom ones, sorted. */
export function knownUnits({ custom }: Vocabulary): string[] {
  return [...new Set([...TRANSLATED_UNITS, ...custom.keys()])].filter((unit) => custom.get(unit) !== null).sort();
}

export function rankBySpelling(text: string, units: readonly string[], threshold: number): UnitSuggestion[] {
  const plain = (name: string): string => name.trim().toLowerCase().replace(/[_ ]/g, "-");
  const spelling = plain(text);
  return units
    .map((unit) => ({ unit, score: jaro(spelling, plain(unit)) }))
    .filter(({ score }) => score >= threshold)
    .sort((a, b) => b.score - a.score);
}

/** For each free-form name in `units` that looks like a typo, the known unit that it is closest to. */
export function likelyMeant(vocabulary: Vocabulary, units: readonly ResolvedUnit[]): string[] {
  const guesses = units
    .flatMap((unit) => unit.factors)
    .filter(({ atom }) => atom.origin === "free-form" && !vocabulary.custom.has(atom.unit))
    .flatMap(({ atom: { unit: name } }) => {
      const lower = name.toLowerCase();
      const symbol = [...symbolTable().keys()].find((known) => known.toLowerCase() === lower);
      return symbol ?? rankBySpelling(name, knownUnits(vocabulary), TYPO_THRESHOLD)[0]?.unit ?? [];
    });
  return [...new Set(guesses)];
}

export function didYouMean(guesses: readonly string[]): string {
  return guesses.length ? ` Did you mean ${guesses.slice(0, 3).join(" or ")}?` : "";
}
