import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { printTable } from "./report.js";

const UNITS = ["kg", "m", "EUR/kWh", "s", "mL coffee", "°C", "N*m", "GB"];

/** Type-checks a file of 500 chained operations, in which no two steps have the same unit. */
export function benchCompileTime(): void {
  const steps = Array.from({ length: 250 }, (_, index) => {
    const [next, last] = [index + 1, index].map((step) => `Q("2 ${UNITS[step % UNITS.length]}*x${step}y")`);
    return `const q${index + 1} = q${index}.mul(${next}).div(${last});`;
  });
  const code = ['import { Q, type Quantity } from "@qty/core";', 'const q0 = Q("1 kg*x0y");', ...steps];
  mkdirSync("generated", { recursive: true });
  writeFileSync("generated/chain.ts", [...code, 'export const last: Quantity<"EUR/kWh*x250y"> = q250;'].join("\n"));

  const start = performance.now();
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  const { status, stdout } = spawnSync("tsc", ["generated/chain.ts", ...flags], { encoding: "utf8" });
  if (status !== 0) throw new Error(`The chain does not compile:\n${stdout}`);
  printTable(
    ["Compiling", "Seconds"],
    [["500 chained typed operations", ((performance.now() - start) / 1000).toFixed(1)]],
  );
}
