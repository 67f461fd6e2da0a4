// One table is written through @qty/prisma, a bare driver with @qty/sql, and Drizzle. Each must read the others' rows.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Q } from "@qty/core";
import * as prisma from "@qty/prisma";
import * as qty from "@qty/sql";
import { mysqlQuantity, pgQuantity, sqliteQuantity } from "@qty/sql/drizzle";
import { matrix } from "@qty/tooling/sweeps";
import { eq, sql } from "drizzle-orm";
import { int, mysqlTable } from "drizzle-orm/mysql-core";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { integer as sqliteInteger, sqliteTable } from "drizzle-orm/sqlite-core";
import { expect, it, onTestFinished } from "vitest";
import { ROOT, scratchFolder } from "../src/workspace.js";
import { openMariadb, openPostgres } from "./servers.js";

const DATABASES = {
  async sqlite() {
    const url = `file:${join(scratchFolder(), "test.db")}`;
    const db = (await import("drizzle-orm/libsql")).drizzle(url);
    const { PrismaLibSql } = await import("@prisma/adapter-libsql");
    return {
      db,
      adapter: new PrismaLibSql({ url }),
      declare: (options) => sqliteTable("line", { id: sqliteInteger("id"), weight: sqliteQuantity("weight", options) }),
      query: async (statement) => (await db.run(statement)).rows,
      close: () => db.$client.close(),
    };
  },
  async postgresql() {
    const { url, schema, remove } = await openPostgres();
    const db = (await import("drizzle-orm/node-postgres")).drizzle(url);
    const { PrismaPg } = await import("@prisma/adapter-pg");
    return {
      db,
      adapter: new PrismaPg({ connectionString: url }, { schema }),
      declare: (options) => pgTable("line", { id: integer("id"), weight: pgQuantity("weight", options) }),
      query: async (statement) => (await db.execute(statement)).rows,
      close: () => db.$client.end().finally(remove),
    };
  },
  async mysql() {
    const { url, remove } = await openMariadb();
    const db = (await import("drizzle-orm/mysql2")).drizzle(url);
    const { PrismaMariaDb } = await import("@prisma/adapter-mariadb");
    return {
      db,
      adapter: new PrismaMariaDb(url),
      declare: (options) => mysqlTable("line", { id: int("id"), weight: mysqlQuantity("weight", options) }),
      query: async (statement) => (await db.execute(statement))[0],
      close: () => db.$client.promise().end().finally(remove),
    };
  },
};

/** The weights are at their column's scale, and a price has its own precision. */
const LONG = {
  digits: [30, 10],
  weights: ["12345678901234567890.1234567891", "-99999999999999999999.9999999999", "0.0000000001"],
  prices: ["12345678901234567890.1234567891 EUR", "1.50 mW", "42E1 db"],
};
const SHORT = {
  digits: [15, 6],
  weights: ["123456789.012345", "-999999999.999999", "0.000001"],
  prices: ["123456789.012345 EUR", "1.50 mW", "42E1 db"],
};
const NOTE = "-12345678901234567890.12345678901234567890 µg/m³";

async function generateClient(provider, digits) {
  const folder = join(ROOT, "checks/generated/shared-rows", provider);
  const decimal = provider === "sqlite" ? "Decimal?" : `Decimal? @db.Decimal(${digits})`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "schema.prisma"),
    `generator client {\nprovider = "prisma-client"\noutput = "client"\n}\ndatasource db {\nprovider = "${provider}"\n}
    model line {\nid Int @id\nweight ${decimal}\nprice ${decimal}\nunit String?\nexponent Int?\nnote String?\n}\n`,
  );
  const generator = join(ROOT, "tooling/src/prisma-generate.ts");
  execFileSync(process.execPath, ["--import", "tsx", generator, join(folder, "schema.prisma")]);
  return (await import(join(folder, "client/client.ts"))).PrismaClient;
}

const providers = matrix(Object.keys(DATABASES));
if (providers.includes("mysql") && !process.env.MYSQL_URL) {
  process.stderr.write("Notice: not sharing rows on a MariaDB server, as MYSQL_URL is not set\n");
}

it.for(providers)("each package reads the other's rows whole on %s", async (provider, { skip }) => {
  skip(provider === "mysql" && !process.env.MYSQL_URL);
  const { digits, weights, prices } = provider === "sqlite" ? SHORT : LONG;
  const PrismaClient = await generateClient(provider, digits);
  const { db, adapter, declare, query, close } = await DATABASES[provider]();
  const [ofPrisma, ofSql] = [prisma, qty].map(({ decimalColumn, textColumn }) => ({
    mass: decimalColumn("weight", { digits, unit: "kg" }),
    cost: decimalColumn("price", { digits, unitColumn: "unit", exponentColumn: "exponent" }),
    memo: textColumn("note"),
  }));
  const client = new PrismaClient({ adapter }).$extends(prisma.withQuantities({ line: ofPrisma }));
  onTestFinished(() => client.$disconnect().finally(close));
  const line = declare({ digits, unit: "kg" });
  const type = line.weight.getSQLType();
  const text = provider === "mysql" ? "VARCHAR(191) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin" : "TEXT";
  const columns = `id INTEGER PRIMARY KEY, weight ${type}, price ${type}, unit ${text}, exponent INTEGER, note ${text}`;
  await query(sql.raw(`CREATE TABLE line (${columns})`));

  const rowOf = ({ mass, cost, memo }, id, [weight, price, note]) => ({
    id,
    ...mass.data(Q(weight)),
    ...cost.data(Q(price)),
    ...memo.data(Q(note)),
  });
  const written = [];
  for (const [index, weight] of weights.entries()) {
    const texts = [`${weight} kg`, prices[index], NOTE];
    const id = written.length;
    await client.line.create({ data: rowOf(ofPrisma, id, texts) });
    await query(sql`INSERT INTO line VALUES ${Object.values(rowOf(ofSql, id + 1, texts))}`);
    await db.insert(line).values({ id: id + 2, weight: Q(texts[0]) });
    written.push(texts, texts, [texts[0], "null", "null"]);

    const byPrisma = await client.line.findMany({ where: ofPrisma.mass.where(Q(texts[0])), orderBy: { id: "asc" } });
    const byDrizzle = await db
      .select()
      .from(line)
      .where(eq(line.weight, Q(texts[0])))
      .orderBy(line.id);
    for (const found of [byPrisma, byDrizzle]) expect(found.map((row) => row.id)).toEqual([id, id + 1, id + 2]);
  }

  const extended = await client.line.findMany({ orderBy: { id: "asc" } });
  expect(extended.map(({ mass, cost, memo }) => [mass, cost, memo].map(String))).toEqual(written);
  const raw = await query(sql`SELECT * FROM line ORDER BY id`);
  expect(raw.map((row) => Object.values(ofSql).map((mapping) => `${mapping.read(row)}`))).toEqual(written);
  const selected = await db.select().from(line).orderBy(line.id);
  expect(selected.map(({ weight }) => `${weight}`)).toEqual(written.map(([weight]) => weight));
});
