import { checkColumnName, type QuantityColumn } from "@qty/columns/column";
import { readText, writeText } from "@qty/columns/text";
import type { Quantity } from "@qty/core";

/** A quantity in a text column. It holds any value in any database, but cannot be ordered or summed. */
export interface TextColumn<Column extends string = string> extends QuantityColumn<string, Column, never> {
  /** The kind of mapping. */
  readonly type: "text";
  /** The column for an insert or update. Null clears it, and undefined leaves it out. */
  data(quantity: Quantity): { [Name in Column]: string };
  data(quantity: Quantity | null): { [Name in Column]: string | null };
  data(quantity: Quantity | undefined): { [Name in Column]?: string };
  data(quantity: Quantity | null | undefined): { [Name in Column]?: string | null };
}

/** Maps a quantity to a text column, which holds it as `toString` writes it. */
export function textColumn<Column extends string>(column: Column): NoInfer<TextColumn<Column>>;
export function textColumn(column: string): object {
  return Object.freeze({
    type: "text",
    columns: [checkColumnName(column)],
    data: (quantity: Quantity | null | undefined) => writeText(column, quantity),
    read: (row: object) => readText(column, row),
  });
}
