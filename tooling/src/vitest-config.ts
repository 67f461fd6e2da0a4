import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";
import { SummaryReporter } from "./summary-reporter.js";

/** Turns type tests on where there are some. With the option itself, vitest prints a warning for every package. */
const typeTests: Plugin = {
  name: "type-tests",
  configureVitest({ project: { config } }) {
    config.typecheck.enabled = readdirSync(join(config.root, "test")).some((name) => name.endsWith(".test-d.ts"));
  },
};

/** Runs `test/*.test.ts` with seeded property tests, and type-checks `test/*.test-d.ts` as tests. */
const config: ViteUserConfig = defineConfig({
  plugins: [typeTests],
  test: {
    include: ["test/**/*.test.ts"],
    reporters: [new SummaryReporter()],
    setupFiles: ["seed.ts", "quick-wasm.ts"].map((file) => fileURLToPath(new URL(file, import.meta.url))),
    // Files take turns in one process, so that locales, compilers and databases are loaded once.
    isolate: false,
    // Only a hang should time out, even on a small and busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built siblings run as Node loads them for users, and not through Vite's slower module wrappers.
    server: { deps: { external: [/\/packages\/[^/]+\/(?:dist|generated)\//] } },
    typecheck: { include: ["test/**/*.test-d.ts"], tsconfig: "test/tsconfig.json" },
  },
});

export default config;
