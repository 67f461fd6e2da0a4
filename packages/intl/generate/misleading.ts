// Some of CLDR's patterns write one unit as another, so that neither a reader nor a parser could tell what was meant.
import type { CldrUnitNames } from "@qty/tooling/cldr";
import { unitOfSymbol } from "../src/locale/unit-symbols.js";
import { idOf } from "./compact.js";

type Patterns = Record<string, string>;

function squeezed(pattern: string): string {
  return pattern.replace(/\s/g, "");
}

function amountPatterns(patterns: Patterns): string[] {
  return Object.entries(patterns).flatMap(([key, pattern]) => (key.startsWith("unitPattern-") ? pattern : []));
}

/** The long and short names of a locale without such patterns. The general "per" stands in for a unit's own. */
export function withoutMisleading(names: CldrUnitNames): CldrUnitNames {
  const units = [names.long, names.short].flatMap((width) => Object.entries(width));
  const amounts = new Set(units.flatMap(([, patterns]) => amountPatterns(patterns)).map(squeezed));
  const divisors = new Set(units.flatMap(([key, patterns]) => (patterns.perUnitPattern ? idOf(key) : [])));

  const mend = (id: string, key: string, given: string): string | undefined => {
    // A slip of the keyboard in German.
    const pattern = given.replace("Krafatkilo", "Kraftkilo");
    const slashed = /^\{0\} ?\/(.+)/.exec(pattern)?.[1];
    // An amount that was mistaken for the rate: "{0}/meter" for one metre.
    if (key.includes("count-")) return slashed && !id.includes("per") ? `{0} ${slashed}` : pattern;
    // "Per month" as "/m", or "per second" in the very words of "2 seconds".
    const other = unitOfSymbol(slashed ?? "") ?? id;
    const misleads = (!slashed && amounts.has(squeezed(pattern))) || (other !== id && divisors.has(other));
    return key === "perUnitPattern" && misleads ? undefined : pattern;
  };
  const clean = (width: CldrUnitNames["long"]): CldrUnitNames["long"] =>
    Object.fromEntries(
      Object.entries(width).map(([unit, patterns]) => [
        unit,
        Object.fromEntries(
          Object.entries(patterns).flatMap(([key, pattern]) => {
            const mended = mend(idOf(unit), key, pattern);
            return mended === undefined ? [] : [[key, mended]];
          }),
        ),
      ]),
    );
  return { ...names, long: clean(names.long), short: clean(names.short) };
}
