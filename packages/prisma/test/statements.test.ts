// What the extension sends to the database, beyond the result.

import { Q } from "@qty/core";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { energy, net, quantities } from "./support/mappings.js";
import { adding, invoice, invoicesIn, listed, priced, refusal } from "./support/rows.js";

onEachDatabase(
  ({ provider, client, queries }) => {
    const db = client.$extends(quantities);

    it("sets one value of a shared unit in one statement, which has the unit in its condition", async () => {
      await db.invoice.create({ data: invoice(1, "100 EUR", "19 EUR") });
      queries.length = 0;
      await db.invoice.update({ where: { id: 1 }, data: net.data(Q("5.00 EUR")) });
      expect(queries).toEqual([expect.stringMatching(/^UPDATE .* WHERE .*currency.* = /)]);
    });

    it.runIf(provider === "postgresql")("adds in one statement where the precision stays", async () => {
      await db.invoice.create({ data: invoice(1, "5.00 EUR") });
      queries.length = 0;
      await db.invoice.update(adding(1, "0.5 EUR"));
      expect(queries).toEqual([expect.stringMatching(/^UPDATE .* WHERE .*netExponent/)]);
      expect(await invoicesIn(client)).toEqual(["5.50 EUR"]);
    });

    it("keeps an update with a limit to the rows that it has checked", async () => {
      // PostgreSQL would take the row that was stored first.
      for (const id of [2, 1]) await db.invoice.create({ data: invoice(id, "100 EUR", "19 EUR") });
      expect(await db.invoice.updateMany({ data: net.data(Q("5 EUR")), limit: 1 })).toEqual({ count: 1 });
      expect(await invoicesIn(client)).toEqual(["5 EUR + 19.00 EUR", "100 EUR + 19.00 EUR"]);
    });

    it("refuses an upsert that adds in another unit", async () => {
      await db.invoice.create({ data: invoice(1, "5 EUR") });
      const { where, data } = adding(1, "1 USD");
      const upsert = db.invoice.upsert({ where, update: data, create: invoice(1, "1 USD") });
      // Where Prisma reads first, it finds no row and tries to create one.
      await expect(upsert).rejects.toMatchObject(
        provider === "postgresql" ? refusal("UNIT_MISMATCH", "another unit") : { code: "P2002" },
      );
      expect(await invoicesIn(client)).toEqual(["5 EUR"]);
    });
  },
  ["postgresql", "sqlite"],
);

onEachDatabase(
  async ({ client, connect, sql }) => {
    await sql(
      'CREATE TRIGGER audit AFTER UPDATE ON "Line" FOR EACH ROW INSERT INTO "Memo" ("energyKwh") VALUES (NEW.id)',
    );
    const enough = energy.where({ gte: Q("1 kWh") });
    const data = energy.decrement(Q("1 kWh"));

    it.each([true, false])("writes each decrement once, with foundRows: %s", async (foundRows) => {
      const db = connect({ driver: { foundRows } }).$extends(quantities);
      await db.line.create({ data: priced("1 EUR", { id: 1, ...energy.data(Q("6 kWh")) }) });
      const calls = [
        (each) => each.line.update({ where: { id: 1, ...enough }, data }),
        (each) => each.line.updateMany({ where: enough, data: { ...data, priceValue: { increment: "0.1" } } }),
      ];
      for (const call of calls) {
        await call(db);
        await db.$transaction(call);
        await db.$transaction([call(db)]);
      }
      expect([await listed(db, "energy"), await client.memo.count()]).toEqual([["0.000 kWh"], 6]);
      await expect(calls[0](db)).rejects.toMatchObject({ code: "P2025" });
    });

    it("adds to no row whose unit has changed since the transaction read", async () => {
      const db = client.$extends(quantities);
      await db.bill.create({ data: { id: 1, invoices: { create: invoice(1, "5 EUR") } } });
      await db.$transaction(async (tx) => {
        await tx.invoice.count();
        await client.invoice.updateMany({ data: net.data(Q("5 JPY")) });
        await tx.bill.update({ where: { id: 1 }, data: { invoices: { updateMany: net.adjust(Q("1 EUR")) } } });
        await expect(tx.invoice.update(adding(1, "1 EUR"))).rejects.toMatchObject({ code: "P2025" });
      });
      expect(await invoicesIn(client)).toEqual(["5 JPY"]);
    });
  },
  ["mysql"],
);
