import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { energy, net, note, price, quantities, wide } from "./support/mappings.js";
import { adding, invoice, invoicesIn, listed, priced, refusal } from "./support/rows.js";

// No such server runs here. The client speaks to PostgreSQL, and only tells the extension another name.
onEachDatabase(
  ({ client, connect }) => {
    const posingAs = async (provider) => {
      const posing = connect();
      await posing.$connect();
      posing._engineConfig.activeProvider = provider;
      return posing.$extends(quantities);
    };
    const long = Q("12345678901234567.1234567891 m");

    it("refuses on SQL Server what a float would change, and does the rest", async () => {
      const db = await posingAs("sqlserver");
      const named = refusal("PRECISION_LOSS", "not tested on sqlserver");
      await db.line.create({ data: priced("1.50 EUR", { ...energy.data(Q("1 kWh")), ...note.data(long) }) });
      await db.line.updateMany({ data: energy.increment(Q("0.1 kWh")) });
      expect(shown([await listed(db, "energy"), await db.line.sumQuantity("price")])).toEqual([
        ["1.100 kWh"],
        ["1.50 EUR"],
      ]);
      await expect(db.line.updateMany({ data: wide.data(long) })).rejects.toMatchObject(named);
      await expect(db.line.count({ where: wide.where({ gt: long }) })).rejects.toMatchObject(named);
      await expect(db.line.updateMany(price.adjust(Q("1 EUR")))).rejects.toMatchObject(named);
      await client.line.updateMany({ data: wide.data(long) });
      await expect(db.line.findManyQuantities()).rejects.toMatchObject(named);
      await expect(db.line.sumQuantity("wide")).rejects.toMatchObject(named);
    });

    it("refuses on CockroachDB what needs locks, and keeps shared units", async () => {
      const db = await posingAs("cockroachdb");
      await db.invoice.create({ data: invoice(1, "5.0 EUR", "1 EUR") });
      await db.invoice.update(adding(1, "0.5 EUR"));
      await expect(db.invoice.update(adding(1, "0.25 EUR"))).rejects.toMatchObject(
        refusal("PRECISION_LOSS", "cockroachdb"),
      );
      await expect(db.invoice.updateMany({ data: net.data(Q("5 JPY")) })).rejects.toMatchObject(
        refusal("UNIT_MISMATCH"),
      );
      await expect(db.$checkQuantities()).rejects.toMatchObject(refusal("INVALID_OPERATION", "cockroachdb"));
      expect(await invoicesIn(client)).toEqual(["5.5 EUR + 1.00 EUR"]);
    });
  },
  ["postgresql"],
);
