// Mirrors the built package in the working folder under cjs/, as CommonJS. Its layout stays, so relative imports hold.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "@swc/core";

const TARGET = "cjs";

function write(path: string, text: string): void {
  mkdirSync(dirname(join(TARGET, path)), { recursive: true });
  writeFileSync(join(TARGET, path), text);
}

/** `import()` becomes a `require` too, as Jest has no other way to load a locale. */
function toCommonJs(code: string): string {
  return transformSync(code, { swcrc: false, jsc: { target: "es2022" }, module: { type: "commonjs" } }).code;
}

rmSync(TARGET, { recursive: true, force: true });
// This makes Node read the code as CommonJS, and TypeScript the declarations.
write("package.json", `${JSON.stringify({ type: "commonjs", sideEffects: false })}\n`);

const { files }: { files: string[] } = JSON.parse(readFileSync("package.json", "utf8"));
for (const folder of files.filter((name) => name !== TARGET && statSync(name).isDirectory())) {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const path = join(folder, name);
    if (path.endsWith(".d.ts")) write(path, readFileSync(path, "utf8"));
    else if (path.endsWith(".js")) write(path, toCommonJs(readFileSync(path, "utf8")));
  }
}
