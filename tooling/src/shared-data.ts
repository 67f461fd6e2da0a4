import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

/** The path of a file in the `shared` folder beside the checkout, which holds answers that this project did not make. */
export function sharedPath(file: string): string {
  return fileURLToPath(new URL(`../../../shared/${file}`, import.meta.url));
}

/** A suite over a shared file's text. Without the file it is skipped with a notice, or fails when `CI` is set. */
export function describeShared(file: string, define: (text: string) => void): void {
  const path = sharedPath(file);
  describe(file, () => {
    if (existsSync(path)) return define(readFileSync(path, "utf8"));
    const notice = `../shared/${file} is absent`;
    if (process.env.CI) throw new Error(`${notice}, and CI may not skip it`);
    process.stderr.write(`Notice: skipping tests because ${notice}\n`);
    it.skip(notice);
  });
}

/** The rows of a JSON Lines text. */
export function jsonLines<Row>(text: string): Row[] {
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
