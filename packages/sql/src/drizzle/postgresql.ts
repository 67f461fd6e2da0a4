import type { Canonical, Quantity, UnitName } from "@qty/core";
import { sql } from "drizzle-orm";
import { customType } from "drizzle-orm/pg-core";
import { readExactly } from "../read.js";
import { buildColumn, type QuantityOptions, readOptions } from "./column.js";
import type { Mapping } from "./mapping.js";

const MAX_PRECISION = 1000;

/** Drizzle's builder for a PostgreSQL column of `Quantity<U>`. */
export type PgQuantityBuilder<U extends string> = ReturnType<ReturnType<typeof customType<{ data: Quantity<U> }>>>;

/** A `numeric` column of one unit. */
export function pgQuantity<U extends UnitName>(
  name: string,
  options: QuantityOptions<U>,
): NoInfer<PgQuantityBuilder<Canonical<U>>> {
  const layout = readOptions(name, options, MAX_PRECISION);
  const [precision, scale] = options.digits;
  const mapping: Mapping = {
    layout,
    sqlType: `numeric(${precision}, ${scale})`,
    totalDigits: [MAX_PRECISION, scale],
    bind: (text) => text,
    read: readExactly,
    plus: (column, addend) => sql`(${column} + ${addend})`,
    total: (column) => sql`coalesce(sum(${column}), 0)`,
  };
  return buildColumn(customType, mapping, "numeric");
}
