import { expect, it } from "vitest";
import { decimalColumn, textColumn, withQuantities } from "../src/index.js";
import { onEachDatabase } from "./support/databases.js";
import { energy, quantities } from "./support/mappings.js";
import { refusal } from "./support/rows.js";

onEachDatabase(({ provider, client, sql }) => {
  const reportOf = (db) =>
    db.$checkQuantities().then(
      () => "",
      (error) => (error.code === "INVALID_OPTION" ? error.message : Promise.reject(error)),
    );
  const mend = async (report) => {
    for (const [, statements] of report.matchAll(/end it with: (.*)/g)) {
      for (const statement of statements.match(/[^;]+/g)) await sql(statement.replaceAll("`", '"'));
    }
  };
  const checking = (mappings) => client.$extends(withQuantities(mappings));

  it("passes the tables of Prisma's migrations, once MySQL's have the collation that it asks for", async () => {
    const db = client.$extends(quantities);
    const report = await reportOf(db);
    const named = [...report.matchAll(/^- (\S+):/gm)].map(([, column]) => column);
    expect(named).toEqual(
      provider === "mysql" ? ["Line.priceUnit", "Line.wideUnit", "Line.note", "Invoice.currency"] : [],
    );
    await mend(report);
    expect(await reportOf(db)).toBe("");
    await db.$transaction((tx) => tx.$checkQuantities());
    // The column must still be required.
    await expect(sql('INSERT INTO "Line" ("priceValue", "priceExponent") VALUES (1, 0)')).rejects.toThrow();
  });

  it.skipIf(provider === "sqlite")(
    "lists each mismatch of digits, and offers no SQL that would round a row",
    async () => {
      await client.payment.create({ data: { paid: "1.25", feeValue: "1.25", currency: "EUR" } });
      const db = checking({
        payment: {
          wider: decimalColumn("paid", { digits: [18, 6], unitColumn: "currency" }),
          narrower: decimalColumn("feeValue", { digits: [12, 1], unitColumn: "currency" }),
        },
      });
      const report = await reportOf(db);
      expect(report.split("\n").slice(1)).toEqual([
        expect.stringMatching(/Payment.paid: .*\(12,2\).*\[18, 6\].*ALTER TABLE/),
        expect.stringMatching(/Payment.feeValue: .*Some rows need more, so give the mapping digits \[12, 2\].$/),
      ]);
      await mend(report);
      expect(await reportOf(db)).not.toContain("Payment.paid");
    },
  );

  it("mends a column of another type, a missing one and a loose collation, and keeps the rows", async () => {
    await client.stock.create({ data: { site: "a", day: new Date(), level: "1", amount: "10.5" } });
    await sql("ALTER TABLE stock_levels DROP COLUMN label");
    const db = checking({
      stock: { mass: decimalColumn("amount", { digits: [9, 2], unit: "kg" }), text: textColumn("label") },
    });
    const report = await reportOf(db);
    expect(report).toMatch(
      /Stock.amount: the column is .*needs a decimal.*\n.*Stock.label: the database has no column "label"/,
    );
    await mend(report);
    expect(await reportOf(db)).toBe("");

    await sql("ALTER TABLE stock_levels DROP COLUMN label");
    const loose = { sqlite: "TEXT COLLATE NOCASE", mysql: "TEXT", postgresql: "NAME" }[provider];
    await sql(`ALTER TABLE stock_levels ADD COLUMN label ${loose}`);
    expect(await reportOf(db)).toContain("Stock.label");
    await mend(await reportOf(db));
    expect(await reportOf(db)).toBe("");
    expect(await sql("UPDATE stock_levels SET label = 'x' WHERE amount > 9 AND amount = 10.5")).toBe(1);
  });

  it("reports a missing table, and covers an earlier extension", async () => {
    await sql('ALTER TABLE "Memo" RENAME TO "Gone"');
    const db = checking({ memo: { text: textColumn("energyKwh") } }).$extends(withQuantities({ line: { energy } }));
    const report = await reportOf(db);
    await sql('ALTER TABLE "Gone" RENAME TO "Memo"');
    expect(report).toContain('Memo: the database has no table "Memo"');
  });

  it.each(["_engineConfig", "_extensions", "_runtimeDataModel", "_originalClient", "_createPrismaPromise"])(
    "fails loudly on a client without %s",
    async (missing) => {
      const hiding = (target) => new Proxy(target, { get: (_, key) => (key === missing ? undefined : target[key]) });
      const use = async () => quantities(hiding(client)).$checkQuantities.call(hiding(client));
      await expect(use()).rejects.toMatchObject(refusal("INVALID_OPERATION", missing));
    },
  );
});
