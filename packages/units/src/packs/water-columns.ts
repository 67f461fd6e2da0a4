import type { UnitDefinitions } from "../names/definitions.js";

/** The conventional columns: water of 1,000 kg/m³ under standard gravity. */
export const WATER_COLUMNS: UnitDefinitions = {
  mH2O: { equals: "9806.65 pascal", aliases: ["mH₂O"] },
  cmH2O: { equals: "98.0665 pascal", aliases: ["cmH₂O", "cm H2O", "cm H₂O"] },
  mmH2O: { equals: "9.80665 pascal", aliases: ["mmH₂O", "mm H2O", "mm H₂O"] },
  inH2O: { equals: "249.08891 pascal", aliases: ["inH₂O", "in H2O", "in H₂O", "inWC"] },
  ftH2O: { equals: "2989.06692 pascal", aliases: ["ftH₂O", "ft H2O", "ft H₂O"] },
};
