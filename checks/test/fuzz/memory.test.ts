import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const MAX_KEPT_BYTES = 2_000_000;

it("keeps neither long texts in a cache, nor the large files that short ones were cut from", () => {
  const script = fileURLToPath(new URL("kept-bytes.ts", import.meta.url));
  const rows = JSON.parse(execFileSync(process.execPath, ["--expose-gc", "--import", "tsx", script]));
  expect(rows.filter(({ bytes }) => bytes > MAX_KEPT_BYTES)).toEqual([]);
  // A refused text is seldom cached, so it would prove little.
  expect(rows.filter(({ accepted }) => accepted > 0).length).toBeGreaterThan(rows.length / 4);
});
