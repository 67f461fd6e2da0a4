// Each import runs in a new process, as on the first request to a serverless function.
import { execFileSync } from "node:child_process";
import { printRatios, printTimes, ratio } from "./report.js";
import { median } from "./timing.js";

const ROUNDS = 41;

/** Each package, the peer that it is measured against, and the most times as long that it should take. */
const PAIRS = [
  { own: "@qty/core", peer: "decimal.js", most: 2.5 },
  { own: "@qty/units", peer: "convert", most: 2 },
  { own: "@qty/intl", peer: "convert", most: 4 },
];

/** The time of the import alone, with all that it imports in turn. Starting Node would hide the differences. */
function millisecondsToImport(name: string): number {
  const code = `const start = performance.now(); await import("${name}"); const end = performance.now(); console.log(end - start);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", code], { encoding: "utf8" }));
}

export function benchColdStart(): void {
  const names = PAIRS.flatMap(({ own, peer }) => [own, peer]);
  const samples = new Map(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, times] of samples) times.push(millisecondsToImport(name));
  }
  const times = Object.fromEntries([...samples].map(([name, each]) => [name, median(each)]));
  printTimes("Cold start, ms", { import: times });
  printRatios(
    "Time to import",
    PAIRS.map(({ own, peer, most }) => ({
      label: `${own}, against ${peer}`,
      value: ratio(times, own, peer),
      target: `at most ${most}x`,
    })),
  );
}
