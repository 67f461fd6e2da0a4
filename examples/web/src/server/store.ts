import { PGlite } from "@electric-sql/pglite";
import { PrismaPg } from "@prisma/adapter-pg";
import { decimalColumn, textColumn, withQuantities } from "@qty/prisma";
import { PrismaPGlite } from "pglite-prisma-adapter";
import type { StoredLine } from "../bill.js";
import type { Line } from "../schema.js";
import { PrismaClient } from "./generated/client.js";

const quantity = decimalColumn("quantityValue", {
  digits: [27, 12],
  unitColumn: "quantityUnit",
  exponentColumn: "quantityExponent",
});
const price = decimalColumn("priceValue", {
  digits: [27, 12],
  unitColumn: "priceUnit",
  exponentColumn: "priceExponent",
});
// An amount may never end, as that of a minute at an hourly price does not.
const amount = decimalColumn("amountValue", {
  digits: [65, 30],
  unitColumn: "amountUnit",
  exponentColumn: "amountExponent",
  roundingMode: "halfEven",
});
const weight = textColumn("weight");

export interface Store {
  add(line: Line): Promise<void>;
  /** These two tell whether there was such a line. */
  replace(id: number, line: Line): Promise<boolean>;
  remove(id: number): Promise<boolean>;
  lines(): Promise<StoredLine[]>;
  close(): Promise<void>;
}

/** Opens the server at a `postgresql://` URL, or PGlite in a folder. */
export async function openStore(location: string): Promise<Store> {
  const engine = /^postgres(?:ql)?:/.test(location) ? undefined : new PGlite(location);
  const schema = (engine ? undefined : new URL(location).searchParams.get("schema")) ?? "public";
  if (!/^\w+$/.test(schema)) throw new Error("The schema in DATABASE_URL must be a plain name");
  const adapter = engine ? new PrismaPGlite(engine) : new PrismaPg({ connectionString: location }, { schema });
  const db = new PrismaClient({ adapter }).$extends(withQuantities({ line: { quantity, price, amount } }));

  // An app would use Prisma's migrations. They need an engine that is a download, which this example does without.
  if (schema !== "public") await db.$executeRawUnsafe(`CREATE SCHEMA IF NOT EXISTS "${schema}"`);
  await db.$executeRawUnsafe(`CREATE TABLE IF NOT EXISTS "${schema}".qty_example_line (
    id SERIAL PRIMARY KEY, item TEXT NOT NULL,
    "quantityValue" DECIMAL(27, 12) NOT NULL, "quantityUnit" TEXT NOT NULL, "quantityExponent" INTEGER NOT NULL,
    "priceValue" DECIMAL(27, 12) NOT NULL, "priceUnit" TEXT NOT NULL, "priceExponent" INTEGER NOT NULL,
    "amountValue" DECIMAL(65, 30) NOT NULL, "amountUnit" TEXT NOT NULL, "amountExponent" INTEGER NOT NULL)`);
  await db.$executeRawUnsafe(`ALTER TABLE "${schema}".qty_example_line ADD COLUMN IF NOT EXISTS weight TEXT`);

  const columnsOf = (line: Line) => ({
    item: line.item,
    ...quantity.data(line.quantity),
    ...price.data(line.price),
    ...amount.data(line.amount),
    // Undefined would leave the old weight in place.
    ...weight.data(line.weight ?? null),
  });
  return {
    add: async (line) => {
      await db.line.create({ data: columnsOf(line) });
    },
    replace: async (id, line) => (await db.line.updateMany({ where: { id }, data: columnsOf(line) })).count > 0,
    remove: async (id) => (await db.line.deleteMany({ where: { id } })).count > 0,
    lines: async () => {
      const rows = await db.line.findMany({ orderBy: { id: "asc" } });
      return rows.map((row) => {
        const { id, item, quantity, price, amount } = row;
        return { id, item, quantity, price, amount, weight: weight.read(row) ?? undefined };
      });
    },
    close: async () => {
      await db.$disconnect();
      await engine?.close();
    },
  };
}
