import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { PrismaClient as PostgresClient } from "./generated/postgres/client.js";
import { PrismaClient as SqliteClient } from "./generated/sqlite/client.js";

const log = [{ emit: "event", level: "query" }];

/** Migrations need Prisma's schema engine, which is a download, so the tables are made in SQL. */
async function createTables(client, id, prefix = "") {
  await client.$executeRawUnsafe(`CREATE TABLE ${prefix}"Bill" (id ${id})`);
  await client.$executeRawUnsafe(`CREATE TABLE ${prefix}"Line" (
    id ${id}, "billId" INTEGER,
    "priceValue" DECIMAL(18, 6) NOT NULL, "priceUnit" TEXT NOT NULL, "priceExponent" INTEGER NOT NULL,
    "energyKwh" DECIMAL(12, 3), "wideValue" DECIMAL(65, 30), "wideUnit" TEXT, "wideExponent" INTEGER, note TEXT)`);
}

async function pglite() {
  const engine = new PGlite();
  const client = new PostgresClient({ adapter: new PrismaPGlite(engine), log });
  await createTables(client, "SERIAL PRIMARY KEY");
  return { client, table: '"Line"', close: () => client.$disconnect().then(() => engine.close()) };
}

async function sqlite() {
  const folder = mkdtempSync(join(tmpdir(), "qty-"));
  const client = new SqliteClient({ adapter: new PrismaLibSql({ url: `file:${join(folder, "test.db")}` }), log });
  await createTables(client, "INTEGER PRIMARY KEY AUTOINCREMENT");
  return { client, table: '"Line"', close: () => client.$disconnect().then(() => rmSync(folder, { recursive: true })) };
}

/** Works in a schema of its own, so that it touches nothing else on the server. */
async function postgres() {
  const schema = `qty_test_${randomUUID().replaceAll("-", "")}`;
  const client = new PostgresClient({
    adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }, { schema }),
    log,
  });
  await client.$executeRawUnsafe(`CREATE SCHEMA ${schema}`);
  await createTables(client, "SERIAL PRIMARY KEY", `${schema}.`);
  const close = () => client.$executeRawUnsafe(`DROP SCHEMA ${schema} CASCADE`).then(() => client.$disconnect());
  return { client, table: `${schema}."Line"`, close };
}

if (!process.env.DATABASE_URL)
  process.stderr.write("Notice: not testing on a PostgreSQL server, as DATABASE_URL is not set\n");

export const databases = [
  ["PGlite", pglite],
  ["SQLite", sqlite],
  ...(process.env.DATABASE_URL ? [["PostgreSQL", postgres]] : []),
];
