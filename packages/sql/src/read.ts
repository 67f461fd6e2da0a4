import { cell } from "@qty/columns/column";
import { scaleOf, survivesFloat } from "@qty/columns/digits";
import type { Layout } from "@qty/columns/options";
import { cameAsFloat, readColumns } from "@qty/columns/read";
import type { Quantity } from "@qty/core";

/** Refuses even a short number from a long column, as 1.00000000000000000001 arrives as 1. */
export function readExactly(layout: Layout, row: object): Quantity | null {
  const value = cell(row, layout.valueColumn);
  if (typeof value !== "number") return readColumns(layout, row);
  if (!survivesFloat(layout.digits)) throw cameAsFloat(value);
  // SQLite stores some texts, such as 798855099.793513, as the float beside the nearest one.
  const nearest = Number(value.toFixed(scaleOf(layout.digits)));
  const isBeside = nearest !== value && Math.abs(nearest - value) <= Math.abs(value) * Number.EPSILON;
  return readColumns(layout, isBeside ? { ...row, [layout.valueColumn]: nearest } : row);
}
