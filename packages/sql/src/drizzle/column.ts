import { inColumn } from "@qty/columns/column";
import { type Layout, readLayout } from "@qty/columns/options";
import { isQuantity, QuantityError } from "@qty/core";
import { checkOptions, quote } from "@qty/core/toolkit";
import { type Column, sql } from "drizzle-orm";
import { decoder, encoder, type Mapping, numberText } from "./mapping.js";

/** The options of a Drizzle column. */
export interface QuantityOptions<U extends string = string> {
  /** `[precision, scale]`: the number of digits, and how many of them are decimals. */
  readonly digits: readonly [precision: number, scale: number];
  /** The unit of every row. */
  readonly unit: U;
}

/** What the `customType` of each database and each version of Drizzle have in common. */
type CustomType = (params: never) => (name: string, config: never) => { default(value: unknown): unknown };

export function readOptions(name: string, options: QuantityOptions, maxPrecision: number): Layout {
  if (typeof name !== "string") throw new QuantityError("INVALID_OPTION", "Give the column's name before its options");
  checkOptions(options, ["digits", "unit"]);
  const { digits, unit } = options;
  if (unit !== undefined && Array.isArray(digits) && digits[0] <= maxPrecision) return readLayout(name, options);
  const message = `Column ${quote(name)} needs a unit, and digits: [precision, scale] with a precision of up to ${maxPrecision}`;
  throw new QuantityError("INVALID_OPTION", message);
}

/** With a `codec`, Drizzle 1.0 selects the column as text inside the JSON of a relational query. 0.45 ignores it. */
export function buildColumn<Builder>(customType: CustomType, mapping: Mapping, codec?: string): Builder {
  const { layout, sqlType, literal = String } = mapping;
  const params = { dataType: () => sqlType, toDriver: encoder(mapping), fromDriver: decoder(mapping), codec };
  const builder = customType(params as never)(layout.valueColumn, { qtyMapping: mapping } as never);
  const setDefault = builder.default.bind(builder);
  // drizzle-kit would write a quantity into a migration with its unit: `DEFAULT 1.5 kg`.
  builder.default = (value) =>
    setDefault(
      isQuantity(value) ? sql.raw(inColumn(layout.valueColumn, () => literal(numberText(layout, value)))) : value,
    );
  return builder as Builder;
}

/** Drizzle keeps a custom type's config on the column, where an alias or a subquery shows it too. */
export function mappingOf(column: Column): Mapping {
  const mapping: Mapping | undefined = Object(column).config?.fieldConfig?.qtyMapping;
  if (mapping) return mapping;
  const message = `Expected a column of pgQuantity, mysqlQuantity or sqliteQuantity, not ${column?.name ? quote(column.name) : "an expression or another value"}`;
  throw new QuantityError("INVALID_OPERATION", message);
}
