import { UNITS_BY_CATEGORY } from "../generated/catalogue.js";
import { lazy } from "../lazy.js";

/** The category of each unit that CLDR translates, by identifier. */
export const translatedUnits: () => ReadonlyMap<string, string> = /* @__PURE__ */ lazy(
  () =>
    new Map(Object.entries(UNITS_BY_CATEGORY).flatMap(([category, ids]) => ids.split(" ").map((id) => [id, category]))),
);
