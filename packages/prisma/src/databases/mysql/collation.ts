import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Field, Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { Collation, Collations } from "../database.js";
import { inChunks } from "../rows.js";
import { backQuoted } from "../sql.js";
import { asText, selectColumns, tellsAllTextsApart } from "./catalog.js";

async function findLoose(session: Session, { table }: Model, field: Field): Promise<Collation | undefined> {
  const wanted = field.column.toLowerCase();
  const row = (await selectColumns(session, table)).find(({ name }) => String(name).toLowerCase() === wanted);
  if (row === undefined) {
    const message = `The database has no such column in ${quote(table)}`;
    throw aboutColumn(field.name, new QuantityError("INVALID_OPTION", message));
  }
  const { collation: name, charset } = row as { collation: string | null; charset: string };
  return name === null || tellsAllTextsApart(name) ? undefined : { name, charset };
}

async function weigh(session: Session, { name, charset }: Collation, text: string): Promise<string | undefined> {
  const stored = `CONVERT(? USING ${backQuoted(charset)}) COLLATE ${backQuoted(name)}`;
  const weight = asText(`HEX(WEIGHT_STRING(RTRIM(${stored})))`);
  const [row] = await session.select(`SELECT ${weight} AS weight, ${asText(stored)} AS text`, text, text);
  return row?.text === text ? (row.weight as string) : undefined;
}

async function findOther(session: Session, model: Model, field: Field, texts: string[]): Promise<string | undefined> {
  const column = backQuoted(field.column);
  for (const chunk of inChunks(texts)) {
    const list = chunk.map(() => "?");
    const found = await session.select(
      `SELECT DISTINCT HEX(CONVERT(${column} USING utf8mb4)) AS bytes, ${asText(column)} AS text FROM ${backQuoted(model.table)}
       WHERE ${column} IN (${list}) AND CONVERT(${column} USING utf8mb4) COLLATE utf8mb4_bin NOT IN (${list})`,
      ...chunk,
      ...chunk,
    );
    const other = found.map(({ text }) => text as string).find((text) => !texts.includes(text));
    if (other !== undefined) return other;
  }
  return undefined;
}

export const collations: Collations = {
  cure: "give the column the binary collation utf8mb4_bin, for which $checkQuantities() has the SQL",
  findLoose,
  weigh,
  findOther,
};
