import { type DecimalPlacement, isDecimal, isText, type Placement } from "../placement.js";
import type { Field } from "../prisma/schema.js";

/** The fields that one query hook looks after, by their part in a mapping. */
export interface Guarded {
  readonly decimals: readonly DecimalPlacement[];
  readonly values: ReadonlyMap<Field, DecimalPlacement>;
  readonly units: ReadonlyMap<Field, DecimalPlacement>;
  readonly texts: ReadonlyMap<Field, Placement>;
}

/** A column that an `earlier` extension maps is left to that one's hook, as a restated filter must not be restated. */
export function guardedOf(placements: readonly Placement[], earlier: readonly Placement[]): Guarded {
  const own = placements.filter(({ value }) => !earlier.some((other) => other.value === value));
  const decimals = own.filter(isDecimal);
  return {
    decimals,
    values: new Map(decimals.map((column) => [column.value, column])),
    units: new Map(decimals.flatMap((column) => (column.unit ? [[column.unit, column]] : []))),
    texts: new Map(own.filter(isText).map((column) => [column.value, column])),
  };
}
