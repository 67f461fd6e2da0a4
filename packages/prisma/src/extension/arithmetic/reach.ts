// Whether the rows that were read are those that the caller's statement would write.

import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { inChunks, whereKeys } from "../../databases/rows.js";
import type { Where } from "../../mappings/filter.js";
import { andWhere, scalarOf } from "../guard/shapes.js";
import type { Row } from "../prisma/internals.js";
import type { Session } from "../prisma/session.js";
import type { Operation } from "./operations.js";
import type { Update } from "./updates.js";

/** A key may come back changed, as a time with microseconds does. */
export async function areFoundByKey(
  session: Session,
  { model, rows: where, limit }: Update,
  rows: readonly Row[],
): Promise<boolean> {
  if (!model.key.some(({ type }) => ["DateTime", "Float", "Decimal"].includes(type))) return true;
  const count = (filter: Where): Promise<number> => session.on(model, (delegate) => delegate.count({ where: filter }));
  let found = 0;
  for (const chunk of inChunks(rows)) found += await count(whereKeys(model, chunk));
  return found >= Math.min(await count(where), limit ?? Infinity);
}

/** The key alone, if the filter gives all of it. */
export function namedRow({ model, where }: Update): Where | undefined {
  const entries = model.key.map(({ name }) => [name, where[name]] as const);
  return entries.every(([, value]) => scalarOf(value) !== undefined) ? Object.fromEntries(entries) : undefined;
}

/**
 * Prisma finds the row of an `update` by a plain read, and reports success even if the write then misses it. Only a
 * write tests the latest row, so this one sets the value that is there.
 */
export async function stillMatches(
  session: Session,
  { model, where }: Update,
  { column }: Operation,
  locked: readonly Row[],
): Promise<boolean> {
  const { name } = column.value;
  const args = { where: andWhere(where, whereKeys(model, locked)), data: { [name]: locked[0]?.[name] } };
  return (await session.on(model, (delegate) => delegate.updateMany(args))).count > 0;
}

/**
 * Refuses if a row has come to match since the transaction first read. It takes a write to count the latest rows, and
 * adding zero to an integer changes none. A model with no integer goes by what the transaction sees.
 */
export async function checkNoneMissed(
  session: Session,
  { model, where, limit }: Update,
  { column }: Operation,
  rows: readonly Row[],
): Promise<void> {
  const integer = [...model.fields.values()].find(({ type }) => type === "Int");
  if (integer === undefined || limit !== undefined) return;
  const data = { [integer.name]: { increment: 0 } };
  const touch = async (filter: Where): Promise<number> =>
    (await session.on(model, (delegate) => delegate.updateMany({ where: filter, data }))).count;
  let missed = await touch(where);
  for (const chunk of inChunks(rows)) missed -= await touch(andWhere(where, whereKeys(model, chunk)));
  if (missed <= 0) return;
  const message =
    "A row has come to match since this transaction first read, and its value cannot be seen; try the transaction again, or run it as ReadCommitted";
  throw aboutColumn(column.value.name, new QuantityError("PRECISION_LOSS", message));
}
