import type { UnitDefinitions } from "../names/definitions.js";
import { WATER_COLUMNS } from "./water-columns.js";

/**
 * Laboratories, pharmacies and wards. An international unit, an equivalent and an osmole depend on the substance, and a
 * sievert on the radiation, so each is a dimension of its own. `U` is the enzyme unit.
 */
export const health: UnitDefinitions = {
  IU: { prefixes: ["μ", "m", "k", "M"], aliases: ["iu"] },
  U: { equals: "1 micromole-per-minute", prefixes: ["μ", "m", "k"] },
  Eq: { prefixes: ["μ", "m"], aliases: ["eq"] },
  Osm: { prefixes: ["m"], aliases: ["osm", "Osmol", "osmol"] },
  bpm: { equals: "1 per-minute", aliases: ["BPM"] },
  Sv: { prefixes: ["n", "μ", "m"] },
  // A definition covers its exact name, and these would still convert to grays.
  sievert: { equals: "1 Sv", aliases: ["sieverts", "Sievert", "Sieverts"] },
  millisievert: { equals: "1 mSv", aliases: ["millisieverts"] },
  microsievert: { equals: "1 μSv", aliases: ["microsieverts"] },
  nanosievert: { equals: "1 nSv", aliases: ["nanosieverts"] },
  rem: { equals: "0.01 Sv", prefixes: ["m"] },
  Ci: { equals: "37 gigabecquerel", prefixes: ["p", "n", "μ", "m"] },
  mcIU: "1 μIU",
  ...WATER_COLUMNS,
};
