import { type Quantity, sumByUnit } from "@qty/core";
import type { Bill, Figure } from "./bill.js";

const ITEM_WIDTH = 44;

/** The bill as text. `show` writes a quantity, perhaps in a language. */
export function report(bill: Bill, show: (quantity: Quantity) => string): string {
  const { lines, totals } = bill;
  const statedIfWrong = (figure: Figure): string => (isWrong(figure) ? show(figure.stated) : "");
  const header = ["Item", "Quantity", "Price", "Amount", ...(lines.some(isWrong) ? ["Stated"] : [])];
  const rows = lines.map((line) =>
    [shorten(line.item), show(line.quantity), show(line.price), show(line.amount), statedIfWrong(line)].slice(
      0,
      header.length,
    ),
  );
  const width = totals.reduce((most, { label }) => Math.max(most, label.length + 1), 0);
  const totalLines = totals.map((total) => {
    const [plain, shown] = [`${total.amount}`, show(total.amount)];
    const amount = total.isUnrounded && shown !== plain ? `${plain} (${shown})` : shown;
    return `${`${total.label}:`.padEnd(width)} ${amount}${isWrong(total) ? `, stated ${show(total.stated)}` : ""}`;
  });
  const mismatches = mismatchesOf(bill).map(
    ([place, { amount, stated }]) => `${place}: computed ${amount}, stated ${stated}`,
  );
  const verdict =
    mismatches.length > 0
      ? ["The file states other amounts:", ...mismatches]
      : ["The lines, the VAT and the totals agree."];
  return [
    ...table(header, rows),
    "",
    "Totals by unit",
    ...sumByUnit(lines.map((line) => line.quantity)).map((quantity) => `  ${show(quantity)}`),
    "",
    `${lines.length} ${lines.length === 1 ? "line" : "lines"}`,
    ...totalLines,
    ...(totals.some(({ stated }) => stated) ? ["", ...verdict] : []),
  ]
    .map(printable)
    .join("\n");
}

/** Each figure for which the file states another amount, with its place. */
export function mismatchesOf({ lines, totals }: Bill): (readonly [place: string, figure: Figure])[] {
  return [
    ...lines.filter(isWrong).map((line) => [`line ${line.id}`, line] as const),
    ...totals.filter(isWrong).map((total) => [total.label, total] as const),
  ];
}

function isWrong<T extends Figure>(figure: T): figure is T & { stated: Quantity } {
  return figure.stated !== undefined && !figure.stated.equals(figure.amount);
}

/** Control characters in a file must not reach the terminal, which would obey them. */
export function printable(line: string): string {
  return line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ").trimEnd();
}

function shorten(item: string): string {
  const characters = [...item.replace(/[\s\p{Cc}\p{Bidi_C}]+/gu, " ")];
  return characters.length > ITEM_WIDTH ? `${characters.slice(0, ITEM_WIDTH - 1).join("")}…` : characters.join("");
}

function table(header: readonly string[], rows: readonly string[][]): string[] {
  const widths = header.map((name, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), name.length),
  );
  const align = (row: readonly string[]): string =>
    row.map((cell, column) => cell[column === 0 ? "padEnd" : "padStart"](widths[column] ?? 0)).join("  ");
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(align);
}
