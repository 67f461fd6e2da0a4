import { randomUUID } from "node:crypto";
import { isFullRun } from "@qty/tooling/sweeps";
import * as orm from "drizzle-orm";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";
import { afterAll, beforeAll, beforeEach, describe, inject } from "vitest";
import { mysqlQuantity, pgQuantity, sqliteQuantity } from "../../src/drizzle/index.js";
import { amountsOf } from "./amounts.js";

const { DATABASE_URL, MYSQL_URL } = process.env;

export const isCandidate = inject("drizzle") === "1.0";
if (isCandidate !== "defineRelations" in orm) throw new Error("The wrong version of Drizzle is loaded");

for (const [variable, server] of Object.entries({ DATABASE_URL: "PostgreSQL", MYSQL_URL: "MariaDB" })) {
  if (!process.env[variable])
    process.stderr.write(`Notice: not testing on a ${server} server, as ${variable} is not set\n`);
}

// Each connects to a place of its own, so that a test touches nothing else on a server.

async function libsql() {
  const client = (await import("@libsql/client")).createClient({ url: ":memory:" });
  const { drizzle } = await import("drizzle-orm/libsql");
  return { client, drizzle, run: (text) => client.execute(text), remove: () => client.close() };
}

let engine = null;

/** Starting PGlite takes seconds, so the suites take turns on one. */
async function pglite() {
  engine ??= new (await import("@electric-sql/pglite")).PGlite();
  const { drizzle } = await import("drizzle-orm/pglite");
  const run = (text) => engine.exec(text);
  return { client: engine, drizzle, run, remove: () => run("DROP SCHEMA public CASCADE; CREATE SCHEMA public") };
}

async function postgresql(name) {
  const client = new (await import("pg")).Pool({ connectionString: DATABASE_URL, options: `-c search_path=${name}` });
  const { drizzle } = await import("drizzle-orm/node-postgres");
  const run = (text) => client.query(text);
  const create = () => run(`CREATE SCHEMA ${name}`);
  return { client, drizzle, run, create, remove: () => run(`DROP SCHEMA ${name} CASCADE`).finally(() => client.end()) };
}

async function mariadb(database) {
  const { createPool } = await import("mysql2/promise");
  const { drizzle } = await import("drizzle-orm/mysql2");
  const server = createPool(MYSQL_URL);
  const client = createPool(Object.assign(new URL(MYSQL_URL), { pathname: database }).href);
  return {
    client,
    drizzle,
    run: (text) => client.query(text),
    create: () => server.query(`CREATE DATABASE ${database}`),
    remove: () => server.query(`DROP DATABASE ${database}`).finally(() => Promise.all([client.end(), server.end()])),
  };
}

const DIALECTS = {
  postgresql: { table: pg.pgTable, int: pg.integer, alias: pg.alias, quantity: pgQuantity, digits: [30, 10] },
  mysql: { table: mysql.mysqlTable, int: mysql.int, alias: mysql.alias, quantity: mysqlQuantity, digits: [30, 10] },
  sqlite: {
    table: sqlite.sqliteTable,
    int: sqlite.integer,
    alias: sqlite.alias,
    quantity: sqliteQuantity,
    digits: [15, 6],
  },
};

const DATABASES = [
  { name: "SQLite", dialect: "sqlite", connect: libsql },
  (isFullRun || !DATABASE_URL) && { name: "PGlite", dialect: "postgresql", connect: pglite },
  DATABASE_URL && { name: "PostgreSQL", dialect: "postgresql", connect: postgresql },
  MYSQL_URL && { name: "MariaDB", dialect: "mysql", connect: mariadb },
].filter(Boolean);

/** A parcel may lie in another, so one table serves for nested relations. */
function relationsOf(parcels) {
  if (isCandidate) {
    const relations = orm.defineRelations({ parcels }, ({ one, many, parcels: { id, outerId } }) => ({
      parcels: { outer: one.parcels({ from: outerId, to: id }), inner: many.parcels({ from: id, to: outerId }) },
    }));
    return { relations };
  }
  const relations = orm.relations(parcels, ({ one, many }) => ({
    outer: one(parcels, { fields: [parcels.outerId], references: [parcels.id], relationName: "nesting" }),
    inner: many(parcels, { relationName: "nesting" }),
  }));
  // MariaDB has no lateral joins, which this mode does without.
  return { schema: { parcels, relations }, mode: "planetscale" };
}

/** Defines a suite on each database of `dialects`. `parcels.weight` has 30 digits, or SQLite's 15. */
export function onEachDatabase(define, dialects = Object.keys(DIALECTS)) {
  const chosen = DATABASES.filter(({ dialect }) => dialects.includes(dialect));
  if (chosen.length === 0) describe.skip(`${dialects}`, () => {});
  describe.each(chosen)("$name", async ({ dialect, connect }) => {
    const { table, int, alias, quantity, digits } = DIALECTS[dialect];
    const { client, drizzle, run, create, remove } = await connect(`qty_test_${randomUUID().replaceAll("-", "")}`);
    const declare = (name, columns) => table(name, { id: int("id"), ...columns });
    const parcels = declare("parcels", {
      outerId: int("outer_id"),
      weight: quantity("weight", { digits, unit: "kg" }),
      price: quantity("price", { digits: [6, 2], unit: "EUR" }),
    });
    const db = drizzle({ client, ...relationsOf(parcels) });

    /** Creates a table with the types and defaults that drizzle-kit would ask its columns for. */
    async function migrate(declared) {
      const [, ...columns] = Object.values(orm.getTableColumns(declared)).map((column) => {
        const fallback = column.default ? ` DEFAULT ${db.dialect.sqlToQuery(column.default).sql}` : "";
        return `${column.name} ${column.getSQLType()}${fallback}`;
      });
      await run(`CREATE TABLE ${orm.getTableName(declared)} (id INTEGER PRIMARY KEY, ${columns})`);
      return declared;
    }
    const createTable = (name, columns) => migrate(declare(name, columns));

    beforeAll(async () => {
      await create?.();
      await migrate(parcels);
    });
    afterAll(() => remove());
    beforeEach(() => run("DELETE FROM parcels"));

    const amounts = amountsOf(digits);
    define({
      ...amounts,
      ...{ dialect, db, run, parcels, createTable, quantity, alias, digits },
      /** Inserts weights in steps, with the ids 0, 1 and so on. */
      insert: (weights) =>
        db
          .insert(parcels)
          .values(weights.map((steps, id) => ({ id, weight: steps === null ? null : amounts.kg(steps) }))),
      /** The text of a column or expression in each row. */
      all: async (value, from = parcels) =>
        (await db.select({ value }).from(from).orderBy(from.id)).map((row) => row.value && `${row.value}`),
      idsWhere: async (condition, from = parcels) =>
        (await db.select({ id: from.id }).from(from).where(condition).orderBy(from.id)).map(({ id }) => id),
    });
  });
}
