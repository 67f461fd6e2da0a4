import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { PACKAGES, ROOT } from "../src/workspace.js";
import { blocksOf, expectToCompile, read, writeModule } from "./manual.js";
import { openPostgres } from "./servers.js";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];

const DATABASE = `import { PGlite } from "@electric-sql/pglite";
import { PrismaPGlite } from "pglite-prisma-adapter";
const engine = new PGlite();
await engine.exec(\`CREATE TABLE "Line" (id SERIAL PRIMARY KEY, "billId" INTEGER, "priceValue" DECIMAL(18, 6),
  "priceUnit" TEXT, "priceExponent" INTEGER, "energyKwh" DECIMAL(12, 3))\`);
const adapter = new PrismaPGlite(engine) as never;`;

function generateClient(folder, model) {
  const header =
    'generator client {\nprovider = "prisma-client"\noutput = "generated/prisma"\n}\ndatasource db {\nprovider = "postgresql"\n}\n';
  writeFileSync(join(folder, "schema.prisma"), header + model);
  execFileSync(process.execPath, [
    "--import",
    "tsx",
    "../tooling/src/prisma-generate.ts",
    join(folder, "schema.prisma"),
  ]);
}

/** Gives the recipes for SQL clients a database with the page's tables, and closes their connections after them. */
async function withServer(text) {
  const { url, run, remove } = await openPostgres();
  onTestFinished(remove);
  await run(blocksOf(text, "sql").join("\n"));
  return [`const connectionString = ${JSON.stringify(url)};`, "await pool.end();\nawait source.destroy();"];
}

it.each(pages.filter((page) => blocksOf(read(page), "js|tsx?").length > 0))("the examples in %s hold", async (page) => {
  const text = read(page);
  const [model] = blocksOf(text, "prisma");
  const [before, after = ""] = page === "docs/sql.md" ? await withServer(text) : [model ? DATABASE : ""];
  const file = writeModule(page, before, [...blocksOf(text, "js|tsx?"), after].join("\n"));
  if (model) generateClient(dirname(file), model);
  await import(file);
  if (blocksOf(text, "tsx?").length > 0) expectToCompile(file);
});

// @qty/sql and @qty/prisma export the same names, so their examples cannot share a module.
it.each([
  {
    name: "tsdoc",
    packages: PACKAGES.filter((name) => name !== "sql"),
    entries: ["core", "format", "units", "intl", "intl/load", "prisma", "money", "codes/unece", "codes/ucum"],
    atLeast: 21,
  },
  { name: "tsdoc-sql", packages: ["sql"], entries: ["core", "sql", "sql/drizzle"], atLeast: 1 },
])("the examples in TSDoc hold ($name)", async ({ name, packages, entries, atLeast }) => {
  const comments = packages.flatMap((name) =>
    readdirSync(join(ROOT, "packages", name, "src"), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => read(`packages/${name}/src/${file}`).replace(/^ *\* ?/gm, "")),
  );
  const imports = await Promise.all(
    entries
      .map((entry) => `@qty/${entry}`)
      .map(async (entry) => `import { ${Object.keys(await import(entry))} } from "${entry}";`),
  );
  const examples = comments.flatMap((text) => blocksOf(text, "js"));
  expect(examples.length).toBeGreaterThanOrEqual(atLeast);
  const prelude = [...imports, 'import * as z from "@qty/zod";', 'import de from "@qty/intl/locales/de";'].join("\n");
  await import(writeModule(name, prelude, examples.join("\n")));
});

it.each(pages)("the links in %s lead to files and headings", (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor && ![...read(target).matchAll(/^#+ (.+)$/gm)].some(([, heading]) => slug(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
