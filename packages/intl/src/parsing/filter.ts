import { Quantity, QuantityError, unitFactors } from "@qty/core";
import { memoize, quote } from "@qty/core/toolkit";
import { listCategories } from "@qty/units";
import { isCurrency } from "../locale/currencies.js";
import type { Vocabulary } from "../locale/vocabulary.js";
import type { Doubt } from "./doubt.js";
import { MASS_PER_VOLUME } from "./names/regional.js";

/** What the caller accepts. It is asked only once a text's meanings are known. */
export interface Selection {
  readonly allows: (unit: string) => boolean;
  /** Whether the caller has said enough for a doubtful reading in `unit` to be taken. */
  readonly settles: (doubt: Doubt, unit: string) => boolean;
  /** Whether the caller has asked for this very unit, and not just for its category. */
  readonly lists: (unit: string) => boolean;
}

export const ANY_UNIT: Selection = { allows: () => true, settles: () => false, lists: () => false };

export function readSelection(
  only: readonly string[] | undefined,
  except: readonly string[] | undefined,
  vocabulary: Vocabulary,
): Selection {
  if (only === undefined && except === undefined) return ANY_UNIT;
  const allowed = only === undefined ? undefined : readEntries("only", only, vocabulary);
  const refused = readEntries("except", except ?? [], vocabulary);
  const allows = memoize((unit) => {
    const labels = labelsOf(unit, vocabulary);
    return (!allowed || labels.some((label) => allowed.has(label))) && !labels.some((label) => refused.has(label));
  });
  const lists = (unit: string): boolean => allowed?.has(labelsOf(unit, vocabulary)[0] as string) ?? false;
  const settles = ({ settledBy }: Doubt, unit: string): boolean =>
    settledBy === "unit" ? lists(unit) : settledBy !== "nothing" && allowed !== undefined;
  return { allows, settles, lists };
}

/** A unit's own label, then those of its groups. A compound has no category, so its kind stands in. */
function labelsOf(unit: string, vocabulary: Vocabulary): string[] {
  const described = vocabulary.describe(unit);
  if (described.ok) {
    const { id, category, kind, custom } = described.value;
    const glucose = id === MASS_PER_VOLUME ? ["category concentr"] : [];
    // The app's `gallon` has the same identifier as the built-in `gal`.
    return [`${custom ? "custom" : "unit"} ${id}`, `category ${category ?? kind}`, ...glucose];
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
