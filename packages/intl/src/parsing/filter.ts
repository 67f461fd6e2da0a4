import { Quantity, QuantityError, unitFactors } from "@qty/core";
import { memoize, quote } from "@qty/core/toolkit";
import { listCategories } from "@qty/units";
import { isCurrency } from "../locale/currencies.js";
import type { Vocabulary } from "../locale/vocabulary.js";
import { GLUCOSE, MASS_PER_VOLUME } from "./names/lookup.js";

/** Whether a parser may give a unit. */
export type UnitFilter = (unit: string) => boolean;

export const ANY_UNIT: UnitFilter = () => true;
const NO_UNIT: UnitFilter = () => false;

/** What `only` and `except` ask of a parser. */
export interface Selection {
  readonly allows: UnitFilter;
  /** Whether a rare reading in a unit is taken, as the caller has named what to accept. */
  readonly settles: UnitFilter;
  /** Whether `only` lists the glucose unit itself, and not just its category. */
  readonly readsGlucose: boolean;
}

export function readSelection(
  only: readonly string[] | undefined,
  except: readonly string[] | undefined,
  vocabulary: Vocabulary,
): Selection {
  if (only === undefined && except === undefined) return { allows: ANY_UNIT, settles: NO_UNIT, readsGlucose: false };
  const allowed = only === undefined ? undefined : readEntries("only", only, vocabulary);
  const refused = readEntries("except", except ?? [], vocabulary);
  const allows = memoize((unit) => {
    const labels = labelsOf(unit, vocabulary);
    return (!allowed || labels.some((label) => allowed.has(label))) && !labels.some((label) => refused.has(label));
  });
  return { allows, settles: allowed ? ANY_UNIT : NO_UNIT, readsGlucose: allowed?.has(`unit ${GLUCOSE}`) ?? false };
}

/** A unit's own label, then those of its groups. A compound has no category, so its kind stands in. */
function labelsOf(unit: string, vocabulary: Vocabulary): string[] {
  const described = vocabulary.describe(unit);
  if (described.ok) {
    const { id, category, kind } = described.value;
    return [`unit ${id}`, `category ${category ?? kind}`, ...(id === MASS_PER_VOLUME ? ["category concentr"] : [])];
  }
  const sides = Object.values(unitFactors(unit)).map((names: string[]) => {
    const known = names.filter((name) => vocabulary.describe(name).ok);
    const product = vocabulary.describe(known.join("*") || "1");
    return [product.ok && product.value.id, ...names.filter((name) => !known.includes(name))];
  });
  return [`unit ${sides.join("/")}`, ...(isCurrency(unit) ? ["category currency"] : [])];
}

function readEntries(option: string, entries: readonly string[], vocabulary: Vocabulary): Set<string> {
  if (!Array.isArray(entries))
    throw new QuantityError("INVALID_OPTION", `${option} must be a list, not ${quote(entries)}`);
  const isKnown = (name: string): boolean =>
    isCurrency(name) || vocabulary.names.has(name) || vocabulary.describe(name).ok;
  return new Set(
    entries.map((entry) => {
      if (entry === "currency" || listCategories().includes(entry)) return `category ${entry}`;
      const unit = Quantity.tryOf(1, entry ?? "");
      if (unit.ok && Object.values(unitFactors(entry)).flat().every(isKnown))
        return labelsOf(unit.value.unit, vocabulary)[0] as string;
      throw new QuantityError(
        "INVALID_OPTION",
        `${option} lists ${quote(entry)}, which is no category and no known unit`,
      );
    }),
  );
}
