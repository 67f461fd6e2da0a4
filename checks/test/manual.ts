// Turns the examples of the manual into modules.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../src/workspace.js";
import { compilerErrors } from "./compiler.js";

export const read = (file) => readFileSync(join(ROOT, file), "utf8");
export const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`\`\`\`(?:${language})\\n(.*?)\`\`\``, "gs"))].map(([, code]) => code);

export function writeSource(name, code) {
  const file = join(ROOT, "checks/generated/docs", name.replaceAll("/", "-"), "example.tsx");
  rmSync(dirname(file), { recursive: true, force: true });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
  return file;
}

/** Writes examples as one module, in which each shown result is an assertion. */
export function writeModule(name, prelude, code) {
  const checked = code
    .replace(/^(.+?);? \/\/ → (.+)$/gm, "expect(shown($1)).toEqual($2);")
    .replace(/^(.+?);? \/\/ throws (\w+)$/gm, 'expect(codeOf(() => $1)).toBe("$2");');
  expect(checked).not.toMatch(/\/\/ (?:→|throws)/);
  const helpers = 'import { expect } from "vitest";\nimport { codeOf, shown } from "@qty/tooling/expectations";';
  return writeSource(name, `${helpers}\n${prelude}\n${checked}`);
}

export function expectToCompile(file) {
  expect(compilerErrors(file)).toBe("");
}
