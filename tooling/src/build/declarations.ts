import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/** Writes a `.d.ts` under `dist/` for each module. Checking the types is left to `pnpm typecheck`. */
export function writeDeclarations(): void {
  execFileSync(process.execPath, [TSC, "--emitDeclarationOnly", "--noCheck"], { stdio: "inherit" });
  for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".d.ts") && readFileSync(join("dist", name), "utf8").includes("@qty/internal")) {
      throw new Error(`dist/${name} needs a type from @qty/internal, which users do not have`);
    }
  }
}
