import { type Quantity, sumByUnit } from "@qty/core";
import { inColumn } from "./column.js";
import type { Layout } from "./decimal-options.js";
import { readColumns } from "./decimal-read.js";

interface Group {
  readonly _sum?: object;
  readonly _min?: object;
  readonly _count?: number;
}

/** The public methods of a Prisma model that summing uses. */
export interface Delegate {
  aggregate(args: object): Promise<Group>;
  groupBy(args: object): Promise<Group[]>;
}

/** One exact total for each unit, sorted by unit. */
export async function sumColumn(model: Delegate, layout: Layout, where: unknown, sqlite: boolean): Promise<Quantity[]> {
  const groups = await (sqlite ? countValues : sumValues)(model, layout, where);
  const subtotals = inColumn(layout.valueColumn, () =>
    groups.flatMap(
      (group) => readColumns(layout, { ...group, ...group._sum, ...group._min })?.mul(group._count ?? 1) ?? [],
    ),
  );
  // Another program may have spelled one unit in two ways.
  return sumByUnit(subtotals).sort((a, b) => (a.unit < b.unit ? -1 : 1));
}

/** As in core, a total has the precision of its most precise term. */
async function sumValues(
  model: Delegate,
  { valueColumn, unitColumn, exponentColumn }: Layout,
  where: unknown,
): Promise<Group[]> {
  const args = {
    ...(where !== undefined && { where }),
    _sum: { [valueColumn]: true },
    ...(exponentColumn && { _min: { [exponentColumn]: true } }),
  };
  return unitColumn ? model.groupBy({ ...args, by: [unitColumn] }) : [await model.aggregate(args)];
}

/** SQLite would add floats, so it counts each distinct value, and those are multiplied and added here. */
function countValues(model: Delegate, { columns }: Layout, where: unknown): Promise<Group[]> {
  return model.groupBy({ ...(where !== undefined && { where }), by: columns, _count: true });
}
