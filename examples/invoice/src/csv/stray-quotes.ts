// Two stray quotes make valid CSV, in which the rows between them are one cell and would go unbilled.
import { unitFactors } from "@qty/core";
import { tryDecode } from "@qty/format";
import { minorUnits } from "@qty/money";

/** Whether a quoted line holds an item, a number and money. Any word is a unit, so an address may well have two numbers. */
export function looksLikeRow(cells: readonly string[], ownPrice: string): boolean {
  const ownNames = namesIn(ownPrice) ?? [];
  const numbers = cells.map(namesIn).filter((names) => names !== undefined);
  const isMoney = (name: string): boolean => /\p{Sc}/u.test(name) || ownNames.includes(name) || isCurrencyCode(name);
  return cells.length > 2 && numbers.length > 1 && numbers.flat().some(isMoney);
}

/** The names above the line, if the text is a quantity with either decimal mark. */
function namesIn(text: string): string[] | undefined {
  const result = ([".", ","] as const).map((decimalMark) => tryDecode(text, { decimalMark })).find(({ ok }) => ok);
  return result?.ok ? unitFactors(result.value.unit).numerator : undefined;
}

function isCurrencyCode(name: string): boolean {
  try {
    minorUnits(name);
    return name === name.toUpperCase();
  } catch {
    return false;
  }
}
