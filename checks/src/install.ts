// Installs the packages outside the checkout, from tarballs with npm and from git with pnpm, and uses them as an app would.
import { deepStrictEqual, match, ok } from "node:assert";
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { textInBrowser } from "./page.js";
import { ENTRY_POINTS, manifestOf, PACKAGES, ROOT, run, scratchFolder } from "./workspace.js";

const MAX_PACKED_BYTES = 5_000_000;
const EXPECTED = "2,50 Pfund = 1.133980925 kg";
const OTHERS = [
  // TypeScript 6 has deprecated node10, so those who use it are on 5.
  ...["jest@30.5.2", "typescript-5@npm:typescript@5.9.3"],
  ...["zod@4.6.7", "@prisma/client@7.10.1", "drizzle-orm@0.45.4", "typescript@6.0.3", "vite@8.4.4", "esbuild@0.28.2"],
  ...["react@19.3.1", "react-dom@19.3.1", "@types/react@19.3.4", "@types/react-dom@19.3.0"],
  ...["csv-parse", "iconv-lite", "@xmldom/xmldom"].map(
    (name) => `${name}@${manifestOf("examples/invoice").dependencies[name]}`,
  ),
];

function newProject(): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return folder;
}

function installedIn(project: string): string[] {
  const paths = Object.keys(JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")).packages);
  return paths.filter(Boolean).map((path) => path.replace("node_modules/", ""));
}

function pack(name: string): string {
  const [source, destination] = [join(ROOT, "packages", name), scratchFolder()];
  run(source, "pnpm", "pack", "--pack-destination", destination);
  const tarball = join(destination, readdirSync(destination)[0] as string);
  const { size } = statSync(tarball);
  ok(size < MAX_PACKED_BYTES, `${tarball} is too large`);
  run(source, "publint", "run", tarball, "--strict");
  run(source, "attw", tarball, ...(name === "intl" ? ["--include-entrypoints", "locales/de"] : []));
  console.log(`@qty/${name}: ${Math.ceil(size / 1000)} kB packed; passes publint and are-the-types-wrong`);
  return tarball;
}

function compile(folder: string, compiler: string, ...flags: string[]): void {
  const tsc = createRequire(join(folder, "app.ts")).resolve(`${compiler}/lib/tsc.js`);
  run(folder, "node", tsc, "app.ts", "--strict", "--target", "es2022", "--skipLibCheck", ...flags);
}

async function useAsApp(project: string, route: string): Promise<void> {
  const local = (tool: string): string => join(project, "node_modules/.bin", tool);
  cpSync(join(ROOT, "checks/consumer"), project, { recursive: true });
  for (const part of ["dist", "bill.csv"])
    cpSync(join(ROOT, "examples/invoice", part), join(project, "invoice", part), { recursive: true });

  match(run(project, "node", "invoice/dist/main.js", "--locale", "de"), /Exact total: +199\.715581 EUR/);
  match(
    run(project, "node", "invoice/dist/main.js", join(ROOT, "../shared/samples/cloud-bill.csv")),
    / 23\.00435195666848800000000 USD/,
  );
  match(
    run(
      project,
      "node",
      "invoice/dist/main.js",
      join(ROOT, "../shared/samples/e-invoices/xrechnung/01.01a-INVOICE_ubl.xml"),
    ),
    /the VAT and the totals agree/,
  );
  compile(project, "typescript", "--module", "esnext", "--moduleResolution", "bundler", "--noEmit");
  compile(project, "typescript", "--module", "nodenext", "--outDir", "tsc");
  deepStrictEqual(run(project, "node", "tsc/app.js").trim(), EXPECTED);
  run(project, local("esbuild"), "app.ts", "--bundle", "--splitting", "--format=esm", "--outdir=esbuild");
  deepStrictEqual(run(project, "node", "esbuild/app.js").trim(), EXPECTED);
  run(project, local("vite"), "build");
  deepStrictEqual(await textInBrowser(join(project, "dist")), EXPECTED);
  console.log(`${route}: the invoice, import, TypeScript, esbuild and Vite in Chromium all work`);
  useFromCommonJs(project, route);
}

function useFromCommonJs(project: string, route: string): void {
  const folder = join(project, "commonjs");
  compile(folder, "typescript", "--module", "node16", "--noEmit");
  compile(folder, "typescript-5", "--module", "commonjs", "--moduleResolution", "node10", "--outDir", "node10");
  const app = 'require("./node10/app.js").report().then(console.log)';
  // The flag makes Node behave as before 20.19, when it could not require an ES module.
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    deepStrictEqual(run(folder, "node", ...flags, "--eval", app).trim(), EXPECTED);
  }
  writeFileSync(join(folder, "exported.json"), run(folder, "node", "one-copy.js", ...ENTRY_POINTS));
  run(folder, join(project, "node_modules/.bin/jest"));
  console.log(`${route}: node10, node16 and Jest all work, and Node's require shares one copy with import`);
}

const tarballs = PACKAGES.map(pack);
const lean = newProject();
run(lean, "npm", "install", "--ignore-scripts", tarballs[0] as string);
deepStrictEqual(installedIn(lean), ["@qty/core", "decimal.js"]);
console.log("@qty/core alone brings in only decimal.js");
run(lean, "npm", "install", "--ignore-scripts", tarballs[PACKAGES.indexOf("sql")] as string);
deepStrictEqual(installedIn(lean), ["@qty/core", "@qty/sql", "decimal.js"]);
run(lean, "node", "--input-type=module", "--eval", 'import "@qty/sql"');
console.log("@qty/sql loads without Drizzle");

const fromTarballs = newProject();
run(fromTarballs, "npm", "install", "--ignore-scripts", ...tarballs, ...OTHERS);
await useAsApp(fromTarballs, "Tarballs with npm");

// This route installs the last commit, and not the working tree.
const fromGit = newProject();
// Each package builds in a clone of its own, with the siblings that it needs. With one new cache, each is built once.
process.env.TURBO_CACHE_DIR = scratchFolder();
const specifiers = PACKAGES.map((name) => `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#path:/packages/${name}`);
const commit = run(ROOT, "git", "rev-parse", "HEAD").trim();
const allowed = specifiers.map(
  (specifier, index) => `  - "@qty/${PACKAGES[index]}@${specifier.replace("#", `#${commit}&`)}"\n`,
);
writeFileSync(join(fromGit, "pnpm-workspace.yaml"), `onlyBuiltDependencies:\n${allowed.join("")}`);
run(fromGit, "pnpm", "add", ...specifiers, ...OTHERS);
await useAsApp(fromGit, "Git with pnpm");
