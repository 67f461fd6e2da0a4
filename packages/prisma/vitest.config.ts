import { defineConfig, mergeConfig } from "vitest/config";
import { SummaryReporter } from "../../tooling/src/summary-reporter.js";
import { matrix } from "../../tooling/src/sweeps.js";
import shared from "../../tooling/src/vitest-config.js";

/** A full run tests both ends of the peer range, types too. */
export default defineConfig({
  test: {
    reporters: [new SummaryReporter()],
    projects: matrix(Object.entries({ newest: "test/tsconfig.json", lowest: "test/tsconfig.lowest.json" })).map(
      ([prisma, tsconfig]) =>
        mergeConfig(shared, {
          test: { name: `${prisma} Prisma`, provide: { prisma }, typecheck: { tsconfig } },
        }),
    ),
  },
});
