import { types } from "node:util";
import { Decimal } from "@prisma/client/runtime/client";
import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { describe, expect, it } from "vitest";
import { decimalColumn, withQuantities } from "../src/index.js";
import { onEachDatabase } from "./support/databases.js";
import { energy, note, paid, price, quantities, wide } from "./support/mappings.js";
import { listed, priced } from "./support/rows.js";

onEachDatabase(({ provider, client, connect, queries, sql }) => {
  const db = client.$extends(quantities);
  const firstLine = () => db.line.findFirstOrThrow();

  // The columns are those that version 1 writes for each text.
  it.each([
    ["1.50 kg", "1.50, 'kg', -2"],
    ["42E1 db", "420, 'db', 1"],
    ["0.00 EUR", "0.00, 'EUR', -2"],
    ["-12", "-12, '1', 0"],
    ["0.2 (100km/L)", "0.2, '100km/L', -1"],
    ["1.50000000 µg", "1.50000000, 'µg', -8"],
  ])("reads %s as version 1 wrote it", async (text, cells) => {
    await sql(`INSERT INTO "Line" ("priceValue", "priceUnit", "priceExponent", note) VALUES (${cells}, '${text}')`);
    const [line, [plain]] = [await firstLine(), await db.line.findManyQuantities()];
    expect(shown([line.price, line.note, plain.price, plain.note])).toEqual([text, text, text, text]);
    expect(shown(await db.line.sumQuantity("price"))).toEqual([text]);
  });

  it("reads the rows that the increments of version 1 left", async () => {
    await client.line.createMany({ data: ["100000000.51", "0.3"].map((energyKwh) => priced("1 EUR", { energyKwh })) });
    await client.line.updateMany({ where: { energyKwh: { gt: 1 } }, data: energy.decrement(Q("100000000 kWh")) });
    await client.line.updateMany({ where: { energyKwh: { lt: 0.4 } }, data: energy.decrement(Q("0.1 kWh")) });
    expect(await listed(db, "energy")).toEqual(["0.510 kWh", "0.200 kWh"]);
  });

  const faults = [
    ['"wideValue" = 5', /wideValue.*half filled.*no unit in "wideUnit"/],
    [`"wideUnit" = 'm'`, /wideValue.*half filled.*"wideUnit", but no value/],
    ...(provider === "mysql" ? [] : [[`"wideValue" = 'NaN', "wideUnit" = 'm'`, /wideValue.*is NaN/]]),
    ...(provider === "sqlite" ? [[`"wideValue" = -9e999, "wideUnit" = 'm'`, /wideValue.*is -Infinity/]] : []),
  ];
  it.each(faults)("says what is wrong with a row that has %s", async (cells, message) => {
    await db.line.createMany({
      data: [priced("1 EUR", { id: 1 }), priced("1 EUR", { id: 2, ...wide.data(Q("1 m")) })],
    });
    await sql(`UPDATE "Line" SET ${cells} WHERE id = 1`);
    const line = await db.line.findUnique({ where: { id: 1 } });
    expect(() => line.wide).toThrow(message);
    await expect(db.line.findManyQuantities()).rejects.toThrow(message);
    await expect(db.line.sumQuantity("wide")).rejects.toThrow(message);
    await expect(db.line.groupQuantity("wide", { by: "item" })).rejects.toThrow(message);
  });

  it("reads a NULL beside a unit that another value uses", async () => {
    const payment = await db.payment.create({ data: paid.data(Q("5 EUR")) });
    expect([payment.fee, await db.payment.sumQuantity("fee")]).toEqual([null, []]);
    const share = decimalColumn("energyKwh", { digits: [12, 3], unitColumn: "wideUnit" });
    const twice = client.$extends(withQuantities({ line: { wide } })).$extends(withQuantities({ line: { share } }));
    expect((await twice.line.create({ data: priced("1 EUR", share.data(Q("1 m"))) })).wide).toBe(null);
  });

  it.skipIf(provider === "sqlite")("brings long decimals through a relation whole, though joins are on", async () => {
    const text = "123456789012.345678 EUR";
    const created = await db.bill.create({ data: { lines: { create: priced(text) } }, include: { lines: true } });
    const [included] = await db.bill.findMany({ include: { lines: true }, relationLoadStrategy: "join" });
    const deep = await db.line.findFirst({ select: { bill: { select: { lines: { select: { price: true } } } } } });
    const fluent = await db.bill.findFirst().lines();
    expect(shown([created, included, deep.bill].map(({ lines }) => lines[0].price))).toEqual([text, text, text]);
    expect(String(price.read(fluent[0]))).toBe(text);
  });

  it.runIf(provider === "postgresql")("keeps the join where it brings no long decimal", async () => {
    await db.bill.create({ data: { lines: { create: priced("1 EUR") } } });
    queries.length = 0;
    await db.bill.findMany({ include: { payment: true, lines: { select: { energyKwh: true } } } });
    expect(queries).toEqual([expect.stringContaining("LATERAL")]);
    const [line] = await db.line.createManyAndReturn({ data: [priced("1 EUR")], include: { bill: true } });
    expect(line.bill).toBe(null);
  });

  it("adds quantities to the rows that a later extension includes", async () => {
    await db.bill.create({ data: { payment: { create: paid.data(Q("3 EUR")) } } });
    const findFirst = ({ args, query }) => query({ ...args, include: { payment: true } });
    expect(shown((await db.$extends({ query: { bill: { findFirst } } }).bill.findFirst()).payment.paid)).toBe(
      "3.00 EUR",
    );
  });

  describe("findManyQuantities", () => {
    const fill = () =>
      db.bill.create({
        data: {
          lines: {
            create: [priced("1.50 EUR", { ...energy.data(Q("2 kWh")), ...note.data(Q("42E1 db")) }), priced("2 USD")],
          },
          payment: { create: paid.data(Q("3 EUR")) },
        },
      });
    const asJson = (rows) => JSON.parse(JSON.stringify(rows));
    const hasProxy = (value) =>
      typeof value === "object" && value !== null && (types.isProxy(value) || Object.values(value).some(hasProxy));

    it.each([
      undefined,
      { where: price.where({ gt: Q("1 EUR") }) },
      { select: { price: true } },
      { select: { id: true, note: true, priceUnit: true, price: true, energy: false } },
      { omit: { priceValue: true, energy: true, note: true } },
      {
        include: {
          bill: { include: { payment: true, lines: { select: { energy: true, note: true } }, _count: true } },
        },
      },
    ])("gives what findMany does for %j, as plain rows", async (args) => {
      await fill();
      const rows = await db.line.findManyQuantities(args);
      expect(asJson(rows)).toEqual(asJson(await db.line.findMany(args)));
      expect([rows.length > 0, hasProxy(rows)]).toEqual([true, false]);
    });

    it("is on a model that is listed with no mapping, for the rows that it includes", async () => {
      await fill();
      const select = { payment: { select: { paid: true } } };
      const bills = await db.$extends(withQuantities({ bill: {} })).bill.findManyQuantities({ select });
      expect([shown(bills), hasProxy(bills)]).toEqual([[{ payment: { paid: "3.00 EUR" } }], false]);
    });

    it("works in both kinds of transaction", async () => {
      await fill();
      const args = { select: { price: true }, orderBy: { id: "asc" }, take: 1 };
      expect(shown(await db.$transaction([db.line.findManyQuantities(args)]))).toEqual([[{ price: "1.50 EUR" }]]);
      expect(shown(await db.$transaction((tx) => tx.line.findManyQuantities(args)))).toEqual([{ price: "1.50 EUR" }]);
    });

    it("keeps to other extensions, and to the client's omit", async () => {
      await fill();
      const $allOperations = ({ args, query }) => query({ ...args, orderBy: { id: "desc" } });
      const doubled = { needs: { price: true }, compute: (line) => line.price.mul(2) };
      const layered = connect({ omit: { line: { priceExponent: true } } })
        .$extends({ query: { line: { $allOperations } } })
        .$extends(quantities)
        .$extends({ result: { line: { doubled } } });
      const rows = await layered.line.findManyQuantities();
      expect(shown(rows.map((line) => [line.doubled, line.note, "priceExponent" in line]))).toEqual([
        ["4 USD", null, false],
        ["3.00 EUR", "42E1 db", false],
      ]);
      expect(hasProxy(rows)).toBe(false);
    });
  });
});

it("names a NaN or an infinity in any form", () => {
  for (const energyKwh of [Number.NaN, "NaN", "-Infinity", new Decimal(Infinity)]) {
    expect(() => energy.read({ energyKwh })).toThrow(/energyKwh.*is -?(NaN|Infinity), which is not a finite number/);
  }
});
