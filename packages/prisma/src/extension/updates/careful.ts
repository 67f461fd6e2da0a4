// Makes an updating call with its rows read first, and locked where the database allows it.
import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import type { Locking } from "../../databases/database.js";
import { findRows } from "../../databases/rows.js";
import type { Where } from "../../mappings/filter.js";
import { andWhere, mentions } from "../guard/shapes.js";
import { prismaCodeOf, type Row } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { type Change, fieldsRead, namedRow } from "./change.js";
import { isEntangled, mayGainRows } from "./entanglement.js";
import { planCall, type Step, type Update } from "./find.js";
import { isSafeInPlace, type Operation, preciseEnough } from "./operations.js";
import { checkKeepsUnit, keepsUnit } from "./shared-unit.js";
import { checkNoneMissed, checkWasWritten } from "./snapshots.js";
import { canWriteOneByOne, computeSteps, stepForNewRow } from "./steps.js";
import type { Send, UpdatingCall } from "./updating-call.js";

const UNREACHABLE =
  "its rows cannot be written one by one, as it reaches one twice or a key does not find its row; update each by a call of its own";
const ENTANGLED = "the same call also changes the rows that it reaches; make it a call of its own, in one transaction";

const AS_GIVEN: Step = { data: {} };

export async function runCarefully(call: UpdatingCall, session: Session, send: Send): Promise<unknown> {
  const { database, configuration } = call.context;
  const keyless = call.changes.find(({ update }) => update.model.key.length === 0)?.update.model;
  if (keyless) {
    throw new QuantityError(
      "INVALID_OPERATION",
      `${keyless.name} has no key by which @qty/prisma can check this update`,
    );
  }
  const locking = configuration.hasInteractiveTransactions ? database.locking : undefined;
  const attempt = (): Promise<unknown> =>
    locking
      ? session.atomically((inner) => runLocked(call, locking, inner, inner === session, send), locking.options)
      : runUnlocked(call, session, send);
  if (call.operation !== "upsert") return attempt();
  // A row that does not exist yet cannot be locked. If another writer makes it meanwhile, the upsert gives null or
  // P2002 and writes nothing. That error may have ended the caller's transaction, and only ours can begin again.
  const first = await attempt().catch((error) =>
    prismaCodeOf(error) === "P2002" && locking && !session.transaction ? null : Promise.reject(error),
  );
  const result = first ?? (locking && (await attempt()));
  if (result === null || result === undefined) throw unmatchedUpsert(call.changes[0]);
  return result;
}

async function runLocked(
  call: UpdatingCall,
  { lockRows, readsSnapshots }: Locking,
  session: Session,
  isCallers: boolean,
  send: Send,
): Promise<unknown> {
  const { context, args, changes, updates } = call;
  const maySeeOldRows = readsSnapshots && isCallers;
  const locked = new Map<Change, Row[]>();
  for (const change of changes) {
    const { update, sharedUnits } = change;
    // The statement tests its whole filter on the latest row, so a row that it names need not have matched before.
    // But a shared unit is checked on each locked row, and one that the filter excludes must not be refused.
    const locksByKey = maySeeOldRows && update.isMany && !update.isNested && sharedUnits.length === 0;
    const where = (locksByKey && namedRow(update)) || update.rows();
    const rows = await lockRows(session, update.model, where, fieldsRead(change), update.limit);
    for (const shared of sharedUnits) checkKeepsUnit(shared, rows);
    locked.set(change, rows);
  }

  const obstacle = isEntangled(changes, updates)
    ? ENTANGLED
    : !(await canWriteOneByOne(session, locked)) && UNREACHABLE;
  if (obstacle) await refuseUnsafe(call, session, obstacle);
  const watched = maySeeOldRows && !obstacle ? [...locked] : [];
  for (const [change, rows] of watched) await checkNoneMissed(session, change, rows);
  const result = await sendSteps(call, session, send, (change) => {
    if (obstacle) return [guarded(change, AS_GIVEN)];
    const rows = locked.get(change) as Row[];
    const isNew = change.update.isUpsert && !change.update.isNested && rows.length === 0;
    const forNewRow = isNew ? stepForNewRow(context.database, change, args) : undefined;
    if (forNewRow) return [forNewRow];
    const steps = computeSteps(context.database, change, rows, mayGainRows(change.update, updates));
    // Nothing else can reach the one row that is locked. A guard might be tested on an older state of it.
    return updates.length === 1 && !change.update.isMany ? steps : steps.map((step) => guarded(change, step));
  });
  for (const [change, rows] of watched) await checkWasWritten(context.database, session, change, rows);

  // The call may itself have linked or changed a row, which its guard then left out.
  for (const change of changes.filter(({ update }) => update.isNested && update.isMany)) {
    for (const shared of change.sharedUnits) {
      const left = failing(change.update, keepsUnit(shared));
      checkKeepsUnit(shared, await findRows(session, change.update.model, left, fieldsRead(change), 1));
    }
  }
  return result;
}

