import { lazy } from "@qty/internal/lazy";
import { isFuelEconomy } from "../conversion/route.js";
import { KINDS, OWN_KINDS, USAGES } from "../generated/catalogue.js";
import type { ResolvedUnit } from "../names/resolve.js";
import { STANDARD } from "../names/vocabulary.js";

/** A physical quantity, such as length or speed. */
export interface UnitKind {
  /** CLDR's name for it. */
  readonly kind: string;
  /** The CLDR identifier of the unit that its others are measured in. */
  readonly baseUnit: string;
  /** The usages for which regions prefer certain units. */
  readonly usages: string[];
}

/** Kinds by signature, or by shape for those such as `kilogram-per-kilogram` whose dimension is another kind's. */
const kindTable: () => ReadonlyMap<string, string> = lazy(
  () =>
    new Map(
      KINDS.map(([kind, baseUnit]) => {
        const { factors, shape, signature } = STANDARD.resolve(baseUnit);
        const cancels = new Set(factors.map(({ atom }) => atom.unit)).size < factors.length;
        return [cancels ? shape : signature, kind];
      }),
    ),
);

export function kindOf(unit: ResolvedUnit): string | undefined {
  if (isFuelEconomy(unit)) return "consumption";
  const own = unit.lone?.origin === "cldr" ? OWN_KINDS[unit.lone.unit] : undefined;
  return own ?? kindTable().get(unit.shape) ?? kindTable().get(unit.signature);
}

export function usagesOf(kind: string | undefined): string[] {
  return [...(USAGES[kind ?? ""] ?? [])];
}

/** Every physical quantity that CLDR knows, sorted. */
export function listKinds(): UnitKind[] {
  const kinds = KINDS.map(([kind, baseUnit]) => ({ kind, baseUnit, usages: usagesOf(kind) }));
  return kinds.sort((a, b) => (a.kind < b.kind ? -1 : 1));
}
