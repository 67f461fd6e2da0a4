import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "qty-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const node = (...args) => spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 27 });
export const run = (...args) => node("dist/main.js", ...args);

/** A file of that content, whose name does not tell its format. */
export function fileOf(content) {
  writeFileSync(join(folder, "bill"), content);
  return join(folder, "bill");
}

export const price = (content, ...flags) => run(fileOf(content), ...flags);
