import type { Row } from "../../extension/prisma/internals.js";
import type { Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { LiveColumn, LiveTable, WantedColumn } from "../database.js";
import { backQuoted, selectExceeding } from "../sql.js";

export const MOST_DIGITS = 65;

const BINARY_TEXT = "CHARACTER SET utf8mb4 COLLATE utf8mb4_bin";

/** A text as every driver adapter can return it from raw SQL. Older ones fail on a binary collation. */
export function asText(expression: string): string {
  return `CONVERT(${expression} USING utf8mb4) COLLATE utf8mb4_general_ci`;
}

export function tellsAllTextsApart(collation: string): boolean {
  return /^utf8mb4_(?:\w+_)?bin$/.test(collation);
}

export function selectColumns(session: Session, table: string): Promise<Row[]> {
  return session.select(
    `SELECT ${asText("COLUMN_NAME")} AS name, ${asText("COLUMN_TYPE")} AS type,
       ${asText("CHARACTER_SET_NAME")} AS charset, ${asText("COLLATION_NAME")} AS collation
     FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = ?`,
    table,
  );
}

export async function describe(session: Session, model: Model): Promise<LiveTable | undefined> {
  const rows = await selectColumns(session, model.table);
  if (rows.length === 0) return undefined;
  const table = backQuoted(model.table);
  const columns = new Map(rows.map((row) => [row.name as string, readColumn(row)]));
  const [created] = await session.select(`SHOW CREATE TABLE ${table}`);
  const definitions = String(Object.values(created ?? {})[1]).split("\n");
  return {
    columns,
    mend: (column, wanted) => {
      const [name, live] = [backQuoted(column), columns.get(column)];
      const type = typeOf(wanted, live);
      if (type === undefined) return undefined;
      if (live === undefined) return `ALTER TABLE ${table} ADD COLUMN ${name} ${type};`;
      // MODIFY drops whatever it does not repeat, such as NOT NULL and a default.
      const start = `  ${name} ${live.type}`;
      const definition = definitions.find((line) => line.startsWith(start))?.slice(start.length) ?? "";
      const rest = definition.replace(/^(?: CHARACTER SET \w+)?(?: COLLATE \w+)?|,$/g, "");
      return `ALTER TABLE ${table} MODIFY ${name} ${type}${rest};`;
    },
    exceeds: async (column, digits) =>
      (await session.select(selectExceeding(table, backQuoted(column), digits))).length > 0,
  };
}

export async function checkSettings(session: Session): Promise<string[]> {
  const [{ mode } = {}] = await session.select(`SELECT ${asText("@@sql_mode")} AS mode`);
  if (/STRICT_/.test(mode as string)) return [];
  return [
    "The server is not in strict mode, so it clips a sum that overflows. Mend it with: SET GLOBAL sql_mode = CONCAT_WS(',', NULLIF(@@GLOBAL.sql_mode, ''), 'STRICT_TRANS_TABLES');",
  ];
}

function readColumn(row: Row): LiveColumn {
  const { type, collation } = row as { type: string; collation: string };
  const decimal = /^decimal\((\d+),(\d+)\)/.exec(type);
  if (decimal) return { type, kind: "decimal", digits: [Number(decimal[1]), Number(decimal[2])] };
  if (type.startsWith("enum")) return { type, kind: "enum" };
  // An exponent is mostly negative.
  if (/^\w*int\b(?!.*unsigned)/.test(type)) return { type, kind: "integer" };
  if (!/^(?:(?:var)?char|\w*text)\b/.test(type)) return { type, kind: "other" };
  return { type, kind: "text", looseCollation: tellsAllTextsApart(collation) ? undefined : collation };
}

function typeOf(wanted: WantedColumn, live: LiveColumn | undefined): string | undefined {
  if (wanted.kind !== "decimal") {
    return wanted.kind === "integer"
      ? "INTEGER"
      : `${live?.kind === "text" ? live.type : "VARCHAR(191)"} ${BINARY_TEXT}`;
  }
  const { digits } = wanted;
  return digits === "unlimited" || digits[0] > MOST_DIGITS ? undefined : `DECIMAL(${digits.join(", ")})`;
}
