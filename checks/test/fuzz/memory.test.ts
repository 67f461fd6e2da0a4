import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const script = fileURLToPath(new URL("kept-bytes.ts", import.meta.url));
const { texts, locales } = JSON.parse(execFileSync(process.execPath, ["--expose-gc", "--import", "tsx", script]));

it("keeps neither long texts in a cache, nor the large files that short ones were cut from", () => {
  expect(texts.filter(({ bytes }) => bytes > 2_000_000)).toEqual([]);
  // A refused text is seldom cached, so it would prove little.
  expect(texts.filter(({ accepted }) => accepted > 0).length).toBeGreaterThan(texts.length / 4);
});

it("keeps the parser's tables, of about a megabyte, for only so many locales", () => {
  expect(locales.bytes / locales.accepted).toBeLessThan(100_000);
});
