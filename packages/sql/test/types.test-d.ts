// The built declarations are tested, as they must hold on both versions of Drizzle.
import { Q, type Quantity } from "@qty/core";
import { decimalColumn, textColumn } from "@qty/sql";
import { mysqlQuantity, pgQuantity, plus, sqliteQuantity, total } from "@qty/sql/drizzle";
import { eq, gt, type SQL, sql } from "drizzle-orm";
import { mysqlTable } from "drizzle-orm/mysql-core";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { integer, pgTable } from "drizzle-orm/pg-core";
import { sqliteTable } from "drizzle-orm/sqlite-core";
import { expectTypeOf, it } from "vitest";

declare const db: NodePgDatabase;
declare const anyUnit: Quantity;
declare const convert: (quantity: Quantity, unit: string) => Quantity;

const parcels = pgTable("parcels", {
  id: integer("id"),
  weight: pgQuantity("weight", { digits: [30, 10], unit: "kg" }).notNull(),
  price: pgQuantity("price", { digits: [6, 2], unit: "EUR" }).default(Q("0 EUR")),
});

it("types a mapping's unit and columns", () => {
  const weight = decimalColumn("v", { digits: [6, 2], unit: "kg" });
  const price = decimalColumn("v", { digits: [6, 2], unitColumn: "u", exponentColumn: "e" });
  expectTypeOf(weight.read({ v: "1" })).toEqualTypeOf<Quantity<"kg"> | null>();
  expectTypeOf(weight.data(anyUnit)).toEqualTypeOf<{ v: string }>();
  expectTypeOf(price.data(Q("1 EUR"))).toEqualTypeOf<{ v: string; u: string; e: number }>();
  expectTypeOf(textColumn("net weight").data(null)).toEqualTypeOf<{ "net weight": string | null }>();
  decimalColumn("v", { digits: [6, 2], unit: "kg", convert }).data(Q("1 g"));
  const withEnum: { v: string; u: "EUR" | "USD"; e: number } = price.data(Q("1 EUR"));
  // @ts-expect-error another unit
  weight.data(Q("1 g"));
  // @ts-expect-error a column is missing
  price.read({ v: "1", u: "EUR" });
});

it("types a Drizzle column by its unit", () => {
  const options = { digits: [12, 3], unit: "kg" } as const;
  const inMysql = mysqlTable("t", { a: mysqlQuantity("a", options), b: mysqlQuantity("b", options).notNull() });
  const inSqlite = sqliteTable("t", { a: sqliteQuantity("a", options), b: sqliteQuantity("b", options).notNull() });
  type Row = { a: Quantity<"kg"> | null; b: Quantity<"kg"> };
  expectTypeOf(inMysql.$inferSelect).toEqualTypeOf<Row>();
  expectTypeOf(inSqlite.$inferSelect).toEqualTypeOf<Row>();
  expectTypeOf(total(inMysql.a)).toEqualTypeOf<SQL<Quantity<"kg">>>();
  expectTypeOf(plus(inSqlite.b, Q("1 kg"))).toEqualTypeOf<SQL<Quantity<"kg">>>();
  expectTypeOf(parcels.$inferSelect).toEqualTypeOf<{
    id: number | null;
    weight: Quantity<"kg">;
    price: Quantity<"EUR"> | null;
  }>();
  // @ts-expect-error another unit
  pgQuantity("a", options).default(Q("1 lb"));
  // @ts-expect-error there is no such option
  pgQuantity("a", { ...options, roundingMode: "trunc" });
});

it("takes only the column's unit in a query", () => {
  db.insert(parcels).values({ weight: Q("1 kg") });
  db.update(parcels).set({
    weight: plus(parcels.weight, anyUnit),
    price: plus(parcels.price, sql.placeholder("more")),
  });
  eq(parcels.weight, sql.param(sql.placeholder("weight"), parcels.weight));
  // @ts-expect-error another unit
  db.insert(parcels).values({ weight: Q("1 lb") });
  // @ts-expect-error another unit
  gt(parcels.weight, Q("1 lb"));
  // @ts-expect-error another unit
  plus(parcels.weight, Q("1 lb"));
  // @ts-expect-error not a quantity's column
  total(parcels.id);
});

it("types a sum, which is null only if its column may be", async () => {
  const rows = await db.select({ sum: total(parcels.price), more: plus(parcels.price, Q("1 EUR")) }).from(parcels);
  expectTypeOf(rows).toEqualTypeOf<{ sum: Quantity<"EUR">; more: Quantity<"EUR"> | null }[]>();
  const inner = db.select().from(parcels).as("inner");
  expectTypeOf(total(inner.weight)).toEqualTypeOf<SQL<Quantity<"kg">>>();
  gt(total(parcels.weight), Q("1 kg"));
});
