import { cell } from "@qty/columns/column";
import { survivesFloat } from "@qty/columns/digits";
import type { Layout } from "@qty/columns/options";
import { cameAsFloat, readColumns } from "@qty/columns/read";
import type { Quantity } from "@qty/core";

/** Refuses even a short number from a long column, as 1.00000000000000000001 arrives as 1. */
export function readExactly(layout: Layout, row: object): Quantity | null {
  const value = cell(row, layout.valueColumn);
  if (typeof value === "number" && !survivesFloat(layout.digits)) throw cameAsFloat(value);
  return readColumns(layout, row);
}
