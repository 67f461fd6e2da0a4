// Builds the package in the working folder.
// Each argument names a module that needs a file of its own although it is not in `exports`, such as `unpack`.
import { readFileSync, rmSync } from "node:fs";
import { bundle } from "./bundle.js";
import { mirrorAsCommonJs } from "./commonjs.js";
import { writeDeclarations } from "./declarations.js";

interface Manifest {
  readonly exports: Record<string, string | { readonly default: string }>;
  readonly files: readonly string[];
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entryPoints = Object.values(manifest.exports).flatMap(
  (target) => (typeof target === "object" && /^\.\/dist\/(.+)\.js$/.exec(target.default)?.[1]) || [],
);
const installedPackages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

rmSync("dist", { recursive: true, force: true });
await bundle([...entryPoints, ...process.argv.slice(2)], installedPackages);
writeDeclarations();
mirrorAsCommonJs(manifest.files);
