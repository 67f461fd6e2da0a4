// SQLite keeps a decimal as a float. So arithmetic is done on whole numbers of steps, where a step is the column's last
// decimal. Dividing them once gives the very float that writing the result would have stored.
import { FLOAT_DIGITS } from "@qty/columns/digits";
import { checkFitsSqlite } from "@qty/columns/float";
import { readColumns } from "@qty/columns/read";
import { type Canonical, Quantity, QuantityError, type UnitName } from "@qty/core";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { customType } from "drizzle-orm/sqlite-core";
import { readExactly } from "../read.js";
import { buildColumn, type QuantityOptions, readOptions } from "./column.js";
import type { Mapping } from "./mapping.js";

/** Drizzle's builder for an SQLite column of `Quantity<U>`. */
export type SQLiteQuantityBuilder<U extends string> = ReturnType<ReturnType<typeof customType<{ data: Quantity<U> }>>>;

/** A `decimal` column of one unit. SQLite keeps it as a float, so a value of over 15 digits is refused. */
export function sqliteQuantity<U extends UnitName>(
  name: string,
  options: QuantityOptions<U>,
): NoInfer<SQLiteQuantityBuilder<Canonical<U>>> {
  const layout = readOptions(name, options, 1000);
  const [precision, scale] = options.digits;
  const mapping: Mapping = {
    layout,
    sqlType: "decimal",
    totalDigits: [FLOAT_DIGITS, scale],
    // SQLite does not always read a text as the nearest float, and `=` would then miss the row.
    bind: (text) => Number(shortened(text).value),
    literal(text) {
      const { coefficient, exponent } = shortened(text);
      return exponent < 0 ? `(${coefficient} / 1e${-exponent})` : `${Number(text)}`;
    },
    read: precision <= FLOAT_DIGITS ? readExactly : readColumns,
    plus(column, addend) {
      const sum = sql`(${toSteps(column, scale)} + round(${addend} * ${stepsInOne(scale)}))`;
      return fromSteps(sum, Math.min(precision, FLOAT_DIGITS), scale);
    },
    total: (column) => fromSteps(sql`coalesce(sum(${toSteps(column, scale)}), 0)`, FLOAT_DIGITS, scale),
  };
  return buildColumn(customType, mapping);
}

function shortened(text: string): Quantity {
  const number = Quantity.of(text).reduce();
  checkFitsSqlite(number);
  return number;
}

function stepsInOne(scale: number): SQL {
  if (scale <= FLOAT_DIGITS) return sql.raw(`1e${scale}`);
  throw new QuantityError("PRECISION_LOSS", `SQLite adds ${FLOAT_DIGITS} digits, and the column has ${scale} decimals`);
}

/** SQLite lets other programs store anything. This takes a number that is a whole count of steps, but for its last bit. */
function toSteps(column: SQLWrapper, scale: number): SQL {
  const steps = sql`round(${column} * ${stepsInOne(scale)})`;
  return sql`case when ${column} is null then null
    when typeof(${column}) in ('integer', 'real') and abs(${steps}) < 1e15
      and abs(${column} - ${steps} / ${stepsInOne(scale)}) <= abs(${column}) * 3e-16 then cast(${steps} as integer)
    else ${fail(`a stored value is not a number of up to ${FLOAT_DIGITS} digits with ${scale} decimals`)} end`;
}

function fromSteps(steps: SQL, digits: number, scale: number): SQL {
  const tooLong = fail(`the sum needs more than ${digits} digits`);
  return sql`case when abs(${steps}) >= ${sql.raw(`1e${digits}`)} then ${tooLong} else ${steps} / ${stepsInOne(scale)} end`;
}

/** Only a trigger can raise an error, but a bad JSON path is quoted in one. */
function fail(reason: string): SQL {
  return sql.raw(`json_extract('{}', 'Qty: ${reason}')`);
}
