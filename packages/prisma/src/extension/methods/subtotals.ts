import type { Quantity } from "@qty/core";
import { inColumn, type Where } from "../../mappings/column.js";
import { readAmount, unitWithoutValue, withPrecision } from "../../mappings/decimal/read.js";
import type { Context } from "../context.js";
import type { DecimalPlacement } from "../placement.js";
import type { Args, Delegate, Row } from "../prisma/internals.js";
import { ownsItsUnit } from "../rows.js";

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

/** In the order of the `by` columns. The precision is set in one place, so that it is the same on every database. */
export async function findSubtotals(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[]> {
  const { layout, value, exponent } = column;
  const isSummable = context.database.checkFloat === undefined && value.type === "Decimal";
  const subtotals =
    (isSummable && (await sumValues(context, delegate, column, query))) ||
    (await countValues(context, delegate, column, query));
  return inColumn(value.name, () =>
    subtotals.map(({ group, count, ...amounts }) => {
      const precise = (amount: Quantity): Quantity =>
        withPrecision(layout, shortest(amount), exponent ? group[exponent.name] : null);
      return { group, count, sum: precise(amounts.sum), min: precise(amounts.min), max: precise(amounts.max) };
    }),
  );
}

/** Gives undefined if a sum may be too long for the database. */
async function sumValues(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[] | undefined> {
  const { sumsUpTo } = context.database;
  const { name } = column.value;
  const on = { [name]: true };
  const groups = await groupBy(delegate, query, column.layout.columns.slice(1), {
    _sum: on,
    _count: { ...on, ...(ownsItsUnit(context, column) && { _all: true }) },
    ...((query.needsRange || sumsUpTo) && { _min: on, _max: on }),
  });
  const subtotals = groups.flatMap((group) => {
    const counts = group._count as Record<string, number>;
    const count = counts[name] as number;
    if (count < (counts._all ?? count)) amountIn(context, column, group, null);
    const [total, min, max] = [group._sum, group._min, group._max].map((cells) => (cells as Row | undefined)?.[name]);
    // The greatest comes first, as it names an infinity where the sum of two would be NaN.
    const [greatest, least, exact] = [max ?? total, min ?? total, total].map(
      (cell) => count > 0 && amountIn(context, column, group, cell),
    );
    return exact && least && greatest ? { group, count, sum: exact, min: least, max: greatest } : [];
  });
  const fits = ({ count, min, max }: Subtotal): boolean =>
    [min, max].every((end) => sumsUpTo?.(column, end.mul(count)) ?? true);
  return subtotals.every(fits) ? subtotals : undefined;
}

/** SQLite would add floats, so it counts each distinct value, and those are multiplied and added here. */
async function countValues(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[]> {
  const [valueColumn, ...others] = column.layout.columns;
  const subtotals = new Map<string, Subtotal>();
  for (const group of await groupBy(delegate, query, [...others, valueColumn], { _count: true })) {
    const amount = amountIn(context, column, group, group[valueColumn]);
    if (amount === null) continue;
    const key = keyOf(group, [...query.by, ...others]);
    const count = group._count as number;
    const own = { group, count, sum: amount.mul(count), min: amount, max: amount };
    subtotals.set(key, join(subtotals.get(key), own));
  }
  return [...subtotals.values()];
}

export function join(first: Subtotal | undefined, second: Subtotal): Subtotal {
  if (first === undefined) return second;
  // Of equal amounts the more precise stands, whatever order the database gives them in.
  const extreme = (a: Quantity, b: Quantity, sign: number): Quantity =>
    (a.compare(b) * sign || b.exponent - a.exponent) > 0 ? a : b;
  return {
    group: first.group,
    count: first.count + second.count,
    sum: first.sum.add(second.sum),
    min: extreme(first.min, second.min, -1),
    max: extreme(first.max, second.max, 1),
  };
}

/** A text that two rows share when they agree in `columns`. */
export function keyOf(row: Row, columns: readonly string[]): string {
  return JSON.stringify(
    columns.map((name) => row[name]),
    (_, cell) => (typeof cell === "bigint" ? `${cell}` : cell),
  );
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
  return delegate.groupBy({
    ...args,
    by: columns,
    ...(by.length > 0 && { orderBy: by.map((name) => ({ [name]: "asc" })) }),
  });
}

function amountIn(context: Context, column: DecimalPlacement, group: Row, cell: unknown): Quantity | null {
  const { layout, unit, value } = column;
  const name = unit ? group[unit.name] : layout.unit;
  return inColumn(value.name, () => {
    if (cell !== null) return readAmount(layout, cell, name);
    if (name && ownsItsUnit(context, column)) throw unitWithoutValue(layout);
    return null;
  });
}

/** As Prisma gives a decimal: with no zeros after its last decimal. */
function shortest(amount: Quantity): Quantity {
  const reduced = amount.reduce();
  return reduced.exponent > 0 ? reduced.round(0) : reduced;
}
