import type { Row } from "../../extension/prisma/internals.js";
import type { Field, Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { Where } from "../../mappings/filter.js";
import { findRows, inChunks, storedValue, whereKeys } from "../rows.js";
import { doubleQuoted } from "../sql.js";
import { selectColumns, tableOf } from "./catalog.js";

/** Prisma has no locking read. Once the rows are locked its plain one gives the latest, and tests the filter again. */
export async function lockRows(
  session: Session,
  model: Model,
  where: Where,
  fields: readonly Field[],
  limit?: number,
): Promise<Row[]> {
  const found = await findRows(session, model, where, [], limit);
  if (found.length === 0) return [];
  const columns = await selectColumns(session, model);
  const types = model.key.map(({ column }) => columns.find(({ name }) => name === column)?.type);
  const key = model.key.map(({ column }) => doubleQuoted(column)).join(", ");
  const locked: Row[] = [];
  for (const rows of inChunks(found)) {
    // Each engine of Prisma types a parameter in its own way, so all go as text.
    const tuples = rows.map(
      (_, row) => `(${types.map((type, index) => `$${row * types.length + index + 1}::text::${type}`)})`,
    );
    await session.select(
      `SELECT 1 AS locked FROM ${tableOf(model, columns)} WHERE (${key}) IN (${tuples}) ORDER BY ${key} FOR NO KEY UPDATE`,
      ...rows.flatMap((row) => model.key.map((field) => textOf(storedValue(field, row[field.name]), field))),
    );
    locked.push(...(await findRows(session, model, { AND: [where, whereKeys(model, rows)] }, fields)));
  }
  return locked;
}

function textOf(value: unknown, { native }: Field): string {
  if (value instanceof Uint8Array)
    return `\\x${Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  if (!(value instanceof Date)) return String(value);
  return value.toISOString().slice(/^Time(?:tz)?$/.test(native?.name ?? "") ? "1970-01-01T".length : 0);
}
