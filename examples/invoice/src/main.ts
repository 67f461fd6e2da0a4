import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { QuantityFormat } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { readSheet } from "./csv.js";
import { cellReader } from "./numbers.js";
import { priceBill } from "./pricing.js";
import { report } from "./report.js";

const USAGE = `Prices a CSV file with the columns item, quantity and price.

Usage: pnpm start [file.csv] [--decimal-mark .|,] [--locale <tag>]

  --decimal-mark  settles numbers such as 1,234 when the file does not
  --locale        writes the bill in a language, such as de or pt-BR`;

async function run(args: string[]): Promise<string> {
  const { values, positionals } = parseArgs({
    args: args.filter((argument) => argument !== "--"),
    options: { "decimal-mark": { type: "string" }, locale: { type: "string" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  const { "decimal-mark": mark, locale, help } = values;
  if (help) return USAGE;
  if (positionals.length > 1) throw new Error("give one file");
  if (mark !== undefined && mark !== "." && mark !== ",") throw new Error('--decimal-mark must be "." or ","');
  const format =
    locale === undefined ? undefined : new QuantityFormat(await loadLocale(locale), { unitDisplay: "short" });

  const sheet = readSheet(readFileSync(positionals[0] ?? new URL("../bill.csv", import.meta.url)));
  return report(
    priceBill(sheet.rows, cellReader(sheet, mark)),
    (quantity) => format?.format(quantity) ?? `${quantity}`,
  );
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  console.error(`Cannot price the bill:\n${(error as Error).message}`);
  process.exitCode = 1;
}
