import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import type { DecimalMark } from "@qty/format";
import { QuantityFormat } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import type { Bill } from "./bill.js";
import { cellReader } from "./csv/numbers.js";
import { priceBill } from "./csv/pricing.js";
import { readSheet } from "./csv/sheet.js";
import { mismatchesOf, printable, report } from "./report.js";
import { readInvoice } from "./ubl/invoice.js";
import { isXml, MAX_XML_BYTES } from "./ubl/xml.js";

const USAGE = `Prices a CSV file with the columns item, quantity and price, or checks the amounts of a UBL invoice or credit note.

Usage: pnpm start [file.csv|file.xml] [--decimal-mark .|,] [--locale <tag>]

  --decimal-mark  settles numbers such as 1,234 when a CSV file does not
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

  const bill = await readBill(positionals[0] ?? new URL("../bill.csv", import.meta.url), mark);
  if (mismatchesOf(bill).length > 0) process.exitCode = 1;
  return report(bill, (quantity) => format?.format(quantity) ?? `${quantity}`);
}

/** The content tells the format, as a file's name may not. */
async function readBill(path: string | URL, mark: DecimalMark | undefined): Promise<Bill> {
  const chunks: Buffer[] = [];
  let [size, isInvoice] = [0, false];
  for await (const chunk of createReadStream(path)) {
    if (size === 0) isInvoice = isXml(chunk);
    size += chunk.length;
    if (isInvoice && size > MAX_XML_BYTES)
      throw new Error(`the file is too large: the limit for XML is ${MAX_XML_BYTES / 1e6} MB`);
    chunks.push(chunk);
  }
  if (size === 0) throw new Error("the file is empty");
  if (isInvoice) return readInvoice(Buffer.concat(chunks));
  const sheet = readSheet(Buffer.concat(chunks));
  return priceBill(sheet.rows, cellReader(sheet, mark));
}

try {
  console.log(await run(process.argv.slice(2)));
} catch (error) {
  console.error(`Cannot price the bill:\n${(error as Error).message.split("\n").map(printable).join("\n")}`);
  process.exitCode = 1;
}
