import { lazy } from "@qty/internal/lazy";
import { UNITS_BY_CATEGORY } from "../generated/catalogue.js";

/** The category of each unit that CLDR translates, by identifier. */
export const translatedUnits: () => ReadonlyMap<string, string> = lazy(
  () =>
    new Map(Object.entries(UNITS_BY_CATEGORY).flatMap(([category, ids]) => ids.split(" ").map((id) => [id, category]))),
);
