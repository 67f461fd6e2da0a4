// The build joins each package's modules. These are the things that joining could break.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { bundleApp } from "../src/bundle.js";
import { PACKAGES, ROOT } from "../src/workspace.js";
import { read } from "./manual.js";

const FILES = PACKAGES.flatMap((name) =>
  readdirSync(join(ROOT, "packages", name, "dist"), { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => `packages/${name}/dist/${file}`),
);

it.each(FILES)("a bundler can drop every declaration of %s", (file) => {
  const withoutExports = read(file).replace(/^export .*/gm, "");
  const { code } = transformSync(withoutExports, { format: "esm", treeShaking: true, minify: true });
  expect(code.replace(/import[^;]*;|"use client";/g, "").trim()).toBe("");
});

it("gives an app only the modules that it uses, and decimal.js only for the functions that return its values", async () => {
  const sourcesOf = async (name) => (await bundleApp(`export { ${name} } from "@qty/core"`)).sources;
  expect(await sourcesOf("isQuantityError")).toEqual(["packages/core/src/error.ts"]);
  expect(String(await sourcesOf("Q, sum"))).not.toContain("decimal.js");
  expect(String(await sourcesOf("toDecimal"))).toContain("decimal.js");
});

it.each(["dist/index.js", "cjs/dist/index.js"])("a stack trace through core's %s names the line of source", (file) => {
  const code = `require(${JSON.stringify(join(ROOT, "packages/core", file))}).Q("1").div(0)`;
  const { stderr } = spawnSync(process.execPath, ["--enable-source-maps", "--eval", code], { encoding: "utf8" });
  const source = "packages/core/src/decimal/division.ts";
  const line = read(source)
    .split("\n")
    .findIndex((text) => text.includes('"DIVISION_BY_ZERO"'));
  expect(stderr).toContain(`${join(ROOT, source)}:${line + 1}:`);
});

it.each(["dist/index.js", "cjs/dist/index.js"])("React's %s is marked as a client component", (file) => {
  expect(read(`packages/react/${file}`)).toMatch(/^"use client";/);
});
