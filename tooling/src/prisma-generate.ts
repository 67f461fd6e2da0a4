// Runs `prisma generate` for each schema given, without telemetry or downloads.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const cli = createRequire(resolve("package.json")).resolve("prisma/build/index.js");
// Prisma downloads a schema engine that generating never runs, unless this names a file that exists.
const env = { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };

for (const schema of process.argv.slice(2)) {
  execFileSync(process.execPath, [cli, "generate", "--no-hints", "--schema", schema], { env, stdio: "pipe" });
}
