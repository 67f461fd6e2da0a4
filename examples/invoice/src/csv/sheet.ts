import { isUtf8 } from "node:buffer";
import { type Info, parse } from "csv-parse/sync";
import iconv from "iconv-lite";

const COLUMNS = ["item", "quantity", "price"];
const DELIMITERS = [",", ";", "\t", "|"];

export interface Row {
  readonly line: number;
  readonly item: string;
  readonly quantity: string;
  readonly price: string;
  /** Whether there is text to the right of the header's last column. */
  readonly overflows: boolean;
}

export interface Sheet {
  readonly delimiter: string;
  readonly rows: readonly Row[];
}

/** Reads a bill as any spreadsheet saves it. */
export function readSheet(bytes: Buffer): Sheet {
  const lines = iconv.decode(bytes, encodingOf(bytes)).split(/\r\n|\r|\n/);
  const { index, delimiter, names } = findHeader(lines);
  const width = names.findLastIndex(Boolean) + 1;
  // Blanking the title and header, and not cutting them, keeps the line numbers.
  const body = lines.fill("", 0, index + 1).join("\n");
  const records = parse(body, {
    delimiter,
    info: true,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
  });
  const rows = (records as unknown as { record: string[]; info: Info }[])
    .filter(({ record }) => record.join("").trim() !== "")
    .map(({ record, info }) => {
      const [item = "", quantity = "", price = ""] = COLUMNS.map((name) => record[names.indexOf(name)]?.trim());
      const line = info.lines - (record.join("").split("\n").length - 1);
      return { line, item, quantity, price, overflows: record.slice(width).join("").trim() !== "" };
    });
  return { delimiter, rows };
}

function encodingOf(bytes: Buffer): string {
  // UTF-16 starts with a mark or with a zero beside a Latin letter. The decoder finds the byte order.
  if (/^(?:fffe|feff|00|..00)/.test(bytes.toString("hex", 0, 2))) return "utf-16";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

function findHeader(lines: readonly string[]): { index: number; delimiter: string; names: string[] } {
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const names = line.split(delimiter).map((name) => name.replaceAll('"', "").trim().toLowerCase());
      if (!COLUMNS.every((name) => names.includes(name))) continue;
      const [cells = []] = parse(line.toLowerCase(), { delimiter, relax_quotes: true, ltrim: delimiter !== "\t" });
      const exact = cells.map((name) => name.replaceAll('"', "").trim());
      const repeated = COLUMNS.find((name) => exact.indexOf(name) !== exact.lastIndexOf(name));
      if (repeated) throw new Error(`line ${index + 1}: there are two columns named ${repeated}`);
      return { index, delimiter, names: exact };
    }
  }
  throw new Error(`there is no header with the columns ${COLUMNS.join(", ")}`);
}
