import { decode } from "@jridgewell/sourcemap-codec";
import { type BuildOptions, build } from "esbuild";
import { ROOT } from "./workspace.js";

/** What an app ships. */
export interface Bundle {
  /** The minified code. */
  readonly text: string;
  /** The source files that have code in it. A package is built as one file, so only its source map can tell them. */
  readonly sources: readonly string[];
}

/** Bundles an app's code with the built packages, and without React. */
export async function bundleApp(code: string, options: BuildOptions = {}): Promise<Bundle> {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: `${ROOT}/checks` },
    ...{ bundle: true, minify: true, format: "esm", external: ["react"], outfile: `${ROOT}/app.js` },
    sourcemap: "external",
    ...options,
    write: false,
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  const { sources, mappings }: { sources: string[]; mappings: string } = JSON.parse(textOf(".map"));
  const mapped = new Set(decode(mappings).flatMap((line) => line.map(([, source]) => source)));
  return { text: textOf(".js"), sources: sources.filter((_, index) => mapped.has(index)) };
}
