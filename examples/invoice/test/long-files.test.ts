import { execFileSync } from "node:child_process";
import { isFullRun } from "@qty/tooling/sweeps";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { fileOf, node, price, run } from "./run.js";

const HEADER = "item,quantity,price\n";
const tea = (count) => "Tea,1.5 kg,0.10 EUR/kg\n".repeat(count);

it.runIf(isFullRun).each([[["--summary"]], [[]]])(
  "prices more lines than its heap could hold, with the flags %j",
  (flags) => {
    const { status, stdout } = node("--max-old-space-size=24", "dist/main.js", fileOf(HEADER + tea(300_000)), ...flags);
    expect(status).toBe(0);
    expect(stdout.slice(-100)).toContain("450000.0 kg\n\n300000 lines\nExact total:   45000.000 EUR");
    expect(stdout.split("Tea").length - 1).toBe(flags.length > 0 ? 0 : 300_000);
  },
);

it("gives with --summary what follows the table", () => {
  const { stdout } = run();
  expect(run("--summary").stdout).toBe(stdout.slice(stdout.indexOf("Totals by unit")));
});

it.each([[["--summary"]], [[]]])("prints nothing but the cause of a bad last row, with the flags %j", (flags) => {
  const { status, stdout, stderr } = price(`${HEADER}${tea(10_000)}Rope,2 m,3 EUR/kg`, ...flags);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^Cannot price the bill:\nline 10002: [^\n]*not an amount of money\n$/);
});

it("lets the last row settle the decimal mark of all before it", () => {
  const thousands = `item;quantity;price\n${"Sand;1.000 kg;2 EUR/kg\n".repeat(10_000)}`;
  const total = (last) => price(thousands + last, "--summary");
  expect(total("Salt;0,5 kg;2 EUR/kg").stdout).toContain("Rounded total: 20000001.00 EUR");
  expect(total("Salt;0.5 kg;2 EUR/kg").stdout).toContain("Rounded total: 20001.00 EUR");
  const both = price(`item;quantity;price\nSalt;0.5 kg;2 EUR/kg\n${thousands.slice(20)}Salt;0,5 kg;2 EUR/kg`);
  expect(both.stderr.match(/could be/g)).toHaveLength(10_000);
});

it("lets the last letter settle the encoding", () => {
  const file = iconv.encode(`${HEADER}${tea(10_000)}Café,1 kg,2 €/kg`, "windows-1252");
  expect(price(file, "--summary").stdout).toContain("Rounded total: 2.00 €");
});

it.runIf(isFullRun)("reads a letter or a line end that two chunks share", () => {
  // A row has 19 bytes and a chunk a power of two, so that chunks end at every byte of a row.
  const rows = "é,1 m³,1€/m³\r\n".repeat(70_000);
  expect(price(HEADER + rows, "--summary").stdout).toContain("70000 m³\n\n70000 lines\nExact total:   70000 €");
  expect(price(`${HEADER}${rows}x,x,x`).stderr).toContain("line 70002:");
});

it("reads from a pipe", () => {
  const command = 'cat "$1" | "$0" dist/main.js /dev/stdin';
  const stdout = execFileSync("sh", ["-c", command, process.execPath, "bill.csv"], { encoding: "utf8" });
  expect(stdout).toBe(run().stdout);
});

it.runIf(isFullRun)("shows progress only on a terminal and for a long file, and clears it", () => {
  const onTerminal = (file) =>
    node("--import", "data:text/javascript,process.stderr.isTTY=true", "dist/main.js", file, "--summary").stderr;
  const long = fileOf(HEADER + tea(100_000));
  expect(onTerminal(long)).toMatch(/ 0%.* 5\d%.* 9\d%/s);
  expect(onTerminal(long).endsWith("%\r\u001b[K")).toBe(true);
  expect([onTerminal("bill.csv"), run(long, "--summary").stderr]).toEqual(["", ""]);
});
