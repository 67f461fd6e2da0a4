import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "qty-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const run = (...args) => spawnSync(process.execPath, ["dist/main.js", ...args], { encoding: "utf8" });

/** Runs the example on a file of that content, whose name does not tell its format. */
export function price(content, ...flags) {
  writeFileSync(join(folder, "bill"), content);
  return run(join(folder, "bill"), ...flags);
}
