/**
 * Drizzle columns of one unit.
 * @module @qty/sql/drizzle
 */

export type { QuantityOptions } from "./column.js";
export { plus, total } from "./expressions.js";
export { type MySqlQuantityBuilder, mysqlQuantity } from "./mysql.js";
export { type PgQuantityBuilder, pgQuantity } from "./postgresql.js";
export { type SQLiteQuantityBuilder, sqliteQuantity } from "./sqlite.js";
