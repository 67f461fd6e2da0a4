// Where the database would compute with floats, the rows are locked, and their results computed here and written back.
import { Quantity } from "@qty/core";
import type { Database, FloatArithmetic } from "../../databases/database.js";
import { inChunks, whereKeys } from "../../databases/rows.js";
import { plainText } from "../../mappings/decimal/digits.js";
import { andWhere } from "../guard/shapes.js";
import type { Args, Row } from "../prisma/internals.js";
import type { Session } from "../prisma/session.js";
import { exponentAfter, type Operation, resultOf } from "./operations.js";
import type { Step, Update } from "./updates.js";

export interface Calculation {
  readonly update: Update;
  readonly operations: readonly Operation[];
}

/** The steps for each calculation. It gives undefined if two of them reach one row, whose second value it cannot know. */
export async function computeSteps(
  database: Database,
  session: Session,
  calculations: readonly Calculation[],
): Promise<Step[][] | undefined> {
  const floats = database.floatArithmetic as FloatArithmetic;
  const reached = new Set<string>();
  const plans: Step[][] = [];
  for (const { update, operations } of calculations) {
    const { model } = update;
    const fields = operations.flatMap(({ column: { value, exponent } }) => (exponent ? [value, exponent] : [value]));
    const rows = await floats.lockRows(session, model, update.rows, fields, update.limit);
    for (const row of rows) {
      const key = model.key.map(({ name }) => (row[name] instanceof Date ? row[name].getTime() : String(row[name])));
      for (const { column } of operations) {
        const cell = JSON.stringify([model.name, column.value.name, key]);
        if (reached.has(cell)) return undefined;
        reached.add(cell);
      }
    }
    const steps = stepsOf(update, rows, (row) =>
      Object.assign({}, ...operations.map((operation) => changesOf(database, operation, row))),
    );
    const first = operations[0] as Operation;
    const isLost =
      rows.length === 0 ||
      (floats.readsSnapshots && !update.isMany && !(await stillMatches(session, update, first, rows)));
    // Prisma then does what it does for no match, and cannot compute on a row that turns up meanwhile.
    plans.push(isLost ? [{ only: { [first.column.value.name]: { in: [] } }, data: {} }] : steps);
  }
  return plans;
}

/** Rows that get the same changes share a statement. */
function stepsOf({ model, isMany }: Update, rows: readonly Row[], changesFor: (row: Row) => Args): Step[] {
  const groups = new Map<string, { data: Args; members: Row[] }>();
  for (const row of rows) {
    const data = changesFor(row);
    const key = JSON.stringify(data);
    const group = groups.get(key) ?? { data, members: [] };
    groups.set(key, group);
    group.members.push(row);
  }
  return [...groups.values()].flatMap(({ data, members }) =>
    isMany ? inChunks(members).map((chunk) => ({ only: whereKeys(model, chunk), data })) : [{ data }],
  );
}

/** A value that the database would get right is left to it, so that many rows can share the statement. */
function changesOf(database: Database, operation: Operation, row: Row): Args {
  const { column, operator, operand, keepsExponent } = operation;
  const cell = row[column.value.name];
  if (cell === null) return {};
  const result = resultOf(database, operation, cell);
  const isLeft =
    operator === "add" && database.floatArithmetic?.addsExactly(column, Quantity.of(cell as string), operand, result);
  const changes: Row = isLeft ? {} : { [column.value.name]: plainText(result) };
  if (keepsExponent && column.exponent) {
    const stored = row[column.exponent.name];
    const exponent = exponentAfter(operation, stored === null ? null : Number(stored));
    if (exponent !== null && exponent !== Number(stored)) changes[column.exponent.name] = exponent;
  }
  return changes;
}

/**
 * Prisma finds the row of an `update` by a plain read, and reports success even if the write then misses it. Only a
 * write tests the latest row, so this one sets the value that is there.
 */
async function stillMatches(
  session: Session,
  { model, where }: Update,
  { column }: Operation,
  locked: readonly Row[],
): Promise<boolean> {
  const { name } = column.value;
  const args = { where: andWhere(where, whereKeys(model, locked)), data: { [name]: locked[0]?.[name] } };
  return (await session.on(model, (delegate) => delegate.updateMany(args))).count > 0;
}
