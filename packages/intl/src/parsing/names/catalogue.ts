import { memoize } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { listSymbols, tryDescribeUnit, type UnitDescription, type UnitFactor } from "@qty/units";
import { RANK } from "../match.js";
import { normalize } from "../text.js";
import { type Entry, NameIndex } from "./name-index.js";

/** In another case most pairs of letters would be some symbol ("un", "TV", "US"), but those with a "k" are meant. */
const TAKES_ANY_CASE = /^(?:k\p{L}+|\p{L}{3,})$/u;
/** With these a word in capitals is more likely an acronym: "TPA" is tonnes a year. */
const UNLIKELY_IN_OTHER_CASE = /^(?:femto|centi|deci|deka|hecto|terapascal|exa)/;

const published: () => NameIndex = lazy(() => {
  const index = new NameIndex("en");
  for (const { symbol, unit } of listSymbols()) {
    if (TAKES_ANY_CASE.test(symbol) && !UNLIKELY_IN_OTHER_CASE.test(unit)) {
      index.add(normalize(symbol), unit, RANK.symbol, RANK.symbolOtherCase);
    } else index.addExact(normalize(symbol), unit, RANK.symbol);
  }
  return index;
});

const describe: (unit: string) => UnitDescription | undefined = memoize((unit) => {
  const described = /^[a-z\d-]+$/.test(unit) ? tryDescribeUnit(unit) : undefined;
  return described?.ok ? described.value : undefined;
}, 4096);

/** The table names a product in the order in which it is spoken, and results are in CLDR's order. */
function inNormalForm(entry: Entry): Entry {
  return { ...entry, unit: describe(entry.unit)?.id ?? entry.unit };
}

/** The symbol that `convert` knows by this very spelling, in every language. */
export function findSymbol(name: string): Entry | undefined {
  const [entry] = published().findExact(name);
  return entry && inNormalForm(entry);
}

/** The symbols that differ from `name` in letter case. */
export function findSymbolsInOtherCase(name: string): Entry[] {
  return published().findOtherCase(name).map(inNormalForm);
}

/** The factors of a CLDR identifier, and none for any other name. */
export function factorsOf(unit: string): readonly UnitFactor[] {
  return describe(unit)?.factors ?? [];
}
