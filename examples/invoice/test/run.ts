import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sweep } from "@qty/tooling/sweeps";
import { onTestFinished } from "vitest";

export const node = (...args) => spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 27 });
export const run = (...args) => node("dist/main.js", ...args);

/** A file of that content, whose name does not tell its format. */
export function fileOf(content) {
  const folder = mkdtempSync(join(tmpdir(), "qty-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "bill"), content);
  return join(folder, "bill");
}

export const price = (content, ...flags) => run(fileOf(content), ...flags);

/** Each row of a table starts a process, so a quick run takes one in five. */
export const someOf = (rows) => sweep(rows, 5);
