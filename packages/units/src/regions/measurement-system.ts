import { checkChoice, checkOptions } from "@qty/core/toolkit";
import { DEFAULT_SYSTEMS, PAPER_SIZES, TEMPERATURE_SYSTEMS } from "../generated/regions.js";
import { listRegions, type PlaceOptions, type RegionalSystem, readPlace, WORLD } from "./place.js";

/** A size of office paper. */
export type PaperSize = "a4" | "us-letter";

/** What a region measures in. */
export interface RegionalSystems {
  /** For most things. */
  readonly default: RegionalSystem;
  /** For paper. */
  readonly paperSize: PaperSize;
  /** For temperatures. */
  readonly temperature: RegionalSystem;
}

function systemsIn(region: string): RegionalSystems {
  const general = (DEFAULT_SYSTEMS[region] ?? DEFAULT_SYSTEMS[WORLD]) as RegionalSystem;
  return {
    default: general,
    paperSize: (PAPER_SIZES[region] ?? PAPER_SIZES[WORLD]) as PaperSize,
    temperature: TEMPERATURE_SYSTEMS[region] ?? general,
  };
}

/**
 * The measurement system of a region or locale, in general or for a purpose.
 *
 * @example
 * ```js
 * measurementSystem({ locale: "en" }) // → "ussystem"
 * ```
 */
export function measurementSystem<Purpose extends keyof RegionalSystems = "default">(
  place: PlaceOptions = {},
  purpose: Purpose = "default" as Purpose,
): RegionalSystems[Purpose] {
  checkOptions(place, ["locale", "region"]);
  checkChoice("purpose", purpose, ["default", "paperSize", "temperature"]);
  const { region, system, temperatureUnit } = readPlace(place);
  const regional = systemsIn(region);
  const byUnit = temperatureUnit === undefined ? undefined : temperatureUnit === "fahrenheit" ? "ussystem" : "metric";
  const systems: RegionalSystems = {
    ...regional,
    default: system ?? regional.default,
    temperature: byUnit ?? system ?? regional.temperature,
  };
  return systems[purpose];
}

/** The systems of every region, by its code. */
export function measurementSystemsByRegion(): Record<string, RegionalSystems> {
  return Object.fromEntries(listRegions().map((region) => [region, systemsIn(region)]));
}
