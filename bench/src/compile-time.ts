import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { printTable } from "./report.js";
import { median } from "./timing.js";

const UNITS = ["kg", "m", "EUR/kWh", "s", "mL coffee", "°C", "N*m", "GB"];

/** Type-checks a file of 500 chained operations, in which no two steps have the same unit. */
export function benchCompileTime(): void {
  const steps = Array.from({ length: 250 }, (_, index) => {
    const [next, last] = [index + 1, index].map((step) => `Q("2 ${UNITS[step % UNITS.length]}*x${step}y")`);
    return `const q${index + 1} = q${index}.mul(${next}).div(${last});`;
  });
  const code = ['import { Q, type Quantity } from "@qty/core";', 'const q0 = Q("1 kg*x0y");', ...steps];
  const chain = [...code, 'export const last: Quantity<"EUR/kWh*x250y"> = q250;'].join("\n");
  const imports = ["", 'import "@qty/units";', 'import "@qty/units/strict";'];
  const rounds = [0, 1, 2].map(() => imports.map((line) => secondsToCompile(`${line}\n${chain}`)));
  const seconds = (column: number): string => median(rounds.map((round) => round[column] as number)).toFixed(2);
  printTable(
    ["Compiling 500 chained typed operations", "Seconds"],
    ["with core alone", "with the completions of @qty/units", "with @qty/units/strict"].map((name, column) => [
      name,
      seconds(column),
    ]),
  );
}

function secondsToCompile(code: string): number {
  mkdirSync("generated", { recursive: true });
  writeFileSync("generated/chain.ts", code);
  const start = performance.now();
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  const { status, stdout } = spawnSync("tsc", ["generated/chain.ts", ...flags], { encoding: "utf8" });
  if (status !== 0) throw new Error(`The chain does not compile:\n${stdout}`);
  return (performance.now() - start) / 1000;
}
