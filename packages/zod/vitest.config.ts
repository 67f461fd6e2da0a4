import { defineConfig, mergeConfig } from "vitest/config";
import { SummaryReporter } from "../../tooling/src/summary-reporter.js";
import { matrix } from "../../tooling/src/sweeps.js";
import shared from "../../tooling/src/vitest-config.js";

/** A full run tests both ends of the peer range, types too. */
export default defineConfig({
  test: {
    reporters: [new SummaryReporter()],
    projects: matrix([
      mergeConfig(shared, { test: { name: "newest zod" } }),
      mergeConfig(shared, {
        resolve: { alias: [{ find: /^zod(?=\/|$)/, replacement: "zod-lowest" }] },
        test: { name: "lowest zod", typecheck: { tsconfig: "test/tsconfig.lowest.json" } },
      }),
    ]),
  },
});
