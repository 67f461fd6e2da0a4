import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGES, ROOT } from "../src/workspace.js";

const OUTPUT = join(ROOT, "checks/generated/docs");
rmSync(OUTPUT, { recursive: true, force: true });

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`\`\`\`(?:${language})\\n(.*?)\`\`\``, "gs"))].map(([, code]) => code);
const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];

/** Writes examples as one module, in which each shown result is an assertion. */
function writeModule(name, prelude, code) {
  const checked = code
    .replace(/^(.+?);? \/\/ → (.+)$/gm, "expect(shown($1)).toEqual($2);")
    .replace(/^(.+?);? \/\/ throws (\w+)$/gm, 'expect(codeOf(() => $1)).toBe("$2");');
  expect(checked).not.toMatch(/\/\/ (?:→|throws)/);
  const file = join(OUTPUT, name.replaceAll("/", "-"), "example.ts");
  mkdirSync(dirname(file), { recursive: true });
  const helpers = 'import { expect } from "vitest";\nimport { codeOf, shown } from "@qty/tooling/expectations";';
  writeFileSync(file, `${helpers}\n${prelude}\n${checked}`);
  return file;
}

const DATABASE = `import { PGlite } from "@electric-sql/pglite";
import { PrismaPGlite } from "pglite-prisma-adapter";
const engine = new PGlite();
await engine.exec(\`CREATE TABLE "Line" (id SERIAL PRIMARY KEY, "priceValue" DECIMAL(18, 6), "priceUnit" TEXT,
  "priceExponent" INTEGER, "energyKwh" DECIMAL(12, 3))\`);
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

it.each(pages.filter((page) => blocksOf(read(page), "js|ts").length > 0))("the examples in %s hold", async (page) => {
  const text = read(page);
  const [model] = blocksOf(text, "prisma");
  const file = writeModule(page, model ? DATABASE : "", blocksOf(text, "js|ts").join("\n"));
  if (model) generateClient(dirname(file), model);
  await import(file);
  if (blocksOf(text, "ts").length === 0) return;
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--types", "node"];
  expect(spawnSync("tsc", [file, ...flags], { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});

it("the examples in TSDoc hold", async () => {
  const comments = PACKAGES.flatMap((name) =>
    readdirSync(join(ROOT, "packages", name, "src"), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => read(`packages/${name}/src/${file}`).replace(/^ *\* ?/gm, "")),
  );
  const entries = ["core", "format", "units", "intl", "intl/load", "prisma"].map((name) => `@qty/${name}`);
  const imports = await Promise.all(
    entries.map(async (entry) => `import { ${Object.keys(await import(entry))} } from "${entry}";`),
  );
  const examples = comments.flatMap((text) => blocksOf(text, "js"));
  expect(examples.length).toBeGreaterThan(20);
  const prelude = [...imports, 'import * as z from "@qty/zod";', 'import de from "@qty/intl/locales/de";'].join("\n");
  await import(writeModule("tsdoc", prelude, examples.join("\n")));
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
