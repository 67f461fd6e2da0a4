import type { UnitDefinitions } from "../names/definitions.js";

/** Counts of goods, and the weights and measures of commerce. */
export const trade: UnitDefinitions = {
  each: { equals: "1 item", aliases: ["Each", "EACH", "ea", "ea.", "Ea", "EA"] },
  pcs: {
    equals: "1 each",
    aliases: ["pcs.", "Pcs", "PCS", "pc", "pc.", "Pc", "PC", "pce", "PCE", "piece", "pieces", "Piece", "Pieces"],
  },
  pair: { equals: "2 each", aliases: ["pairs", "Pair", "Pairs", "pr", "prs", "PR"] },
  dozen: { equals: "12 each", aliases: ["dozens", "Dozen", "doz", "doz.", "Doz", "DOZ", "dz", "DZ"] },
  gross: { equals: "144 each", aliases: ["Gross"] },
  "long ton": { equals: "2240 pound", aliases: ["long tons", "long-ton", "Long Ton", "Long Tons"] },
  "short ton": { equals: "2000 pound", aliases: ["short tons"] },
  "board foot": { equals: "144 cubic-inch", aliases: ["board feet", "board-foot", "bd ft", "fbm", "FBM"] },
  MBF: { equals: "1000 board foot", aliases: ["mbf"] },
};
