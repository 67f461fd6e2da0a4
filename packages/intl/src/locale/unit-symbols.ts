// What the formatter and the parser both know of the published symbols.
import { lazy } from "@qty/internal/lazy";
import { listSymbols, type UnitFactor } from "@qty/units";

const unitsBySymbol: () => ReadonlyMap<string, string> = lazy(
  () => new Map(listSymbols().map(({ symbol, unit }) => [symbol, unit])),
);

/** The identifier of a published symbol, with its factors in the symbol's order. */
export function unitOfSymbol(name: string): string | undefined {
  return unitsBySymbol().get(name);
}

/** Whether a unit has a prefix that hardly anyone uses with it, so that its symbol reads as a word: `am`, `Gm`, `TL`. */
export function isFarMultiple(factors: readonly UnitFactor[]): boolean {
  const [{ unit = "", prefix = "" } = {}] = factors;
  if (unit === "byte" || unit === "bit" || prefix + unit === "gigaliter") return false;
  const isEveryday = /^(?:meter|liter|gram|second)$/.test(unit) && factors.length === 1;
  const isOutermost = /^(?:quecto|ronto|yocto|zepto|zetta|yotta|ronna|quetta)$/.test(prefix);
  return isOutermost || (isEveryday && /^(?:atto|mega|giga|tera|peta|exa)$/.test(prefix));
}
