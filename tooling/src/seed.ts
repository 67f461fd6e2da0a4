import fc from "fast-check";
import { USUAL_RUNS } from "./sweeps.js";

// A failure must come back on the next run. `QTY_SEED` and `QTY_RUNS` explore further.
fc.configureGlobal({
  seed: Number(process.env.QTY_SEED ?? 20261218),
  numRuns: Number(process.env.QTY_RUNS ?? USUAL_RUNS),
});
