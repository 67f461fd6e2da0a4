import type { Quantity } from "@qty/core";
import { QuantityFormat, type QuantityLocale } from "@qty/intl";
import type { Line } from "../schema.js";

export interface Bill {
  readonly lines: readonly Line[];
  readonly totals: readonly Quantity[];
}

/** Text goes in as text, never as markup. `bdi` keeps a right-to-left name from reordering its neighbours. */
function row(cells: readonly string[]): HTMLTableRowElement {
  const element = document.createElement("tr");
  for (const text of cells) element.insertCell().appendChild(document.createElement("bdi")).textContent = text;
  return element;
}

export function showBill(table: HTMLTableElement, { lines, totals }: Bill, locale: QuantityLocale): void {
  const { format } = new QuantityFormat(locale);
  const rounded = (total: Quantity): string => {
    const { maximumFractionDigits } = new Intl.NumberFormat("en", {
      style: "currency",
      currency: total.unit,
    }).resolvedOptions();
    return format(total.round(maximumFractionDigits));
  };
  table.classList.toggle("empty", lines.length === 0);
  table.tBodies[0]?.replaceChildren(
    ...lines.map((line) => row([line.item, ...[line.quantity, line.price, line.amount].map(format)])),
  );
  table.tFoot?.replaceChildren(
    ...totals.map((total) => row([`Total ${total.unit}`, "", `in full ${format(total)}`, rounded(total)])),
  );
}
