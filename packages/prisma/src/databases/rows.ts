import type { Row } from "../extension/prisma/internals.js";
import type { Field, Model } from "../extension/prisma/schema.js";
import type { Session } from "../extension/prisma/session.js";
import type { Where } from "../mappings/filter.js";

/** Few enough for the parameters and the depth of an `OR` on every database. */
const ROWS_IN_A_STATEMENT = 200;

/** The keys and `fields` of the rows that meet `where`, in the order of the key, so that all callers lock in one order. */
export function findRows(
  session: Session,
  model: Model,
  where: Where,
  fields: readonly Field[],
  limit?: number,
): Promise<Row[]> {
  const select = Object.fromEntries([...model.key, ...fields].map(({ name }) => [name, true]));
  const orderBy = model.key.map(({ name }) => ({ [name]: "asc" }));
  return session.on(model, (delegate) =>
    delegate.findMany({ where, select, orderBy, ...(limit !== undefined && { take: limit }) }),
  );
}

/** The filter for just these rows, of which there is at least one. */
export function whereKeys({ key }: Model, rows: readonly Row[]): Where {
  const [{ name, type }] = key as [Field];
  // MySQL would compare a list of decimals as floats, and a boolean has no `in`.
  if (key.length === 1 && type !== "Decimal" && type !== "Boolean")
    return { [name]: { in: rows.map((row) => row[name]) } };
  return { OR: rows.map((row) => Object.fromEntries(key.map((field) => [field.name, row[field.name]]))) };
}

export function inChunks<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_IN_A_STATEMENT) }, (_, index) =>
    items.slice(index * ROWS_IN_A_STATEMENT, (index + 1) * ROWS_IN_A_STATEMENT),
  );
}

/** A value as raw SQL needs it: the member of an enum by its name in the database. */
export function storedValue({ members }: Field, value: unknown): unknown {
  return members?.get(value as string) ?? value;
}
