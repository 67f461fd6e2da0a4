import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const COLUMNS = fileURLToPath(new URL("../../../columns", import.meta.url));

function emit(...flags: string[]): void {
  execFileSync(process.execPath, [TSC, "--emitDeclarationOnly", "--noCheck", ...flags], { stdio: "inherit" });
}

/**
 * Writes a `.d.ts` under `dist/` for each module. Checking the types is left to `pnpm typecheck`. Users do not have
 * `@qty/columns`, so a package that shows its types gets a copy of them in `dist/columns/`.
 */
export function writeDeclarations(): void {
  emit();
  let showsColumns = false;
  for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const text = readFileSync(join("dist", name), "utf8");
    if (text.includes("@qty/internal")) {
      throw new Error(`dist/${name} needs a type from @qty/internal, which users do not have`);
    }
    if (!text.includes('"@qty/columns/')) continue;
    showsColumns = true;
    const top = "../".repeat(name.split(sep).length - 1) || "./";
    writeFileSync(join("dist", name), text.replace(/"@qty\/(columns\/[\w-]+)"/g, `"${top}$1.js"`));
  }
  if (showsColumns) emit("--project", COLUMNS, "--outDir", "dist/columns");
}
