// Where the database would get a value or its precision wrong, the rows are locked, and their results computed here
// and written back.

import { plainText } from "@qty/columns/digits";
import { Quantity } from "@qty/core";
import type { Database, Locking } from "../../databases/database.js";
import { inChunks, whereKeys } from "../../databases/rows.js";
import { mentions } from "../guard/shapes.js";
import type { Args, Row } from "../prisma/internals.js";
import type { Session } from "../prisma/session.js";
import { type Calculation, exponentAfter, isSafeInPlace, type Operation, resultOf } from "./operations.js";
import { areFoundByKey, checkNoneMissed, namedRow, stillMatches } from "./reach.js";
import type { Step, Update } from "./updates.js";

/** The steps for each calculation. It gives undefined if two of them reach one row, or a key does not find its row. */
export async function computeSteps(
  database: Database,
  session: Session,
  isCallers: boolean,
  calculations: readonly Calculation[],
): Promise<Step[][] | undefined> {
  const locking = database.locking as Locking;
  const reached = new Set<string>();
  const plans: Step[][] = [];
  for (const { update, operations } of calculations) {
    const { model } = update;
    const fields = operations.flatMap(({ column: { value, exponent } }) => (exponent ? [value, exponent] : [value]));
    const mayMissRows = locking.readsSnapshots && isCallers && update.isMany && !update.isNested;
    // The statement tests its whole filter on the latest row, so a row that it names need not have matched before.
    const rows = await locking.lockRows(
      session,
      model,
      (mayMissRows && namedRow(update)) || update.rows,
      fields,
      update.limit,
    );
    if (!(await areFoundByKey(session, update, rows))) return undefined;
    if (mayMissRows) await checkNoneMissed(session, update, operations[0] as Operation, rows);
    for (const row of rows) {
      const key = model.key.map(({ name }) => (row[name] instanceof Date ? row[name].getTime() : String(row[name])));
      for (const { column } of operations) {
        const cell = JSON.stringify([model.name, column.value.name, key]);
        if (reached.has(cell)) return undefined;
        reached.add(cell);
      }
    }
    const first = operations[0] as Operation;
    const changesFor = (row: Row): Args =>
      Object.assign({}, ...operations.map((each) => changesOf(database, each, row)));
    const steps = stepsOf(locking, update, rows, changesFor);
    const mayBeStale = locking.readsSnapshots && !update.isMany && rows.length > 0;
    if (mayBeStale ? await stillMatches(session, update, first, rows) : rows.length > 0) plans.push(steps);
    // An earlier part of the same call may yet make or change the row.
    else if (update.isNested && !mayBeStale && operations.every((each) => isSafeInPlace(database, each)))
      plans.push([{ data: {} }]);
    // Prisma then does what it does for no match, and cannot compute on a row that turns up meanwhile.
    else plans.push([{ only: { [first.column.value.name]: { in: [] } }, data: {} }]);
  }
  return plans;
}

/** Rows that get the same changes share a statement. */
function stepsOf(
  { readsSnapshots }: Locking,
  { model, isMany, where }: Update,
  rows: readonly Row[],
  changesFor: (row: Row) => Args,
): Step[] {
  const groups = new Map<string, { data: Args; members: Row[] }>();
  for (const row of rows) {
    const data = changesFor(row);
    const key = JSON.stringify(data);
    const group = groups.get(key) ?? { data, members: [] };
    groups.set(key, group);
    group.members.push(row);
  }
  // A filter through a relation may read the rows that an earlier step has changed. Where the rows were read as they
  // are now, it has done its work.
  const isWholeFilter = !readsSnapshots && mentions(where, [...model.relations.keys()]);
  return [...groups.values()].flatMap(({ data, members }) =>
    isMany ? inChunks(members).map((chunk) => ({ only: whereKeys(model, chunk), isWholeFilter, data })) : [{ data }],
  );
}

/** A value that the database would get right is left to it, so that many rows can share the statement. */
function changesOf(database: Database, operation: Operation, row: Row): Args {
  const { column, operator, operand, keepsExponent } = operation;
  const cell = row[column.value.name];
  if (cell === null) return {};
  const result = resultOf(database, operation, cell);
  const isLeft =
    operator === "add" &&
    (database.floatArithmetic?.addsExactly(column, Quantity.of(cell as string), operand, result) ?? true);
  const changes: Row = isLeft ? {} : { [column.value.name]: plainText(result) };
  if (keepsExponent && column.exponent) {
    const stored = row[column.exponent.name];
    const exponent = exponentAfter(operation, stored === null ? null : Number(stored));
    if (exponent !== null && exponent !== Number(stored)) changes[column.exponent.name] = exponent;
  }
  return changes;
}
