import type { Digits } from "@qty/columns/digits";
import type { Row } from "../../extension/prisma/internals.js";
import type { Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { LiveColumn, LiveTable, WantedColumn } from "../database.js";
import { doubleQuoted, selectExceeding } from "../sql.js";

// The schema may be an option of the driver adapter, which SQL cannot see. So the table is the one that Prisma's query
// has just locked.
const COLUMNS = `
  SELECT n.nspname::text AS "schema", a.attname::text AS "name", t.typtype = 'e' AS "isEnum",
    format_type(COALESCE(NULLIF(t.typbasetype, 0), t.oid), GREATEST(a.atttypmod, t.typtypmod)) AS "type",
    CASE WHEN NOT o.collisdeterministic THEN o.collname::text END AS "looseCollation"
  FROM pg_class c
  JOIN pg_namespace n ON n.oid = c.relnamespace
  JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
  JOIN pg_type t ON t.oid = a.atttypid
  LEFT JOIN pg_collation o ON o.oid = a.attcollation
  WHERE c.relname::text = $1
    AND c.oid IN (SELECT relation FROM pg_locks WHERE pid IS NOT DISTINCT FROM pg_backend_pid() OR pid IS NULL)`;

/** The columns of a table that the session's transaction has read. */
export async function selectColumns(session: Session, { table, schema }: Model): Promise<Row[]> {
  return (await session.select(COLUMNS, table)).filter((row) => schema === undefined || row.schema === schema);
}

export function tableOf({ table }: Model, columns: readonly Row[]): string {
  return `${doubleQuoted(columns[0]?.schema as string)}.${doubleQuoted(table)}`;
}

export async function describe(outer: Session, model: Model): Promise<LiveTable | undefined> {
  const rows = await outer
    .atomically(async (session) => {
      await session.on(model, (delegate) => delegate.count({ where: { OR: [] } }));
      return selectColumns(session, model);
    })
    .catch((error: Error & { code?: unknown }) =>
      error.code === "P2021" || /^relation .* does not exist/.test(error.message) ? [] : Promise.reject(error),
    );
  if (rows.length === 0) return undefined;
  const table = tableOf(model, rows);
  const columns = new Map(rows.map((row) => [row.name as string, readColumn(row)]));
  return {
    columns,
    mend: (column, wanted) => {
      const [name, type] = [doubleQuoted(column), typeOf(wanted)];
      if (!columns.has(column)) return `ALTER TABLE ${table} ADD COLUMN ${name} ${type};`;
      return `ALTER TABLE ${table} ALTER COLUMN ${name} TYPE ${type} USING ${name}::${type};`;
    },
    exceeds: async (column, digits) =>
      (await outer.select(selectExceeding(table, doubleQuoted(column), digits))).length > 0,
  };
}

function readColumn(row: Row): LiveColumn {
  const type = row.type as string;
  const decimal = /^numeric(?:\((\d+),(-?\d+)\))?$/.exec(type);
  if (decimal) {
    const digits: Digits = decimal[1] ? [Number(decimal[1]), Number(decimal[2])] : "unlimited";
    return { type, kind: "decimal", digits };
  }
  if (row.isEnum) return { type, kind: "enum" };
  if (/^(?:smallint|integer|bigint)$/.test(type)) return { type, kind: "integer" };
  const isText = /^(?:text|character(?: varying)?(?:\(\d+\))?)$/.test(type);
  return { type, kind: isText ? "text" : "other", looseCollation: (row.looseCollation as string | null) ?? undefined };
}

function typeOf(wanted: WantedColumn): string {
  if (wanted.kind !== "decimal") return wanted.kind.toUpperCase();
  return wanted.digits === "unlimited" ? "DECIMAL" : `DECIMAL(${wanted.digits.join(", ")})`;
}
