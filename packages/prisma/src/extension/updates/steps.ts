// Where the database would get a value or its precision wrong, the result for each locked row is computed here.
import { plainText } from "@qty/columns/digits";
import { Quantity } from "@qty/core";
import type { Database } from "../../databases/database.js";
import { inChunks, whereKeys } from "../../databases/rows.js";
import type { Where } from "../../mappings/filter.js";
import { isSameUnit, mentions } from "../guard/shapes.js";
import type { Args, Row } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { type Change, fieldsRead, pinnedValue } from "./change.js";
import type { Step } from "./find.js";
import { exponentAfter, isSafeInPlace, type Operation, resultOf } from "./operations.js";

/** False if two changes reach one value, or a key does not find its row. */
export async function canWriteOneByOne(session: Session, locked: ReadonlyMap<Change, Row[]>): Promise<boolean> {
  const reached = new Set<string>();
  for (const [change, rows] of locked) {
    const { model } = change.update;
    if (!(await areFoundByKey(session, change, rows))) return false;
    for (const row of rows) {
      const key = model.key.map(({ name }) => (row[name] instanceof Date ? row[name].getTime() : String(row[name])));
      for (const { column } of change.operations) {
        const cell = JSON.stringify([model.name, column.value.name, key]);
        if (reached.has(cell)) return false;
        reached.add(cell);
      }
    }
  }
  return true;
}

/** A key may come back changed, as a time with microseconds does. */
async function areFoundByKey(session: Session, { update }: Change, rows: readonly Row[]): Promise<boolean> {
  const { model, limit } = update;
  if (!model.key.some(({ type }) => ["DateTime", "Float", "Decimal"].includes(type))) return true;
  const count = (where: Where): Promise<number> => session.on(model, (delegate) => delegate.count({ where }));
  let found = 0;
  for (const chunk of inChunks(rows)) found += await count(whereKeys(model, chunk));
  return found >= Math.min(await count(update.rows()), limit ?? Infinity);
}

/** The steps that make a change on its locked rows. */
export function computeSteps(database: Database, change: Change, locked: readonly Row[], mayGainRows: boolean): Step[] {
  const { update, operations } = change;
  const rows = locked.filter((row) => isInUnit(change, row));
  if (rows.length === 0) {
    const mayAppear = mayGainRows && locked.length === 0;
    if (mayAppear && operations.every((each) => isSafeInPlace(database, each))) return [{ data: {} }];
    // Prisma then does what it does for no match, and cannot write to a row that turns up meanwhile.
    return [{ only: { AND: [{ [(fieldsRead(change)[0] as Field).name]: { in: [] } }] }, data: {} }];
  }
  // An `updateMany` that is nested or has a limit does not test its rows again, so it is kept to those that are locked.
  const testsItsRows = !update.isNested && update.limit === undefined;
  if (operations.length === 0 && (testsItsRows || mayGainRows)) return [{ data: {} }];
  // Rows that get the same changes share a statement.
  const groups = new Map<string, { data: Args; members: Row[] }>();
  for (const row of rows) {
    const data: Args = Object.assign({}, ...operations.map((each) => dataFor(database, each, row)));
    const key = JSON.stringify(data);
    const group = groups.get(key) ?? { data, members: [] };
    groups.set(key, group);
    group.members.push(row);
  }
  // A filter through a relation may read the rows that an earlier step has changed. Where the rows were read as they
  // are now, it has done its work.
  const dropsFilter = !database.locking?.readsSnapshots && mentions(update.where, [...update.model.relations.keys()]);
  return [...groups.values()].flatMap(({ data, members }) =>
    update.isMany
      ? inChunks(members).map((chunk) => ({ [dropsFilter ? "where" : "only"]: whereKeys(update.model, chunk), data }))
      : [{ data }],
  );
}

/** Whether a row is in the unit that the filter asks for. MySQL may have matched an older state of it, or a lookalike. */
function isInUnit({ update, operations }: Change, row: Row): boolean {
  return operations.every(({ column: { unit } }) => {
    const wanted = unit && pinnedValue(update, unit);
    return unit === undefined || wanted === undefined || isSameUnit(row[unit.name], wanted);
  });
}

/**
 * The step for an upsert whose row another writer may yet make. With a filter of plain values it stays the database's
 * own upsert, which does not fail on that row. These values let it write only a row that it gets right.
 */
export function stepForNewRow(database: Database, { operations, sharedUnits }: Change, args: Args): Step | undefined {
  if (database.floatArithmetic || !operations.every((each) => isSafeInPlace(database, each))) return undefined;
  const where = { ...(args.where as Where) };
  const wanted = [
    ...sharedUnits.map(({ unit, assigned }) => [unit.name, assigned] as const),
    ...operations.flatMap(({ column: { exponent }, operand }) =>
      exponent ? [[exponent.name, operand.exponent] as const] : [],
    ),
  ];
  for (const [name, value] of wanted) {
    if ((where[name] ?? value) !== value) return undefined;
    where[name] = value;
  }
  return { where, data: {} };
}

/** A value that the database would get right is left to it, so that many rows can share the statement. */
function dataFor(database: Database, operation: Operation, row: Row): Args {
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
