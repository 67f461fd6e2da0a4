import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { eq, sql } from "drizzle-orm";
import { mysqlTable } from "drizzle-orm/mysql-core";
import { pgTable } from "drizzle-orm/pg-core";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import { expect, it } from "vitest";
import { mysqlQuantity, pgQuantity, sqliteQuantity } from "../src/drizzle/index.js";
import { decimalColumn } from "../src/index.js";
import { refusal } from "./support/amounts.js";
import { onEachDatabase } from "./support/databases.js";

it("has the column types of Prisma's migrations", () => {
  const options = { digits: [30, 10], unit: "kg" };
  const tables = [
    pgTable("t", { v: pgQuantity("v", options) }),
    mysqlTable("t", { v: mysqlQuantity("v", options) }),
    sqliteTable("t", { v: sqliteQuantity("v", options) }),
  ];
  expect(tables.map(({ v }) => v.getSQLType())).toEqual(["numeric(30, 10)", "decimal(30,10)", "decimal"]);
});

it.each([pgQuantity, mysqlQuantity, sqliteQuantity])("%o takes a name, digits and a unit, and nothing else", (make) => {
  const good = { digits: [6, 2], unit: "kg" };
  const calls = [
    ["v"],
    [good],
    ["", good],
    ["v", { unit: "kg" }],
    ["v", { digits: [6, 2] }],
    ...["unlimited", [2, 6], [1001, 0], ["6", 2], [6, "2) --"]].map((digits) => ["v", { ...good, digits }]),
    ...[{ roundingMode: "trunc" }, { exponentColumn: "e" }, { unitColumn: "u" }].map((more) => [
      "v",
      { ...good, ...more },
    ]),
  ];
  expect(calls.map((args) => codeOf(() => make(...args)))).toEqual(calls.map(() => "INVALID_OPTION"));
  expect(codeOf(() => make("v", good).default(Q("1 lb")))).toBe("UNIT_MISMATCH");
});

it("refuses more digits than MySQL has", () => {
  expect(codeOf(() => mysqlQuantity("v", { digits: [66, 0], unit: "kg" }))).toBe("INVALID_OPTION");
});

