import type { Row } from "../../extension/prisma/internals.js";
import type { Field, Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { Where } from "../../mappings/filter.js";
import { findRows, inChunks, storedValue } from "../rows.js";
import { backQuoted } from "../sql.js";
import { asText } from "./catalog.js";

/** Prisma has no locking read, and its plain one may give a row as it was when the transaction began. */
export async function lockRows(
  session: Session,
  model: Model,
  where: Where,
  fields: readonly Field[],
  limit?: number,
): Promise<Row[]> {
  const isRow = `(${model.key.map(({ column }) => `${backQuoted(column)} = ?`).join(" AND ")})`;
  const cells = fields.map((field, index) => `${cellOf(field)} AS c${index}`).join(", ");
  const locked: Row[] = [];
  for (const keys of inChunks(await findRows(session, model, where, [], limit))) {
    const values = keys.flatMap((row) => model.key.map((field) => storedValue(field, row[field.name])));
    // Raw results have other types than Prisma's, so a row is known by its place in the list, and not by its key.
    const place = `CASE ${keys.map((_, index) => `WHEN ${isRow} THEN ${index}`).join(" ")} END`;
    const rows = await session.select(
      `SELECT ${place} AS place, ${cells} FROM ${backQuoted(model.table)}
       WHERE ${keys.map(() => isRow).join(" OR ")} FOR UPDATE`,
      ...values,
      ...values,
    );
    for (const row of rows) {
      const latest = Object.fromEntries(fields.map((field, index) => [field.name, memberOf(field, row[`c${index}`])]));
      locked.push({ ...keys[Number(row.place)], ...latest });
    }
  }
  return locked;
}

function cellOf({ column, type, members }: Field): string {
  return type === "String" || members ? asText(backQuoted(column)) : backQuoted(column);
}

/** Raw SQL gives the member of an enum by its name in the database. */
function memberOf({ members }: Field, cell: unknown): unknown {
  return [...(members ?? [])].find(([, stored]) => stored === cell)?.[0] ?? cell;
}
