import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { makeBinary, onEachDatabase } from "./support/databases.js";
import { note, price, quantities } from "./support/mappings.js";
import { listed, priced, refusal } from "./support/rows.js";

onEachDatabase(
  (database) => {
    const { client, queries } = database;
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

    it("lets only one of two concurrent units in, even before it is committed", async () => {
      const db = client.$extends(quantities);
      await Promise.allSettled(["5 mW", "2 MW"].map((text) => db.line.create({ data: priced(text) })));
      expect(await client.line.count()).toBe(1);
      await db.$transaction(async (tx) => {
        await tx.line.create({ data: priced("1 mm") });
        await expect(db.line.create({ data: priced("1 Mm") })).rejects.toMatchObject(confused);
      });
    });

    it("forgets a unit whose transaction was rolled back", async () => {
      const db = client.$extends(quantities);
      const undone = db.$transaction((tx) =>
        tx.line.create({ data: priced("1 chf") }).then(() => Promise.reject(new Error("undo"))),
      );
      await expect(undone).rejects.toThrow("undo");
      expect(String((await db.line.create({ data: priced("1 CHF") })).price)).toBe("1 CHF");
    });

    it("looks once at a column of EUR and USD", async () => {
      await client.line.createMany({ data: [priced("1 EUR"), priced("2 USD")] });
      const db = client.$extends(quantities);
      queries.length = 0;
      await Promise.all([1, 2, 3].map(() => db.line.create({ data: priced("1 EUR") })));
      expect(shown(await db.line.sumQuantity("price"))).toEqual(["4 EUR", "2 USD"]);
      expect(queries.filter((query) => query.includes("WEIGHT_STRING"))).toHaveLength(1);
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
