import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { transformSync } from "@swc/core";

const TARGET = "cjs";

function write(path: string, text: string): void {
  mkdirSync(dirname(join(TARGET, path)), { recursive: true });
  writeFileSync(join(TARGET, path), text);
}

/** `import()` becomes a `require` too, as Jest has no other way to load a locale. */
function writeModule(path: string): void {
  const mapPath = `${path}.map`;
  const inputSourceMap = existsSync(mapPath) && readFileSync(mapPath, "utf8");
  const { code, map } = transformSync(readFileSync(path, "utf8").replace(/^\/\/# sourceMappingURL=.*/m, ""), {
    swcrc: false,
    jsc: { target: "es2022" },
    module: { type: "commonjs" },
    inputSourceMap,
    sourceMaps: inputSourceMap !== false,
  });
  write(path, map ? `${code}//# sourceMappingURL=${basename(mapPath)}\n` : code);
  if (!map) return;
  // The copy lies one folder deeper than the module that it was made from.
  const { sources, ...rest }: { sources: string[] } = JSON.parse(map);
  write(mapPath, JSON.stringify({ ...rest, sources: sources.map((source) => `../${source}`) }));
}

/** Mirrors the built folders among `files` under cjs/, as CommonJS. Their layout stays, so relative imports hold. */
export function mirrorAsCommonJs(files: readonly string[]): void {
  rmSync(TARGET, { recursive: true, force: true });
  // This makes Node read the code as CommonJS, and TypeScript the declarations.
  write("package.json", `${JSON.stringify({ type: "commonjs", sideEffects: false })}\n`);
  for (const folder of files.filter((name) => name !== TARGET && statSync(name).isDirectory())) {
    for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
      const path = join(folder, name);
      if (path.endsWith(".d.ts")) write(path, readFileSync(path, "utf8"));
      else if (path.endsWith(".js")) writeModule(path);
    }
  }
}
