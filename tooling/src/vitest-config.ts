import { fileURLToPath } from "node:url";
import { defineConfig, type ViteUserConfig } from "vitest/config";

/** Runs `test/*.test.ts` with seeded property tests, and type-checks `test/*.test-d.ts` as tests. */
const config: ViteUserConfig = defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("seed.ts", import.meta.url))],
    // Only a hang should time out, even on a small and busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built siblings run as Node loads them for users, and not through Vite's slower module wrappers.
    server: { deps: { external: [/\/packages\/[^/]+\/(?:dist|generated)\//] } },
    typecheck: { include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
  },
});

export default config;
