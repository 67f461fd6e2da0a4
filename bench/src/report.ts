import type { Times } from "./timing.js";

/** A measured ratio, and the target that it should reach. */
export interface Ratio {
  readonly label: string;
  readonly value: number;
  readonly target: string;
}

export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((cell, column) => cell[column === 0 ? "padEnd" : "padStart"](widths[column] ?? 0)).join(" | ")} |`;
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  console.log(`${[header, rule, ...rows].map(line).join("\n")}\n`);
}

export function printTimes(title: string, rows: Record<string, Times>, nanoseconds: number = 1): void {
  const names = [...new Set(Object.values(rows).flatMap(Object.keys))];
  const cell = (time: number | undefined): string =>
    time === undefined ? "" : (time / nanoseconds).toFixed(time / nanoseconds < 100 ? 1 : 0);
  printTable(
    [title, ...names],
    Object.entries(rows).map(([label, times]) => [label, ...names.map((name) => cell(times[name]))]),
  );
}

export function printRatios(title: string, ratios: readonly Ratio[]): void {
  printTable(
    [title, "Measured", "Target"],
    ratios.map(({ label, value, target }) => [label, `${value.toFixed(2)}x`, target]),
  );
}

/** How many times as long `slower` takes as `faster`. */
export function ratio(times: Times, slower: string, faster: string): number {
  return (times[slower] as number) / (times[faster] as number);
}
