import type { Digits } from "@qty/columns/digits";

/** A name as PostgreSQL and SQLite quote it. */
export function doubleQuoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A name as MySQL quotes it. */
export function backQuoted(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** A query for a row whose `column` does not fit `digits`. The names are quoted already. */
export function selectExceeding(table: string, column: string, digits: Digits): string {
  const condition =
    digits === "unlimited"
      ? "FALSE"
      : `${column} <> ROUND(${column}, ${digits[1]}) OR ABS(${column}) >= 1${"0".repeat(digits[0] - digits[1])}`;
  return `SELECT 1 AS found FROM ${table} WHERE ${condition} LIMIT 1`;
}
