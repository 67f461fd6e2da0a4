import { Quantity, QuantityError, type Scalar } from "@qty/core";
import { checkQuantity, memoize, quote } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { tryDescribeUnit } from "@qty/units";
import { type CodedQuantity, checkCode, coded } from "../coded.js";
import { keyOfUnit } from "../meaning.js";
import { COUNTS, PACKAGES } from "./counts.js";
import { DEPRECATED, MEASURES, SYNONYMS } from "./measures.js";

/** Reads a table of `CODE unit` entries, which commas or line ends part. */
export function entriesOf(...tables: readonly string[]): [code: string, unit: string][] {
  return [...tables.join().matchAll(/(\w+) ([^,\n]+)/g)].map(([, code, unit]) => [code as string, unit as string]);
}

const unitsByCode: () => ReadonlyMap<string, string> = lazy(
  () => new Map(entriesOf(MEASURES, COUNTS, PACKAGES, SYNONYMS, DEPRECATED)),
);

function bySpelling(...tables: readonly string[]): ReadonlyMap<string, string> {
  return new Map(entriesOf(...tables).map(([code, unit]) => [unit, code]));
}

const codesBySpelling: () => ReadonlyMap<string, string> = lazy(() => bySpelling(MEASURES, COUNTS, PACKAGES));

const countsBySpelling: () => ReadonlyMap<string, string> = lazy(() => bySpelling(COUNTS, PACKAGES));

const codesByKey: () => ReadonlyMap<string, string> = lazy(
  () => new Map([...codesBySpelling()].map(([unit, code]) => [keyOfUnit(unit), code])),
);

/** Only a free-form name needs help with its plural. */
function codeOfPlural(unit: string): string | undefined {
  if (tryDescribeUnit(unit).ok) return undefined;
  return countsBySpelling().get(unit.replace(/s$/, "")) ?? countsBySpelling().get(unit.replace(/(?<=x|ch)es$/, ""));
}

const codeOf: (unit: string) => string = memoize((unit) => {
  // The table's own spelling needs none of its hundreds of units resolved.
  const code = codesBySpelling().get(unit) ?? codesByKey().get(keyOfUnit(unit)) ?? codeOfPlural(unit);
  if (code !== undefined) return code;
  throw new QuantityError("UNKNOWN_UNIT", `${quote(unit)} has no UN/ECE code; convert it to a unit that has one`);
});

/**
 * The quantity of a value and a UN/ECE code. The value does not change.
 *
 * @example
 * ```js
 * fromUnece("3690", "KWH") // → "3690 kWh"
 * ```
 */
export function fromUnece(value: Scalar, code: string): Quantity {
  const unit = unitsByCode().get(checkCode(code));
  if (unit !== undefined) return Quantity.of(value, unit);
  const hint = unitsByCode().has(code.trim().toUpperCase()) ? "; a code is in capitals, with no spaces" : "";
  throw new QuantityError("UNKNOWN_UNIT", `${quote(code)} is not a UN/ECE code that Qty maps${hint}`);
}

/**
 * The value and UN/ECE code of a quantity, whose unit may be in any spelling. It never converts.
 *
 * @example
 * ```js
 * toUnece(Q("2.50 kilogram")) // → { value: "2.50", code: "KGM" }
 * ```
 */
export function toUnece(quantity: Quantity): CodedQuantity {
  return coded(quantity, codeOf(checkQuantity(quantity).unit));
}
