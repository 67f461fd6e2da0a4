import { spawnSync } from "node:child_process";
import { isFullRun } from "@qty/tooling/sweeps";
import { expect, it } from "vitest";

it.runIf(isFullRun)("passes its type tests with the types of React 18", () => {
  const { status, stdout } = spawnSync("tsc", ["-p", "test/tsconfig.react-18.json", "--listFiles"], {
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
  expect(new Set(stdout.match(/@types\+react@\d+/g))).toEqual(new Set(["@types+react@18"]));
});
