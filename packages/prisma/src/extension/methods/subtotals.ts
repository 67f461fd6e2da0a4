import { inColumn } from "@qty/columns/column";
import { readAmount, unitWithoutValue, withPrecision } from "@qty/columns/read";
import { isQuantity, type Quantity } from "@qty/core";
import { writeOutExponent } from "@qty/internal/positive-exponent";
import type { Where } from "../../mappings/filter.js";
import type { Context } from "../context.js";
import type { DecimalPlacement } from "../placement.js";
import { withBareArgs } from "../prisma/bare-args.js";
import type { Args, Delegate, Row } from "../prisma/internals.js";
import { checkArrivedWhole, ownsItsUnit } from "../rows.js";

/** The rows of one group that have one unit, as it is spelled, and one exponent. */
export interface Subtotal {
  /** The `by` columns, among others. */
  readonly group: Row;
  readonly count: number;
  readonly sum: Quantity;
  readonly min: Quantity;
  readonly max: Quantity;
}

export interface SubtotalQuery {
  readonly by: readonly string[];
  readonly where: Where | undefined;
  /** Without it the least and the greatest mean nothing, and the database is spared them. */
  readonly needsRange: boolean;
}

/** In the order of the `by` columns. */
export async function findSubtotals(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[]> {
  const isSummable = context.database.checkFloat === undefined && column.value.type === "Decimal";
  const summed = isSummable ? await sumValues(context, delegate, column, query) : undefined;
  return summed ?? countValues(context, delegate, column, query);
}

/** The amounts of a group at the precision of its exponent. This is the one place that sets it, on every database. */
function subtotalOf(
  { layout, exponent }: DecimalPlacement,
  group: Row,
  count: number,
  sum: Quantity,
  min: Quantity,
  max: Quantity,
): Subtotal {
  const stored = exponent ? group[exponent.name] : null;
  return {
    group,
    count,
    sum: withPrecision(layout, sum, stored),
    min: withPrecision(layout, min, stored),
    max: withPrecision(layout, max, stored),
  };
}

/** Gives undefined if a sum may be too long for the database. */
async function sumValues(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[] | undefined> {
  const { sumsUpTo } = context.database;
  const { layout, value } = column;
  const { name } = value;
  const on = { [name]: true };
  const hasRange = query.needsRange || sumsUpTo !== undefined;
  const groups = await groupBy(delegate, query, layout.columns.slice(1), {
    _sum: on,
    _count: value.isNullable ? { ...on, _all: true } : true,
    ...(hasRange && { _min: on, _max: on }),
  });
  const read = (cells: unknown, unit: unknown): Quantity => readAmount(layout, (cells as Row)[name], unit);
  const subtotals: Subtotal[] = [];
  inColumn(name, () => {
    for (const group of groups) {
      const counts = group._count as number | Record<string, number>;
      const count = typeof counts === "number" ? counts : (counts[name] as number);
      if (typeof counts !== "number" && counts._all !== count) checkEmptyRow(context, column, group);
      if (count === 0) continue;
      const unit = unitOf(column, group);
      const sum = read(group._sum, unit);
      const min = hasRange ? read(group._min, unit) : sum;
      subtotals.push(subtotalOf(column, group, count, sum, min, hasRange ? read(group._max, unit) : sum));
    }
  });
  const fits = ({ count, min, max }: Subtotal): boolean =>
    sumsUpTo === undefined || (sumsUpTo(column, min.mul(count)) && sumsUpTo(column, max.mul(count)));
  return subtotals.every(fits) ? subtotals : undefined;
}

/** SQLite would add floats, so it counts each distinct value, and those are multiplied and added here. */
async function countValues(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[]> {
  const [name, ...others] = column.layout.columns;
  const groups = await groupBy(delegate, query, [...others, name], { _count: true });
  const keyColumns = [...query.by, ...others];
  const subtotals = new Map<string, Subtotal>();
  inColumn(name, () => {
    for (const group of groups) {
      if (group[name] === null) {
        checkEmptyRow(context, column, group);
        continue;
      }
      // Prisma may compute a field in a group too, and one that has the name of its column is then a quantity.
      const cell = group[name];
      const amount = isQuantity(cell) ? shortest(cell) : readAmount(column.layout, cell, unitOf(column, group));
      checkArrivedWhole(context, column, amount);
      const [key, count] = [keyOf(group, keyColumns), group._count as number];
      subtotals.set(key, join(subtotals.get(key), { group, count, sum: amount.mul(count), min: amount, max: amount }));
    }
  });
  return inColumn(name, () =>
    [...subtotals.values()].map(({ group, count, sum, min, max }) =>
      subtotalOf(column, group, count, shortest(sum), min, max),
    ),
  );
}

export function join(first: Subtotal | undefined, second: Subtotal): Subtotal {
  if (first === undefined) return second;
  return {
    group: first.group,
    count: first.count + second.count,
    sum: first.sum.add(second.sum),
    min: extreme(first.min, second.min, -1),
    max: extreme(first.max, second.max, 1),
  };
}

/** Of equal amounts the more precise stands, whatever order the database gives them in. */
function extreme(a: Quantity, b: Quantity, sign: 1 | -1): Quantity {
  return (a.compare(b) * sign || b.exponent - a.exponent) > 0 ? a : b;
}

/** A text that two rows share when they agree in `columns`. */
export function keyOf(row: Row, columns: readonly string[]): string {
  let key = "";
  for (const name of columns) {
    const cell = row[name];
    key += `${typeof cell === "number" || typeof cell === "bigint" ? cell : JSON.stringify(cell)},`;
  }
  return key;
}

async function groupBy(
  delegate: Delegate,
  { by, where }: SubtotalQuery,
  others: readonly string[],
  totals: Args,
): Promise<Row[]> {
  const columns = [...new Set([...by, ...others])];
  const args = { ...totals, ...(where !== undefined && { where }) };
  if (columns.length === 0) return [await delegate.aggregate(args)];
  const orderBy = by.map((name) => ({ [name]: "asc" }));
  return delegate.groupBy(withBareArgs({ ...args, by: columns, ...(by.length > 0 && { orderBy }) }, { select: {} }));
}

function unitOf({ layout, unit }: DecimalPlacement, group: Row): unknown {
  return unit ? group[unit.name] : layout.unit;
}

function checkEmptyRow(context: Context, column: DecimalPlacement, group: Row): void {
  if (unitOf(column, group) && ownsItsUnit(context, column)) throw unitWithoutValue(column.layout);
}

/** As Prisma gives a decimal: with no zeros after its last decimal. */
function shortest(amount: Quantity): Quantity {
  return writeOutExponent(amount.reduce());
}
