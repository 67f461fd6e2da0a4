import type { Row } from "../../extension/prisma/internals.js";
import type { Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { LiveColumn, LiveTable, WantedColumn } from "../database.js";
import { doubleQuoted } from "../sql.js";

export async function describe(session: Session, model: Model): Promise<LiveTable | undefined> {
  const rows = await session.select(`SELECT name, type, "notnull", dflt_value FROM pragma_table_info(?)`, model.table);
  if (rows.length === 0) return undefined;
  const table = doubleQuoted(model.table);
  const columns = new Map<string, LiveColumn>();
  for (const { name, type } of rows as { name: string; type: string }[]) {
    const kind = kindOf(type);
    const isLoose = kind === "text" && (await ignoresCase(session, table, doubleQuoted(name)));
    columns.set(name, { type, kind, looseCollation: isLoose ? "NOCASE" : undefined });
  }
  return {
    columns,
    mend: (column, wanted) =>
      mend(
        table,
        column,
        wanted,
        rows.find(({ name }) => name === column),
      ),
  };
}

/** By the rules of affinity, as the name of a type means nothing else to SQLite. */
function kindOf(type: string): LiveColumn["kind"] {
  if (/INT/i.test(type)) return "integer";
  if (/CHAR|CLOB|TEXT/i.test(type)) return "text";
  return type === "" || /BLOB/i.test(type) ? "other" : "decimal";
}

/** No pragma gives the collation of a column, but a `UNION` uses it. */
async function ignoresCase(session: Session, table: string, column: string): Promise<boolean> {
  const distinct = await session.select(`SELECT ${column} FROM ${table} WHERE 0 UNION SELECT 'm' UNION SELECT 'M'`);
  return distinct.length < 2;
}

/** SQLite cannot alter a column, so a new one takes its place. */
function mend(table: string, column: string, { kind }: WantedColumn, existing: Row | undefined): string {
  const [name, old] = [doubleQuoted(column), doubleQuoted(`${column}_old`)];
  const add = `ALTER TABLE ${table} ADD COLUMN ${name} ${kind.toUpperCase()}`;
  if (existing === undefined) return `${add};`;
  const isRequired = Number(existing.notnull) === 1;
  // A required column can only be added with a default.
  const fallback = existing.dflt_value ?? (isRequired ? (kind === "text" ? "''" : "0") : null);
  return [
    `ALTER TABLE ${table} RENAME COLUMN ${name} TO ${old};`,
    `${add}${isRequired ? " NOT NULL" : ""}${fallback === null ? "" : ` DEFAULT ${fallback}`};`,
    `UPDATE ${table} SET ${name} = ${old};`,
    `ALTER TABLE ${table} DROP COLUMN ${old};`,
  ].join(" ");
}
