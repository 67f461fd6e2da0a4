import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../tooling/src/vitest-config.js";

/** Every test runs on both ends of the peer range, type tests too. */
export default defineConfig({
  test: {
    projects: [
      mergeConfig(shared, { test: { name: "newest zod", typecheck: { enabled: true } } }),
      mergeConfig(shared, {
        resolve: { alias: [{ find: /^zod(?=\/|$)/, replacement: "zod-lowest" }] },
        test: { name: "lowest zod", typecheck: { enabled: true, tsconfig: "test/tsconfig.lowest.json" } },
      }),
    ],
  },
});
