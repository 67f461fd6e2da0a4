import { inColumn, type QuantityColumn } from "@qty/columns/column";
import { readText, writeText } from "@qty/columns/text";
import { type Quantity, QuantityError } from "@qty/core";
import { checkFieldName } from "./field-name.js";
import { EQUALITIES, type EqualityFilter, type ExclusionFilter, listConditions, whereOnColumn } from "./filter.js";

/** A `where` fragment on text. */
export type TextWhere<Column extends string, Null extends null = never> = {
  [Name in Column]?: { equals?: string | Null; not?: string | Null; in?: string[] };
};

/** A quantity in a `String` column, as its canonical text. It holds any value in any database, but cannot be ordered or summed. */
export interface TextColumn<Column extends string = string> extends QuantityColumn<string, Column, never> {
  /** The kind of mapping. */
  readonly type: "text";
  /** The column for `create` or `update`. Null clears it, and undefined leaves it alone. */
  data(quantity: Quantity): { [Name in Column]: string };
  data(quantity: Quantity | null): { [Name in Column]: string | null };
  data(quantity: Quantity | undefined): { [Name in Column]?: string };
  data(quantity: Quantity | null | undefined): { [Name in Column]?: string | null };
  /** The conditions for `where`. They compare text, so `1.5 kg` does not find `1.50 kg`. */
  where(filter: Quantity | EqualityFilter<never> | undefined): TextWhere<Column>;
  where(filter: Quantity | EqualityFilter | null | undefined): TextWhere<Column, null>;
  /** The same conditions and `notIn`, as a list for the caller's own `AND`. */
  conditions(filter: Quantity | (EqualityFilter<never> & ExclusionFilter) | undefined): TextWhere<Column>[];
  conditions(filter: Quantity | (EqualityFilter & ExclusionFilter) | null | undefined): TextWhere<Column, null>[];
}

/**
 * Maps a quantity to a `String` column.
 *
 * @example
 * ```js
 * textColumn("note").data(Q("42E1 db")) // → { note: "42E1 db" }
 * ```
 */
export function textColumn<Column extends string>(column: Column): NoInfer<TextColumn<Column>>;
export function textColumn(column: string): object {
  return Object.freeze({
    type: "text",
    columns: [checkFieldName(column)],
    data: (quantity: Quantity | null | undefined) => writeText(column, quantity),
    where: (filter: Quantity | EqualityFilter | null | undefined) => {
      const conditions = inColumn(column, () => listConditions(filter, EQUALITIES));
      return whereOnColumn(column, conditions, String);
    },
    conditions: (filter: Quantity | EqualityFilter | null | undefined, options: object = {}) =>
      inColumn(column, () => {
        if (Object.keys(options).length > 0) {
          throw new QuantityError("INVALID_OPTION", "Text cannot be compared across units, so there are no options");
        }
        const conditions = listConditions(filter, [...EQUALITIES, "notIn"]);
        return conditions.map((condition) => whereOnColumn(column, [condition], String));
      }),
    read: (row: object) => readText(column, row),
  });
}
