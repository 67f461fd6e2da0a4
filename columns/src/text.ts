import { Quantity } from "@qty/core";
import { checkQuantity } from "@qty/core/toolkit";
import { cell, inColumn } from "./column.js";

export function writeText(column: string, quantity: Quantity | null | undefined): Record<string, string | null> {
  if (quantity === undefined) return {};
  return { [column]: quantity === null ? null : inColumn(column, () => checkQuantity(quantity).toString()) };
}

export function readText(column: string, row: object): Quantity | null {
  const text = cell(row, column);
  return text === null ? null : inColumn(column, () => Quantity.parse(text as string));
}
