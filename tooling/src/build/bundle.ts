// Node spends more time on finding and linking a module than on running it, so a package ships as few files as it can.
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "@swc/core";
import { build, type Plugin } from "rolldown";
import { pureDeclarations } from "./pure-declarations.js";

const SWC_CONFIG = fileURLToPath(new URL("../../../.swcrc", import.meta.url));

/** swc compiles each module, so rolldown gets plain JavaScript and only joins it. */
const compileWithSwc: Plugin = {
  name: "swc",
  async transform(source, filename) {
    const { code, map } = await transform(source, { filename, configFile: SWC_CONFIG, swcrc: false, sourceMaps: true });
    return { code, map: map ?? null, moduleType: "js" };
  },
};

/**
 * Leaves as imports the packages that are installed beside this one, the generated files that ship as they are, and
 * the other entry points. If `export * as z` were joined with its module, `z` would be a plain object, and an app's
 * bundler could drop none of it.
 */
function keepImports(entries: readonly string[], installedPackages: readonly string[]): Plugin {
  const entryFiles = entries.map((entry) => resolve("src", `${entry}.js`));
  return {
    name: "keep-imports",
    resolveId(specifier, importer) {
      if (!importer || /^@qty\/(?:internal|columns)\//.test(specifier)) return null;
      if (specifier.startsWith(".")) {
        const file = join(importer, "..", specifier);
        const isKept = entryFiles.includes(file) || relative(".", file).startsWith("generated");
        return isKept ? { id: file, external: "relative" } : null;
      }
      if (installedPackages.some((name) => `${specifier}/`.startsWith(`${name}/`))) return false;
      throw new Error(`${importer} imports ${specifier}, which is neither a dependency nor a peer`);
    },
  };
}

/** Writes `src/<entry>.ts` and all that it imports to `dist/<entry>.js`. What two entries share goes in a third file. */
export async function bundle(entries: readonly string[], installedPackages: readonly string[]): Promise<void> {
  await build({
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    platform: "neutral",
    tsconfig: false,
    // Tree-shaking also rewrites code. `Number.NaN` becomes `NaN`, for one, which makes a conversion a fifth slower.
    treeshake: false,
    plugins: [keepImports(entries, installedPackages), compileWithSwc, pureDeclarations],
    output: {
      dir: "dist",
      sourcemap: true,
      minify: false,
      chunkFileNames: "shared.js",
      minifyInternalExports: false,
      // The source maps and the declarations have the comments. An app's bundler needs only the annotations.
      comments: { legal: true, annotation: true, jsdoc: false },
      codeSplitting: { groups: [{ name: "shared", minShareCount: 2 }] },
    },
  });
}
