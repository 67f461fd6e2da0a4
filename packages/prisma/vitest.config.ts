import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../tooling/src/vitest-config.js";

/** Every test runs on both ends of the peer range, type tests too. */
export default defineConfig({
  test: {
    projects: Object.entries({ newest: "test/tsconfig.json", lowest: "test/tsconfig.lowest.json" }).map(
      ([prisma, tsconfig]) =>
        mergeConfig(shared, {
          test: { name: `${prisma} Prisma`, provide: { prisma }, typecheck: { enabled: true, tsconfig } },
        }),
    ),
  },
});
