import { type DecimalPlacement, isDecimal, isText, type Placement } from "../placement.js";
import type { Field } from "../prisma/schema.js";

/** The fields that the query hook looks after, by their part in a mapping. */
export interface Guarded {
  readonly decimals: readonly DecimalPlacement[];
  readonly values: ReadonlyMap<Field, DecimalPlacement>;
  readonly units: ReadonlyMap<Field, DecimalPlacement>;
  readonly texts: ReadonlyMap<Field, Placement>;
}

export function guardedOf(placements: readonly Placement[]): Guarded {
  const decimals = placements.filter(isDecimal);
  return {
    decimals,
    values: new Map(decimals.map((column) => [column.value, column])),
    units: new Map(decimals.flatMap((column) => (column.unit ? [[column.unit, column]] : []))),
    texts: new Map(placements.filter(isText).map((column) => [column.value, column])),
  };
}
