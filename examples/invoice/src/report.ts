import type { Quantity } from "@qty/core";
import type { Bill } from "./pricing.js";

const ITEM_WIDTH = 44;

/** The bill as text. `show` writes a quantity, perhaps in a language; the exact total is always in core's form too. */
export function report({ lines, quantities, totals }: Bill, show: (quantity: Quantity) => string): string {
  const rows = lines.map(({ item, quantity, price, amount }) => [
    shorten(item),
    show(quantity),
    show(price),
    show(amount),
  ]);
  const totalLines = totals.flatMap(({ amount, isExact, rounded }) => [
    `${isExact ? "Exact total:  " : "To 28 digits: "} ${amount}${show(amount) === `${amount}` ? "" : ` (${show(amount)})`}`,
    `Rounded total: ${show(rounded)}`,
  ]);
  return [
    ...table(["Item", "Quantity", "Price", "Amount"], rows),
    "",
    "Totals by unit",
    ...quantities.map((quantity) => `  ${show(quantity)}`),
    "",
    `${lines.length} ${lines.length === 1 ? "line" : "lines"}`,
    ...totalLines,
  ].join("\n");
}

/** Control characters in a file must not reach the terminal, which would obey them. */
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