onEachDatabase(({ dialect, db, run, parcels, createTable, quantity, alias, digits, ...rest }) => {
  const { insert, all, idsWhere, kg, text, long, largest, sample } = rest;

  it("reads back every digit, and NULL", async () => {
    const weights = [0n, 1n, -1n, long, largest, -largest, ...sample(300)];
    await insert([...weights, null]);
    expect(await all(parcels.weight)).toEqual([...weights.map(text), null]);
  });

  it("reads a value at the column's scale, however it was written", async () => {
    const prices = ["1.5 EUR", "42E1 EUR", `2.${"0".repeat(100)} EUR`];
    await db.insert(parcels).values(prices.map((price, id) => ({ id, price: Q(price) })));
    expect(await all(parcels.price)).toEqual(["1.50 EUR", "420.00 EUR", "2.00 EUR"]);
  });

  it.each([
    [Q("1 USD"), "UNIT_MISMATCH"],
    [Q("1.005 EUR"), "PRECISION_LOSS"],
    [Q("-10000 EUR"), "OUT_OF_RANGE"],
    ["1 EUR", "INVALID_OPERATION"],
    [1, "INVALID_OPERATION"],
  ])("refuses to store %s", async (price, code) => {
    await insert([0n]);
    const prepared = db
      .insert(parcels)
      .values({ id: 1, price: sql.placeholder("price") })
      .prepare("refused");
    expect(await refusal(() => db.insert(parcels).values({ id: 1, price }))).toBe(code);
    expect(await refusal(() => db.update(parcels).set({ price }))).toBe(code);
    expect(await refusal(() => prepared.execute({ price }))).toBe(code);
    expect(await all(parcels.price)).toEqual([null]);
  });

  it("names the column, and advises no option that it lacks", () => {
    expect(() =>
      db
        .update(parcels)
        .set({ price: Q("1.005 EUR") })
        .toSQL(),
    ).toThrow(/"price".*2 decimals; round it$/);
  });

  it("fills the placeholders of an insert and an update", async () => {
    const weight = sql.placeholder("weight");
    const add = db
      .insert(parcels)
      .values({ id: sql.placeholder("id"), weight })
      .prepare("add");
    await add.execute({ id: 0, weight: kg(long) });
    await add.execute({ id: 1, weight: null });
    await add.execute({ id: 2, weight: kg(0n) });
    await db
      .update(parcels)
      .set({ weight })
      .where(eq(parcels.id, 2))
      .prepare("change")
      .execute({ weight: kg(-long) });
    expect(await all(parcels.weight)).toEqual([text(long), null, text(-long)]);
  });

  it("returns what it wrote", async () => {
    const weight = quantity("weight", { digits, unit: "kg" }).$defaultFn(() => kg(long));
    const keyed = await createTable("keyed", { weight: weight.primaryKey() });
    const query = db.insert(keyed).values({ id: 1 });
    const [row] = await (dialect === "mysql" ? query.$returningId() : query.returning());
    expect([`${row.weight}`, ...(await all(keyed.weight, keyed))]).toEqual([text(long), text(long)]);
  });

  it("has defaults that a migration can hold, and that a filter finds", async () => {
    // SQLite reads the first of these as the float beside the nearest one.
    const values = ["843.025824 kg", "-1200.000000 kg", "0.000000 kg"];
    const column = (value, index) => [
      `v${index}`,
      quantity(`v${index}`, { digits: [12, 6], unit: "kg" }).default(Q(value)),
    ];
    const table = await createTable("defaults", Object.fromEntries(values.map(column)));
    await db.insert(table).values({ id: 0 });
    await run("INSERT INTO defaults (id) VALUES (1)");
    for (const [index, value] of values.entries()) {
      expect(await all(table[`v${index}`], table)).toEqual([value, value]);
      expect(await idsWhere(eq(table[`v${index}`], Q(value)), table)).toEqual([0, 1]);
    }
  });

  it("reads through an alias, a join, a subquery and a union", async () => {
    await insert([long, long + 1n]);
    await db.update(parcels).set({ outerId: 1 }).where(eq(parcels.id, 0));
    const outer = alias(parcels, "outer");
    const joined = db.select({ weight: outer.weight }).from(parcels).leftJoin(outer, eq(parcels.outerId, outer.id));
    expect(shown(await joined.orderBy(parcels.id))).toEqual([{ weight: text(long + 1n) }, { weight: null }]);
    const inner = db.select().from(parcels).as("inner");
    expect(await all(inner.weight, inner)).toEqual([text(long), text(long + 1n)]);
    const weights = () => db.select({ weight: parcels.weight }).from(parcels);
    expect((await weights().union(weights())).map(({ weight }) => `${weight}`).sort()).toEqual([
      text(long),
      text(long + 1n),
    ]);
  });
});

onEachDatabase(
  ({ db, run, parcels, createTable, quantity, all }) => {
    it("keeps 15 digits in a longer column, and refuses a longer value", async () => {
      const wide = await createTable("wide", { weight: quantity("weight", { digits: [30, 10], unit: "kg" }) });
      await db.insert(wide).values({ id: 0, weight: Q("1234567890123.45 kg") });
      for (const weight of [Q("12345678901234567890.0123456789 kg"), Q("123456.0123456789 kg")]) {
        expect(await refusal(() => db.insert(wide).values({ id: 1, weight }))).toBe("PRECISION_LOSS");
        expect(codeOf(() => quantity("v", { digits: [30, 10], unit: "kg" }).default(weight))).toBe("PRECISION_LOSS");
      }
      expect(await all(wide.weight, wide)).toEqual(["1234567890123.4500000000 kg"]);
    });

    it("reads past the noise of floats that another program added, and keeps real digits", async () => {
      await run("INSERT INTO parcels (id, price) VALUES (0, 0.1 + 0.2), (1, 1.005)");
      expect(await all(parcels.price)).toEqual(["0.30 EUR", "1.005 EUR"]);
    });

    it("reads a text that SQLite has stored one bit off", async () => {
      await run("INSERT INTO parcels (id, weight) VALUES (0, '798855099.793513')");
      const [row] = (await run("SELECT weight FROM parcels")).rows;
      expect(`${decimalColumn("weight", { digits: [15, 6], unit: "kg" }).read(row)}`).toBe("798855099.793513 kg");
      expect(await all(parcels.weight)).toEqual(["798855099.793513 kg"]);
    });
  },
  ["sqlite"],
);
