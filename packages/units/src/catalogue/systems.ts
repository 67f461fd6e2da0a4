import { SYSTEM_GROUPS } from "../generated/catalogue.js";
import type { ResolvedUnit } from "../names/resolve.js";

/** A system of units. `"metric"` includes the units that are used beside metric ones, such as the hour. */
export type UnitSystem = "metric" | "si" | "uksystem" | "ussystem";

/** A system of units, with its English name. */
export interface MeasurementSystemInfo {
  /** As in a locale's `-u-ms` key. */
  readonly id: UnitSystem;
  /** In English. */
  readonly name: string;
}

export const UNIT_SYSTEMS: readonly UnitSystem[] = ["metric", "si", "uksystem", "ussystem"];

/** The systems that `describeUnit` and `listUnits` know, sorted. */
export function listMeasurementSystems(): MeasurementSystemInfo[] {
  const names = { metric: "Metric", si: "International System of Units", uksystem: "UK", ussystem: "US" };
  return UNIT_SYSTEMS.map((id) => ({ id, name: names[id] }));
}

/** The systems that hold every factor of a unit. */
export function systemsOf({ factors }: ResolvedUnit): UnitSystem[] {
  const isIn = (system: UnitSystem, unit: string): boolean =>
    SYSTEM_GROUPS.some(([systems, units]) => systems.includes(system) && units.includes(unit));
  return UNIT_SYSTEMS.filter((system) =>
    factors.every(({ atom }) => atom.origin === "cldr" && isIn(system, atom.unit)),
  );
}
