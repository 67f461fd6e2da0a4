// A MySQL transaction reads rows as they were when it first read, but writes them as they are now. So in the caller's
// transaction, the rows that were found and locked need not be those that the statement writes.
import { aboutColumn } from "@qty/columns/column";
import { Quantity, QuantityError } from "@qty/core";
import type { Database } from "../../databases/database.js";
import { inChunks, whereKeys } from "../../databases/rows.js";
import { andWhere } from "../guard/shapes.js";
import type { Row } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { type Change, fieldsRead, isConditional, namedRow } from "./change.js";
import { resultOf } from "./operations.js";

/**
 * Refuses if a row has come to match since the transaction first read. It takes a write to see such a row, and adding
 * zero to an integer does it no harm. A model with no integer goes by what the transaction sees.
 */
export async function checkNoneMissed(session: Session, change: Change, locked: readonly Row[]): Promise<void> {
  const { update, operations } = change;
  const { model, isMany, isNested, limit } = update;
  const integer = [...model.fields.values()].find(({ type }) => type === "Int");
  const isRewritten = operations.length > 0 || locked.length === 0;
  if (!integer || !isRewritten || !isMany || isNested || limit !== undefined) return;
  if (locked.length > 0 && namedRow(update)) return;
  const where = andWhere(update.where, { NOT: inChunks(locked).map((chunk) => whereKeys(model, chunk)) });
  const data = { [integer.name]: { increment: 0 } };
  if ((await session.on(model, (delegate) => delegate.updateMany({ where, data }))).count === 0) return;
  const message =
    "A row has come to match since this transaction first read, and its value cannot be seen; try the transaction again, or run it as ReadCommitted";
  const { name } = fieldsRead(change)[0] as Field;
  throw aboutColumn(name, new QuantityError("PRECISION_LOSS", message));
}

/** Prisma reports success for an `update` whose row matched only as it was. This gives that its P2025. */
export async function checkWasWritten(
  database: Database,
  session: Session,
  { update, operations }: Change,
  [before]: readonly Row[],
): Promise<void> {
  if (before === undefined || update.isMany || !isConditional(update)) return;
  const amountIn = (row: Row, name: string): Quantity => Quantity.of(row[name] as string);
  const moving = operations.find((operation) => {
    const { name } = operation.column.value;
    return before[name] !== null && !resultOf(database, operation, before[name]).equals(amountIn(before, name));
  });
  if (moving === undefined) return;
  const { model } = update;
  const { value } = moving.column;
  const [after] = (await database.locking?.lockRows(session, model, whereKeys(model, [before]), [value])) ?? [];
  if (after === undefined || !amountIn(after, value.name).equals(amountIn(before, value.name))) return;
  await session.on(model, (delegate) => delegate.findFirstOrThrow({ where: { OR: [] } }));
}
