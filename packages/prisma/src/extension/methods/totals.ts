import { type Quantity, QuantityError } from "@qty/core";
import { checkChoice, checkOptions, quote } from "@qty/core/toolkit";
import type { Where } from "../../mappings/filter.js";
import { type Context, fieldsOf } from "../context.js";
import { type DecimalPlacement, isDecimal } from "../placement.js";
import type { Delegate, Row } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import { findSubtotals, join, keyOf, type Subtotal, type SubtotalQuery } from "./subtotals.js";

interface TotalArgs {
  readonly by?: string | readonly string[];
  readonly where?: Where;
}

const FIGURES = ["count", "sum", "min", "max", "mean"];

// In both methods `this` is the model of the client or of the transaction that the call was made on.

export function sumMethod(context: Context, model: Model): (field: string, args?: TotalArgs) => Promise<Quantity[]> {
  return async function (this: Delegate, field, args = {}) {
    checkOptions(args, ["where"]);
    const query = { by: [], where: args.where, needsRange: false };
    return (await findTotals(context, this, columnOf(context, model, field), query)).map(({ sum }) => sum);
  };
}

export function groupMethod(context: Context, model: Model): (field: string, args?: TotalArgs) => Promise<Row[]> {
  return async function (this: Delegate, field, args = {}) {
    checkOptions(args, ["by", "where"]);
    const by = [...new Set([args.by ?? []].flat())].map((name) => checkGroupColumn(model, name));
    const query = { by, where: args.where, needsRange: true };
    const totals = await findTotals(context, this, columnOf(context, model, field), query);
    return totals.map(({ group, count, sum, min, max }) => {
      const row: Row = {};
      for (const name of by) row[name] = group[name];
      row.count = count;
      row.sum = sum;
      row.min = min;
      row.max = max;
      row.mean = sum.div(count);
      return row;
    });
  };
}

function columnOf(context: Context, model: Model, field: string): DecimalPlacement {
  const columns = [...fieldsOf(context, model).values()].filter(isDecimal);
  const names = columns.map(({ name }) => name);
  return columns[names.indexOf(checkChoice("decimal field", field, names))] as DecimalPlacement;
}

function checkGroupColumn({ fields, relations }: Model, name: string): string {
  checkChoice(
    "column",
    name,
    [...fields.keys()].filter((field) => !relations.has(field)),
  );
  if (!FIGURES.includes(name)) return name;
  throw new QuantityError("INVALID_OPTION", `Cannot group by ${quote(name)}, as each row has a figure of that name`);
}

/** One total for each group and unit, in the order of the groups and then of the units. */
async function findTotals(
  context: Context,
  delegate: Delegate,
  column: DecimalPlacement,
  query: SubtotalQuery,
): Promise<Subtotal[]> {
  const groups = new Map<string, Subtotal[]>();
  let first: Row | undefined;
  for (const subtotal of await findSubtotals(context, delegate, column, query)) {
    const { group } = subtotal;
    const mayBeSame = context.collations && first && differOnlyInSpelling(first, group, query.by);
    if (!mayBeSame || !(await isOneGroup(delegate, first as Row, group, query.by))) first = group;
    const key = keyOf(first as Row, query.by);
    const own = groups.get(key);
    if (own) own.push(subtotal);
    else groups.set(key, [subtotal]);
  }
  const totals: Subtotal[] = [];
  for (const own of groups.values()) {
    // Another program may have spelled one unit in two ways, so the unit is taken from the quantity.
    own.sort((a, b) => (a.sum.unit < b.sum.unit ? -1 : 1));
    for (const [index, subtotal] of own.entries()) {
      totals.push(own[index - 1]?.sum.unit === subtotal.sum.unit ? join(totals.pop(), subtotal) : subtotal);
    }
  }
  return totals;
}

function differOnlyInSpelling(a: Row, b: Row, by: readonly string[]): boolean {
  const loosely = (text: string, other: unknown): boolean =>
    typeof other === "string" && text.trimEnd().localeCompare(other.trimEnd(), "en", { sensitivity: "base" }) === 0;
  const differing = by.filter((name) => keyOf(a, [name]) !== keyOf(b, [name]));
  return differing.length > 0 && differing.every((name) => typeof a[name] === "string" && loosely(a[name], b[name]));
}

/** A collation may take `Acme` and `ACME` for one group, and name each of its subtotals by another of them. */
async function isOneGroup(delegate: Delegate, a: Row, b: Row, by: readonly string[]): Promise<boolean> {
  const texts = by.filter((name) => typeof a[name] === "string");
  const AND = [a, b].flatMap((row) => texts.map((name) => ({ [name]: row[name] })));
  return (await delegate.count({ where: { AND } })) > 0;
}
