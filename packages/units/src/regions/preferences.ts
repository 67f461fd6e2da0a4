import { Quantity } from "@qty/core";
import { kindOf } from "../catalogue/kinds.js";
import { systemsOf } from "../catalogue/systems.js";
import { getConversion } from "../conversion/conversion.js";
import { PREFERENCES } from "../generated/preferences.js";
import { STANDARD, type Vocabulary } from "../names/vocabulary.js";
import { absolute, order, ratioOf } from "../ratio.js";
import { type Place, WORLD } from "./place.js";
import { fallbacksOf, isLookalike } from "./usage.js";

/** A unit, or units joined by `-and-`, and the least amount of its largest unit that it is used for. */
type Entry = readonly [unit: string, from?: string];

/** The units that a place uses for some quantity. */
export interface Preference {
  readonly units: string[];
  /** The multiple that road distances are rounded to. */
  readonly step?: number | undefined;
}

const SYSTEM_REGIONS = { metric: WORLD, uksystem: "GB", ussystem: "US" };

function unitsOf([unit]: Entry): string[] {
  return unit.split("-and-");
}

/** Undefined when the quantity's kind has no preferences. */
export function findPreference(
  vocabulary: Vocabulary,
  quantity: Quantity,
  place: Place,
  usage: string,
): Preference | undefined {
  const unit = vocabulary.resolve(quantity.unit);
  const kind = kindOf(unit);
  if (kind === "temperature" && place.temperatureUnit) return { units: [place.temperatureUnit] };
  const byUsage = PREFERENCES[kind ?? ""];
  if (!byUsage || isLookalike(vocabulary, unit, usage)) return undefined;

  const closest = fallbacksOf(usage).find((candidate) => byUsage[candidate]) ?? "default";
  const entries = entriesFor(byUsage[closest] ?? "", place);
  // A custom definition may have made a preferred unit something else, as `month: "730 hour"` does.
  if (!entries.flatMap(unitsOf).every((unit) => kindOf(vocabulary.resolve(unit)) === kind)) return undefined;
  const entry = entries.find(
    (candidate, index) => index === entries.length - 1 || reaches(vocabulary, quantity, candidate),
  ) as Entry;
  return { units: unitsOf(entry), step: closest === "road" ? roadStep(entry) : undefined };
}

function entriesFor(groups: string, { region, system }: Place): readonly Entry[] {
  const inRegion = (code: string): Entry[] | undefined =>
    groups
      .split(";")
      .map((group) => group.split(":"))
      .find(([regions]) => regions?.split(" ").includes(code))?.[1]
      ?.split(" ")
      .map((entry) => entry.split("@") as unknown as Entry);
  const regional = inRegion(region) ?? inRegion(WORLD) ?? [];
  if (!system || regional.flatMap(unitsOf).every((unit) => systemsOf(STANDARD.resolve(unit)).includes(system)))
    return regional;
  return inRegion(SYSTEM_REGIONS[system]) ?? inRegion(WORLD) ?? [];
}

function reaches(vocabulary: Vocabulary, quantity: Quantity, entry: Entry): boolean {
  const { route } = getConversion(vocabulary, quantity.unit, unitsOf(entry)[0] as string);
  return order(absolute(route.apply(ratioOf(quantity))), ratioOf(Quantity.of(entry[1] ?? 1))) >= 0;
}

/** CLDR gives these steps as number skeletons, which its JSON package leaves out. */
function roadStep([unit, from = "1"]: Entry): number | undefined {
  if (!["meter", "foot", "yard"].includes(unit)) return undefined;
  return Number(from) >= 100 ? 50 : Number(from);
}
