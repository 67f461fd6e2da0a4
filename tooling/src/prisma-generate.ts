// Runs `prisma generate` for each schema given, without telemetry or downloads.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const cli = createRequire(resolve("package.json")).resolve("prisma/build/index.js");
const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  // Prisma downloads engines that generating never runs, unless these name a file that exists. Only 6 has a query engine.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  PRISMA_CLIENT_ENGINE_TYPE: "client",
};

for (const schema of process.argv.slice(2)) {
  execFileSync(process.execPath, [cli, "generate", "--no-hints", "--schema", schema], { env, stdio: "pipe" });
}
