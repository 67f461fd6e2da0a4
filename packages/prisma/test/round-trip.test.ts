import { Q, Quantity, sumByUnit } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { decimalColumn, withQuantities } from "../src/index.js";
import { makeBinary, onEachDatabase } from "./support/databases.js";
import { energy, note, price, quantities, wide } from "./support/mappings.js";
import { listed, priced } from "./support/rows.js";

onEachDatabase((database) => {
  const { provider, client, queries, select } = database;
  const isSqlite = provider === "sqlite";
  beforeAll(() => makeBinary(database));
  const db = client.$extends(quantities);

  it("reads back digits, units and nulls", async () => {
    await db.line.create({
      data: priced("0.40 $/banana", { ...energy.data(Q("12.5 kWh")), ...note.data(Q("42E1 db")) }),
    });
    const { id, ...line } = await db.line.findFirst({
      select: { id: true, price: true, energy: true, wide: true, note: true },
    });
    expect(shown(line)).toMatchObject({ price: "0.40 $/banana", energy: "12.500 kWh", wide: null, note: "42E1 db" });
    const cleared = await db.line.update({ where: { id }, data: { ...energy.data(null), ...price.data(undefined) } });
    expect(shown([cleared.energy, cleared.price])).toEqual([null, "0.40 $/banana"]);
    const [raw] = await select('SELECT "priceValue", "priceExponent" FROM "Line"');
    // The oldest MariaDB adapter cannot give text of a binary collation from raw SQL.
    const texts = await client.line.findFirst({ select: { priceUnit: true, note: true } });
    expect(shown([price.read({ ...raw, ...texts }), note.read(texts)])).toEqual(["0.40 $/banana", "42E1 db"]);
  });

  it("works in nested writes, upsert and both kinds of transaction", async () => {
    const bill = await db.bill.create({
      data: { lines: { create: [priced("1.10 EUR")], createMany: { data: [priced("2.200 EUR")] } } },
      include: { lines: { orderBy: { priceValue: "asc" } } },
    });
    expect(shown(bill.lines.map((line) => line.price))).toEqual(["1.10 EUR", "2.200 EUR"]);
    const upsert = () =>
      db.line.upsert({ where: { id: -1 }, create: priced("3 m", { id: -1 }), update: priced("4.0 s") });
    expect(shown((await db.$transaction([upsert(), upsert()])).map((line) => line.price))).toEqual(["3 m", "4.0 s"]);
    const rolledBack = db.$transaction(async (tx) => {
      await tx.line.create({ data: priced("5 EUR") });
      throw new Error((await tx.line.sumQuantity("price")).join());
    });
    await expect(rolledBack).rejects.toThrow("8.300 EUR,4.0 s");
    expect(shown(await db.line.sumQuantity("price", { where: { billId: bill.id } }))).toEqual(["3.300 EUR"]);
  });

  it("filters by amount within a unit", async () => {
    await db.line.createMany({
      data: [priced("1.50 EUR", energy.data(Q("1 kWh"))), priced("2 EUR"), priced("1.5 USD")],
    });
    for (const [where, expected] of [
      [price.where(Q("1.5 EUR")), ["1.50 EUR"]],
      [price.where({ gt: Q("1.4999999 EUR"), lte: Q("2.0 EUR") }), ["1.50 EUR", "2 EUR"]],
      [price.where({ gte: Q("1.5000001 EUR"), lt: Q("1E2 EUR") }), ["2 EUR"]],
      [price.where({ equals: Q("1.5000001 EUR") }), []],
      [price.where({ not: Q("1.5 EUR") }), ["2 EUR", "1.5 USD"]],
      [price.where({ not: Q("1.5 EUR"), gt: Q("0 EUR") }), ["2 EUR"]],
      [price.where({ not: Q("1.5 USD"), lt: Q("2 EUR") }), ["1.50 EUR"]],
      [price.where({ in: [Q("2 EUR"), Q("1.5 USD")] }), ["2 EUR", "1.5 USD"]],
      [price.where({ in: [] }), []],
      [energy.where(null), ["2 EUR", "1.5 USD"]],
      [energy.where({ not: null }), ["1.50 EUR"]],
      [wide.where({ not: Q("1 m") }), []],
    ]) {
      expect(await listed(db, "price", where), JSON.stringify(where)).toEqual(expected);
    }
  });

  it("loses none of 100 concurrent increments, and leaves NULL alone", async () => {
    await db.line.createMany({ data: [priced("1 EUR", energy.data(Q("0.1 kWh"))), priced("2 EUR")] });
    await Promise.all(Array.from({ length: 100 }, () => db.line.updateMany({ data: energy.increment(Q("0.2 kWh")) })));
    const energies = async () =>
      shown((await db.line.findMany({ orderBy: { priceValue: "asc" } })).map((line) => line.energy));
    expect(await energies()).toEqual(["20.100 kWh", null]);
    await db.line.updateMany({ data: energy.decrement(Q("20.1 kWh")) });
    expect(await energies()).toEqual(["0.000 kWh", null]);
  });

  it("sums exactly, in one grouped query", async () => {
    expect([await db.line.sumQuantity("price"), await db.line.sumQuantity("energy")]).toEqual([[], []]);
    await db.line.createMany({
      data: ["0.1", "0.2", "0.2"].map((value) => priced(`${value} EUR`, energy.data(Q(`${value} kWh`)))),
    });
    queries.length = 0;
    expect(shown(await db.line.sumQuantity("price"))).toEqual(["0.5 EUR"]);
    expect(queries).toEqual([expect.stringContaining("GROUP BY")]);
    expect(shown(await db.line.sumQuantity("energy"))).toEqual(["0.500 kWh"]);
    await expect(db.line.sumQuantity("note")).rejects.toMatchObject({ code: "INVALID_OPTION" });
  });

  it("names the column of a half-filled row", async () => {
    const line = await db.line.create({ data: priced("1 EUR", { wideValue: "5" }) });
    expect(() => line.wide).toThrow(/wideUnit/);
    await expect(db.line.sumQuantity("wide")).rejects.toThrow(/wideUnit/);
  });

  it(isSqlite ? "refuses 40 digits before any query, and holds them as text" : "holds 40 digits", async () => {
    const long = Q("1234567890123456789012345.678901234567890 m");
    queries.length = 0;
    const created = db.bill.create({ data: { lines: { create: priced("1 EUR", wide.data(long)) } } });
    if (isSqlite) {
      await expect(created).rejects.toMatchObject({ code: "PRECISION_LOSS" });
      await expect(db.line.create({ data: priced("1 EUR", wide.data(Q("1E16 m"))) })).rejects.toThrow("SQLite");
      expect(queries).toEqual([]);
    } else {
      await created;
      expect((await db.line.findFirst()).wide).toEqual(long);
      expect(await db.line.sumQuantity("wide")).toEqual([long]);
    }
    expect((await db.line.create({ data: priced("1 EUR", note.data(long)) })).note).toEqual(long);
  });

  it("reads back whatever is written, identical, and sums it as core does", async () => {
    const most = isSqlite ? 10n ** 15n - 1n : 10n ** 30n;
    const unit = fc.constantFrom(
      "1",
      '\'; DROP TABLE "Line"; --',
      "100km/L",
      "__proto__",
      "%",
      "_",
      "\\",
      "😀",
      "µg",
      "null",
      "mW",
      "MW",
    );
    const quantity = fc
      .tuple(fc.bigInt(-most, most), fc.integer({ min: -30, max: isSqlite ? 0 : 3 }), unit)
      .map((parts) => Quantity.fromParts(...parts));
    await fc.assert(
      fc.asyncProperty(fc.array(quantity, { maxLength: 20 }), async (values) => {
        await client.line.deleteMany();
        await db.line.createMany({
          data: values.map((value) => priced("1 EUR", { ...wide.data(value), ...note.data(value) })),
        });
        const lines = await db.line.findMany({ orderBy: { id: "asc" } });
        expect(lines.map((line) => [line.wide, line.note])).toEqual(values.map((value) => [value, value]));
        expect(new Set(await db.line.sumQuantity("wide"))).toEqual(new Set(sumByUnit(values)));
      }),
      { numRuns: 40 },
    );
  });

  it("refuses a mapping of a column or model that the client lacks", () => {
    const mass = decimalColumn("mass", { digits: [9, 3], unit: "kg" });
    expect(codeOf(() => client.$extends(withQuantities({ line: { mass } })))).toBe("INVALID_OPTION");
    expect(codeOf(() => client.$extends(withQuantities({ Line: { price } })))).toBe("INVALID_OPTION");
  });
});
