import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { makeBinary, onEachDatabase } from "./support/databases.js";
import { net, note, price, quantities } from "./support/mappings.js";
import { invoice, invoicesIn, listed, priced, refusal } from "./support/rows.js";

onEachDatabase(
  (database) => {
    const { client, connect } = database;
    const confused = refusal("AMBIGUOUS", /priceUnit.*utf8mb4_unicode_ci.*utf8mb4_bin/);

    it.each([
      ["mW", "MW"],
      ["m2", "m²"],
      ["µg", "μg"],
      ["e", "é"],
    ])("refuses to total or filter a column that holds %s and %s", async (a, b) => {
      await client.line.createMany({ data: [priced(`5 ${a}`), priced(`2 ${b}`), priced("1 EUR")] });
      const db = client.$extends(quantities);
      await expect(db.line.sumQuantity("price")).rejects.toMatchObject(confused);
      await expect(db.line.groupQuantity("price", { by: "item" })).rejects.toMatchObject(confused);
      await expect(db.line.deleteMany({ where: price.where({ gt: Q(`0 ${b}`) }) })).rejects.toMatchObject(confused);
      await expect(db.line.updateMany(price.adjust(Q(`1 ${a}`)))).rejects.toMatchObject(confused);
      expect(await listed(db, "price")).toEqual([`5 ${a}`, `2 ${b}`, "1 EUR"]);
      expect(shown(await db.line.sumQuantity("price", { where: price.where(Q("1 EUR")) }))).toEqual(["1 EUR"]);
    });

    it("refuses a call that would bring the second unit, until the first is gone", async () => {
      const db = client.$extends(quantities);
      await expect(db.line.createMany({ data: [priced("5 mW"), priced("2 MW")] })).rejects.toMatchObject(confused);
      await db.line.create({ data: priced("5 mW") });
      await expect(db.bill.create({ data: { lines: { create: priced("2 MW") } } })).rejects.toMatchObject(confused);
      await expect(db.line.count({ where: { AND: price.conditions({ not: Q("5 MW") }) } })).rejects.toMatchObject(
        confused,
      );
      await db.line.deleteMany();
      await db.line.create({ data: priced("2 MW") });
      expect(await listed(db, "price")).toEqual(["2 MW"]);
    });

    it("does not mix the units that two instances of an app wrote", async () => {
      const [first, second] = [client.$extends(quantities), connect().$extends(quantities)];
      await first.line.create({ data: priced("5 mW", { id: 1 }) });
      expect(shown(await first.line.sumQuantity("price"))).toEqual(["5 mW"]);
      // In a transaction, the write does not search the column.
      await second.$transaction((tx) => tx.line.create({ data: priced("2 MW", { id: 2 }) }));
      for (const db of [first, second]) {
        await expect(db.line.sumQuantity("price")).rejects.toMatchObject(confused);
        await expect(db.line.count({ where: price.where({ in: [Q("2 mW"), Q("5 MW")] }) })).rejects.toMatchObject(
          confused,
        );
        await expect(db.$transaction([db.line.updateMany(price.adjust(Q("1 mW")))])).rejects.toMatchObject(confused);
      }
      const { where, data } = price.adjust(Q("1 mW"));
      await first.line.update({ where: { id: 1, ...where }, data });
      await expect(first.line.update({ where: { id: 2, ...where }, data })).rejects.toMatchObject(confused);
      expect(await listed(first, "price")).toEqual(["6 mW", "2 MW"]);
    });

    it("finds a lookalike of a currency behind any number of rows, and through a relation", async () => {
      await client.bill.createMany({ data: [{ id: 1 }, { id: 2 }] });
      await client.line.createMany({ data: Array(1100).fill(priced("1 CUP", { billId: 1 })) });
      await client.line.create({ data: priced("1 cup", { billId: 2 }) });
      const db = client.$extends(quantities);
      const where = price.where({ gt: Q("0 CUP") });
      const addTo = (id) =>
        db.bill.update({ where: { id }, data: { lines: { updateMany: price.adjust(Q("1 CUP")) } } });
      for (const call of [db.line.count({ where }), db.line.deleteMany({ where }), addTo(2)]) {
        await expect(call).rejects.toMatchObject(confused);
      }
      await expect(db.bill.count({ where: { lines: { none: where } } })).rejects.toMatchObject(confused);
      await addTo(1);
      expect(await client.line.count({ where: { priceValue: 2 } })).toBe(1100);
    });

    it("does not take a lookalike for the unit that two values share", async () => {
      await client.invoice.create({ data: invoice(1, "5 CUP", "1 CUP") });
      const db = client.$extends(quantities);
      const relabel = db.$transaction((tx) => tx.invoice.update({ where: { id: 1 }, data: net.data(Q("5 cup")) }));
      await expect(relabel).rejects.toMatchObject(refusal("UNIT_MISMATCH"));
      expect(await invoicesIn(client)).toEqual(["5 CUP + 1.00 CUP"]);
    });

    it("forgets a unit whose transaction was rolled back", async () => {
      const db = client.$extends(quantities);
      const undone = db.$transaction((tx) =>
        tx.line.create({ data: priced("1 chf") }).then(() => Promise.reject(new Error("undo"))),
      );
      await expect(undone).rejects.toThrow("undo");
      expect(String((await db.line.create({ data: priced("1 CHF") })).price)).toBe("1 CHF");
    });

    it("reads no other row to write a currency, or any unit in a transaction", async () => {
      await client.line.createMany({ data: Array.from({ length: 3000 }, (_, id) => priced("1 EUR", { id: id + 1 })) });
      const single = connect({ connections: 1 });
      const rowsRead = async () => {
        const counters =
          await single.$queryRaw`SHOW SESSION STATUS WHERE Variable_name IN ('Handler_read_next', 'Handler_read_rnd_next')`;
        return counters.reduce((total, row) => total + Number(Object.values(row)[1]), 0);
      };
      const db = single.$extends(quantities);
      const before = await rowsRead();
      const { where, data } = price.adjust(Q("0.5 EUR"));
      await db.line.create({ data: priced("1 EUR") });
      await db.line.update({ where: { id: 7, ...where }, data });
      await db.$transaction((tx) => tx.line.create({ data: priced("1 kWh") }));
      const after = await rowsRead();
      expect(after - before).toBeLessThan(1000);
      await db.line.create({ data: priced("1 kWh") });
      expect((await rowsRead()) - after).toBeGreaterThan(3000);
    });

    it("groups by other columns as their collation does, whatever the precisions", async () => {
      const rows = [
        ["Acme", "1 EUR"],
        ["ACME", "2.0 EUR"],
        ["acme", "3.00 EUR"],
        ["Bolt", "4 EUR"],
      ];
      await client.line.createMany({ data: rows.map(([item, text]) => priced(text, { item })) });
      const groups = await client.$extends(quantities).line.groupQuantity("price", { by: "item" });
      expect(groups.map(({ item, sum }) => `${item.toLowerCase()} ${sum}`)).toEqual(["acme 6.00 EUR", "bolt 4 EUR"]);
    });

    it("keeps any text, and refuses a filter that would find another unit", async () => {
      const db = client.$extends(quantities);
      await db.line.createMany({ data: ["5 mW", "5 MW", "6 MW"].map((text) => priced("1 EUR", note.data(Q(text)))) });
      await expect(db.line.count({ where: note.where(Q("5 MW")) })).rejects.toMatchObject(
        refusal("AMBIGUOUS", /note.*"5 mW"/),
      );
      expect(await listed(db, "note", note.where(Q("6 MW")))).toEqual(["6 MW"]);
    });

    it("refuses a unit that the character set lacks, and nothing once the column is binary", async () => {
      await database.sql('ALTER TABLE "Line" CONVERT TO CHARACTER SET latin1');
      const db = client.$extends(quantities);
      const create = () => db.line.createMany({ data: ["1 Ω", "5 mW", "2 MW"].map((text) => priced(text)) });
      await expect(create()).rejects.toMatchObject(refusal("INVALID_UNIT", "latin1"));
      await makeBinary(database);
      await create();
      expect(shown(await db.line.sumQuantity("price"))).toEqual(["2 MW", "5 mW", "1 Ω"]);
    });
  },
  ["mysql"],
);