/** If another writer comes between, the guards in the statement still keep a value from changing its unit. */
async function runUnlocked(call: UpdatingCall, session: Session, send: Send): Promise<unknown> {
  const { database, configuration } = call.context;
  for (const change of call.changes.filter(({ sharedUnits }) => sharedUnits.length > 0)) {
    const rows = await findRows(session, change.update.model, change.update.rows(), fieldsRead(change));
    for (const shared of change.sharedUnits) checkKeepsUnit(shared, rows);
  }
  const obstacle = database.locking
    ? "the driver has no interactive transactions"
    : `@qty/prisma is not tested on ${configuration.provider}, and cannot lock its rows`;
  await refuseUnsafe(call, session, `${obstacle}; read the value, and write the result yourself`);
  return sendSteps(call, session, send, (change) => [guarded(change, AS_GIVEN)]);
}

/** Makes the call with other steps in place of each change. One on many rows may then take several statements. */
async function sendSteps(
  { model, operation, args, updates, changes }: UpdatingCall,
  session: Session,
  send: Send,
  stepsOf: (change: Change) => Step[],
): Promise<unknown> {
  const plans = new Map(changes.map((change) => [change.update, stepsOf(change)]));
  const inOrder = updates.values();
  const results: unknown[] = [];
  for (const step of planCall(model, operation, args, () => plans.get(inOrder.next().value as Update))) {
    results.push(await send(step, session));
  }
  if (results.length === 1) return results[0];
  if (Array.isArray(results[0])) return results.flat();
  return { count: (results as { count: number }[]).reduce((total, { count }) => total + count, 0) };
}

async function refuseUnsafe(call: UpdatingCall, session: Session, obstacle: string): Promise<void> {
  const unsafe = await findUnsafe(call, session);
  if (unsafe === undefined) return;
  const message = `The database would not keep the digits or the precision of this update by itself, and ${obstacle}`;
  throw aboutColumn(unsafe.column.value.name, new QuantityError("PRECISION_LOSS", message));
}

/** An operation whose value or precision the database would get wrong. */
export async function findUnsafe({ context, changes }: UpdatingCall, session: Session): Promise<Operation | undefined> {
  for (const { update, operations } of changes) {
    for (const operation of operations) {
      if (!isSafeInPlace(context.database, operation)) return operation;
      const [guard] = preciseEnough(operation);
      if (guard && (await findRows(session, update.model, failing(update, guard), [], 1)).length > 0) return operation;
    }
  }
  return undefined;
}

function failing(update: Update, guard: Where): Where {
  return andWhere(update.rows(), { NOT: [guard] });
}

function guarded({ sharedUnits }: Change, step: Step): Step {
  if (sharedUnits.length === 0 || step.where) return step;
  return { ...step, only: andWhere(step.only, ...sharedUnits.map(keepsUnit)) };
}

function unmatchedUpsert(change: Change): QuantityError {
  const { update, operations, sharedUnits } = change;
  const units = [...operations.flatMap(({ column }) => column.unit ?? []), ...sharedUnits.map(({ unit }) => unit)];
  const unit = units.find(({ name }) => mentions(update.where, [name]));
  const cause = unit ? "is in another unit, or fails another condition of where" : "does not meet the rest of where";
  const message = `The row of this upsert exists, but ${cause}, so nothing was written`;
  const { name } = unit ?? (fieldsRead(change)[0] as Field);
  return aboutColumn(name, new QuantityError(unit ? "UNIT_MISMATCH" : "INVALID_OPERATION", message));
}
