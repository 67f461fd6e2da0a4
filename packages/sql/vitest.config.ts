import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig, type Plugin } from "vitest/config";
import { SummaryReporter } from "../../tooling/src/summary-reporter.js";
import { matrix } from "../../tooling/src/sweeps.js";
import shared from "../../tooling/src/vitest-config.js";

const CANDIDATE_HOME = fileURLToPath(new URL("../../tooling/drizzle-1/package.json", import.meta.url));

/** Takes Drizzle from the folder that has the candidate of 1.0 installed. */
const candidate: Plugin = {
  name: "drizzle-1",
  enforce: "pre",
  resolveId(id) {
    return /^drizzle-orm(?:\/|$)/.test(id) ? this.resolve(id, CANDIDATE_HOME) : null;
  },
};

/** A full run tests both versions of Drizzle, types too. */
export default defineConfig({
  test: {
    reporters: [new SummaryReporter()],
    // One process loads Drizzle and starts PGlite once.
    maxWorkers: 1,
    projects: matrix([
      { drizzle: "0.45", plugins: [], tsconfig: "test/tsconfig.json" },
      { drizzle: "1.0", plugins: [candidate], tsconfig: "test/tsconfig.drizzle-1.json" },
    ]).map(({ drizzle, plugins, tsconfig }) =>
      mergeConfig(shared, {
        plugins,
        test: { name: `Drizzle ${drizzle}`, provide: { drizzle }, typecheck: { tsconfig } },
      }),
    ),
  },
});
