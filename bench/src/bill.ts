// The invoice example on a million lines, beside its CSV library alone. Each is a whole process with a small heap.
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decimalText, randomSource } from "./inputs.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { median } from "./timing.js";

const [LINES, BATCH, ROUNDS] = [1_000_000, 10_000, 3];
const UNITS = [
  ["Wh", "kWh"],
  ["kg", "kg"],
  ["min", "h"],
  ["GB", "GB"],
];

/** The library's quickest use: a stream of arrays, with no option. */
const CSV_ALONE = `let rows = -1;
  require("fs").createReadStream(process.argv[1]).pipe(require("csv-parse").parse())
    .on("data", () => rows++).on("end", () => console.log(rows, "lines"))`;

function writeBill(path: string): void {
  const random = randomSource();
  writeFileSync(path, "item,quantity,price\n");
  for (let start = 0; start < LINES; start += BATCH) {
    const rows = Array.from({ length: BATCH }, (_, index) => {
      const [used, priced] = UNITS[index % UNITS.length] as string[];
      return `Item ${start + index},${decimalText(random, 4, index % 3)} ${used},${random().toFixed(4)} EUR/${priced}\n`;
    });
    appendFileSync(path, rows.join(""));
  }
}

function nanosecondsOf(...args: string[]): number {
  const start = performance.now();
  const printed = execFileSync(process.execPath, ["--max-old-space-size=128", ...args], { encoding: "utf8" });
  if (!printed.includes(`${LINES} lines`)) throw new Error(`Not every line was read:\n${printed}`);
  return (performance.now() - start) * 1e6;
}

export function benchBill(): void {
  const folder = mkdtempSync(join(tmpdir(), "qty-"));
  try {
    const path = join(folder, "bill.csv");
    writeBill(path);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      example: nanosecondsOf("node_modules/invoice/dist/main.js", path, "--summary"),
      library: nanosecondsOf("--input-type=commonjs", "--eval", CSV_ALONE, path),
    }));
    const times = {
      "the example": median(rounds.map(({ example }) => example)),
      "csv-parse": median(rounds.map(({ library }) => library)),
    };
    printTimes("A million lines, s", { "--summary": times }, 1e9);
    printRatios("Time of the example", [
      { label: "against csv-parse", value: ratio(times, "the example", "csv-parse"), target: "at most 4x" },
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
