import { PGlite } from "@electric-sql/pglite";
import { PrismaPg } from "@prisma/adapter-pg";
import type { Quantity } from "@qty/core";
import { decimalColumn, withQuantities } from "@qty/prisma";
import { PrismaPGlite } from "pglite-prisma-adapter";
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

export interface Store {
  add(line: Line): Promise<void>;
  bill(): Promise<{ lines: Line[]; totals: Quantity[] }>;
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

  return {
    add: async (line) => {
      await db.line.create({
        data: {
          item: line.item,
          ...quantity.data(line.quantity),
          ...price.data(line.price),
          ...amount.data(line.amount),
        },
      });
    },
    bill: async () => ({
      lines: await db.line.findMany({
        select: { item: true, quantity: true, price: true, amount: true },
        orderBy: { id: "asc" },
      }),
      totals: await db.line.sumQuantity("amount"),
    }),
    close: async () => {
      await db.$disconnect();
      await engine?.close();
    },
  };
}
