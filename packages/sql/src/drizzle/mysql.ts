import type { Canonical, Quantity, UnitName } from "@qty/core";
import { type SQL, sql } from "drizzle-orm";
import { customType } from "drizzle-orm/mysql-core";
import { readExactly } from "../read.js";
import { buildColumn, type QuantityOptions, readOptions } from "./column.js";
import type { Mapping } from "./mapping.js";

const MAX_PRECISION = 65;

/** Drizzle's builder for a MySQL column of `Quantity<U>`. */
export type MySqlQuantityBuilder<U extends string> = ReturnType<ReturnType<typeof customType<{ data: Quantity<U> }>>>;

/** A `decimal` column of one unit, for MySQL and MariaDB. */
export function mysqlQuantity<U extends UnitName>(
  name: string,
  options: QuantityOptions<U>,
): NoInfer<MySqlQuantityBuilder<Canonical<U>>> {
  const layout = readOptions(name, options, MAX_PRECISION);
  const [precision, scale] = options.digits;
  const largest = (digits: number): SQL => sql.raw(`0${"9".repeat(digits - scale)}.${"9".repeat(scale)}`);
  const mapping: Mapping = {
    layout,
    sqlType: `decimal(${precision},${scale})`,
    totalDigits: [MAX_PRECISION, scale],
    // A string would be compared and added as a float. For a placeholder the driver gets this object, and calls a method.
    bind(text, { digits }) {
      const cast = sql`cast(${text} as decimal(${sql.raw(digits.toString())}))`;
      return Object.assign(cast, { toSqlString: () => text, toString: () => text });
    },
    read: readExactly,
    // Outside strict mode, a result that is too long would be stored as the column's largest value.
    plus(column, addend) {
      const sum = sql`(${column} + ${addend})`;
      return sql`if(abs(${sum}) > ${largest(precision)}, ${fail("the sum does not fit the column", sum)}, ${sum})`;
    },
    // A running sum silently stops at 65 digits, and may then fall again. The sum of the sizes cannot fall.
    total(column) {
      const sizes = sql`sum(abs(${column}))`;
      const tooLong = fail(`the total needs more than ${MAX_PRECISION} digits`, sizes);
      return sql`if(${sizes} >= ${largest(MAX_PRECISION)}, ${tooLong}, coalesce(sum(${column}), 0))`;
    },
  };
  return buildColumn(customType, mapping, "decimal");
}

/** An expression cannot raise an error, but one that overflows is quoted in one. `cause` keeps it from being run early. */
function fail(reason: string, cause: SQL): SQL {
  return sql`~0 + length(concat(${sql.raw(`'Qty: ${reason}'`)}, ${cause}))`;
}
