import { randomUUID } from "node:crypto";
import { PGlite } from "@electric-sql/pglite";
import { PrismaPg } from "@prisma/adapter-pg";
import { Q } from "@qty/core";
import { decimalColumn, withQuantities } from "@qty/prisma";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { PrismaClient } from "./generated/client.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { race, type Task, type Times } from "./timing.js";

/** A turn is five queries at least, and some take a quarter of a second. */
const raceQueries = (tasks: Record<string, Task>): Promise<Times> => race(tasks, 5);

const price = decimalColumn("priceValue", {
  digits: [18, 6],
  unitColumn: "priceUnit",
  exponentColumn: "priceExponent",
});

const net = decimalColumn("net", { digits: [12, 2], unitColumn: "currency" });
const tax = decimalColumn("tax", { digits: [12, 2], unitColumn: "currency" });

/** Runs on the server at `DATABASE_URL`, in a schema of its own, and otherwise on PGlite. */
export async function benchDatabase(): Promise<void> {
  const connectionString = process.env.DATABASE_URL;
  const schema = connectionString ? `qty_bench_${randomUUID().replaceAll("-", "")}` : "public";
  const engine = connectionString ? undefined : new PGlite();
  const client = new PrismaClient({
    adapter: engine ? new PrismaPGlite(engine) : new PrismaPg({ connectionString }, { schema }),
  });
  await client.$executeRawUnsafe(`CREATE SCHEMA IF NOT EXISTS ${schema}`);
  try {
    await compareQueries(client, schema, engine ? "PGlite" : "PostgreSQL");
  } finally {
    await client.$executeRawUnsafe(`DROP SCHEMA ${schema} CASCADE`);
    await client.$disconnect();
    await engine?.close();
  }
}

async function compareQueries(client: PrismaClient, schema: string, name: string): Promise<void> {
  const [table, invoices] = [`${schema}."Line"`, `${schema}."Invoice"`];
  await client.$executeRawUnsafe(`CREATE TABLE ${table} AS
    SELECT id, id / 1000 AS "billId", ((id::bigint * 7919 % 1000000) / 100.0)::decimal(18, 6) AS "priceValue",
      (ARRAY['EUR', 'USD', 'DKK', 'EUR/kWh'])[id % 4 + 1] AS "priceUnit", -2 AS "priceExponent"
    FROM generate_series(1, 1000000) AS id`);
  await client.$executeRawUnsafe(`ALTER TABLE ${table} ADD PRIMARY KEY (id)`);
  await client.$executeRawUnsafe(`VACUUM ANALYZE ${table}`);
  await client.$executeRawUnsafe(`CREATE TABLE ${invoices} AS
    SELECT id, 100::decimal(12, 2) AS net, 19::decimal(12, 2) AS tax, 'EUR' AS currency FROM generate_series(1, 1000) AS id`);
  await client.$executeRawUnsafe(`ALTER TABLE ${invoices} ADD PRIMARY KEY (id)`);
  const db = client.$extends(withQuantities({ line: { price }, invoice: { net, tax } }));

  const byHand = `SELECT "priceUnit", SUM("priceValue"), MIN("priceExponent") FROM ${table} GROUP BY "priceUnit"`;
  const sums = await raceQueries({
    "with Qty": { run: () => db.line.sumQuantity("price"), count: 1 },
    without: { run: async () => client.$queryRawUnsafe(byHand), count: 1 },
  });
  const groupsByHand = `SELECT "billId", "priceUnit", COUNT(*), SUM("priceValue"), MIN("priceValue"), MAX("priceValue"),
    MIN("priceExponent") FROM ${table} GROUP BY "billId", "priceUnit" ORDER BY "billId"`;
  const groups = await raceQueries({
    "with Qty": { run: () => db.line.groupQuantity("price", { by: "billId" }), count: 1 },
    without: { run: async () => client.$queryRawUnsafe(groupsByHand), count: 1 },
  });
  // The field of `findMany` is computed on first use, so every row's is read.
  const page = { take: 10_000, orderBy: { id: "asc" } } as const;
  const reads = await raceQueries({
    "with Qty": { run: async () => (await db.line.findManyQuantities(page)).map((line) => line.price), count: 1 },
    without: { run: async () => (await client.line.findMany(page)).map((line) => line.priceValue), count: 1 },
    "the extension's findMany": { run: async () => (await db.line.findMany(page)).map((line) => line.price), count: 1 },
  });
  const one = { where: { id: 1 } };
  const lookups = await raceQueries({
    "with Qty": { run: async () => (await db.line.findUnique(one))?.price, count: 1 },
    without: { run: async () => (await client.line.findUnique(one))?.priceValue, count: 1 },
  });
  const { where, data } = price.adjust(Q("0.01 DKK"));
  const adjustment = { where: { id: 2, ...where }, data };
  const updates = await raceQueries({
    "with Qty": { run: async () => db.line.updateMany(adjustment), count: 1 },
    without: { run: async () => client.line.updateMany(adjustment), count: 1 },
  });
  const setting = { where: { id: 1 }, data: tax.data(Q("7.00 EUR")) };
  const settings = await race({
    "with Qty": { run: async () => (await db.invoice.update(setting)).tax, count: 1 },
    without: { run: async () => (await client.invoice.update(setting)).tax, count: 1 },
  });
  printTimes(
    `${name}, ms`,
    {
      "sumQuantity of a million rows": sums,
      "groupQuantity of a million rows": groups,
      "findManyQuantities of 10,000 rows": reads,
      findUnique: lookups,
      "adjust of one row": updates,
      "setting one value of a shared unit": settings,
    },
    1e6,
  );
  printRatios("Time with Qty", [
    {
      label: "sumQuantity, against hand-written SQL",
      value: ratio(sums, "with Qty", "without"),
      target: "at most 1.2x",
    },
    {
      label: "groupQuantity, against hand-written SQL",
      value: ratio(groups, "with Qty", "without"),
      target: "at most 1.2x",
    },
    {
      label: "findManyQuantities, against the plain client",
      value: ratio(reads, "with Qty", "without"),
      target: "at most 1.8x",
    },
    {
      label: "findMany, against the plain client",
      value: ratio(reads, "the extension's findMany", "without"),
      target: "",
    },
    {
      label: "setting one value of a shared unit, against a plain update",
      value: ratio(settings, "with Qty", "without"),
      target: "at most 1.5x",
    },
  ]);
}
