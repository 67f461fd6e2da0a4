import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, describe, inject } from "vitest";
import { tablesFor } from "./tables.js";
import { HOMES } from "./versions.js";

const home = HOMES[inject("prisma")];
export const load = createRequire(join(home, "package.json"));
const { DATABASE_URL, MYSQL_URL } = process.env;

// Each gives a maker of adapters for a place of its own, so that a test touches nothing else on a server.

let engine = null;

/** Starting PGlite takes seconds, so the suites of a process take turns on one. */
function pglite() {
  engine ??= new (load("@electric-sql/pglite").PGlite)();
  return {
    adapter: () => new (load("pglite-prisma-adapter").PrismaPGlite)(engine),
    remove: () => engine.exec("DROP SCHEMA public CASCADE; CREATE SCHEMA public; RESET ALL"),
  };
}

function sqlite() {
  const folder = mkdtempSync(join(tmpdir(), "qty-"));
  const { PrismaLibSQL, PrismaLibSql = PrismaLibSQL } = load("@prisma/adapter-libsql");
  return {
    adapter: () => new PrismaLibSql({ url: `file:${join(folder, "test.db")}` }),
    remove: () => rmSync(folder, { recursive: true }),
  };
}

async function postgresql(name) {
  const { PrismaPg } = load("@prisma/adapter-pg");
  const server = new PrismaPg({ connectionString: DATABASE_URL });
  await execute(server, `CREATE SCHEMA ${name}`);
  return {
    name,
    adapter: (max = 10, driver = {}) =>
      new PrismaPg({ connectionString: DATABASE_URL, max, ...driver }, { schema: name }),
    // Only the tests' own SQL gets a search path, as an app's would have none.
    adapterForSql: () => new PrismaPg({ connectionString: DATABASE_URL, options: `-c search_path=${name}` }),
    remove: () => execute(server, `DROP SCHEMA ${name} CASCADE`),
  };
}

async function mariadb(database) {
  const { PrismaMariaDb } = load("@prisma/adapter-mariadb");
  const { hostname: host, port, username: user, password } = new URL(MYSQL_URL);
  const server = { host, port: Number(port || 3306), user, password: decodeURIComponent(password), connectionLimit: 1 };
  await execute(new PrismaMariaDb(server), `CREATE DATABASE ${database}`);
  return {
    adapter: (connectionLimit = 10, driver = {}) =>
      new PrismaMariaDb({ ...server, database, connectionLimit, ...driver }),
    remove: () => execute(new PrismaMariaDb(server), `DROP DATABASE ${database}`),
  };
}

async function execute(factory, sql) {
  const connection = await factory.connect();
  await connection.executeRaw({ sql, args: [], argTypes: [] }).finally(() => connection.dispose());
}

const DATABASES = [
  { name: "SQLite", provider: "sqlite", make: sqlite },
  { name: "PGlite", provider: "postgresql", make: pglite },
  ...(DATABASE_URL ? [{ name: "PostgreSQL", provider: "postgresql", make: postgresql }] : []),
  ...(MYSQL_URL ? [{ name: "MariaDB", provider: "mysql", make: mariadb }] : []),
];

/** Defines a suite on each database of `providers`, with tables of its own that are empty before each test. */
export function onEachDatabase(define, providers = ["sqlite", "postgresql", "mysql"]) {
  const chosen = DATABASES.filter(({ provider }) => providers.includes(provider));
  if (chosen.length === 0) describe.skip(`${providers}`, () => {});
  describe.each(chosen)("$name", async ({ name, provider, make }) => {
    const { PrismaClient, Prisma } = await import(join(home, "test/generated", provider, "client.ts"));
    const place = await make(`qty_test_${randomUUID().replaceAll("-", "")}`);
    const clients = [];
    const connect = ({ connections, driver, adapter = place.adapter(connections, driver), ...options } = {}) => {
      clients.push(new PrismaClient({ adapter, log: [{ emit: "event", level: "query" }], ...options }));
      return clients.at(-1);
    };
    const client = connect();
    const queries = [];
    client.$on("query", ({ query }) => queries.push(query));
    const forSql = place.adapterForSql ? connect({ adapter: place.adapterForSql() }) : client;
    const quoted = (sql) => (provider === "mysql" ? sql.replaceAll('"', "`") : sql);
    const sql = (text) => forSql.$executeRawUnsafe(quoted(text));
    for (const statement of tablesFor(provider)) await sql(statement);

    beforeEach(async () => {
      for (const model of ["line", "payment", "invoice", "tag", "bill", "stock", "memo", "parcel"])
        await client[model].deleteMany();
    });
    afterAll(async () => {
      await place.beforeRemoval?.();
      for (const each of clients) await each.$disconnect();
      await place.remove();
    });
    const select = (text) => forSql.$queryRawUnsafe(quoted(text));
    await define({ name, provider, client, connect, PrismaClient, Prisma, place, queries, sql, select });
  });
}

/** Gives the columns the collation that the manual recommends for MySQL. */
export async function makeBinary({ provider, sql }) {
  if (provider !== "mysql") return;
  for (const table of ['"Line"', "invoices"])
    await sql(`ALTER TABLE ${table} CONVERT TO CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`);
}
