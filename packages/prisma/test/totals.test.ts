import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { withQuantities } from "../src/index.js";
import { onEachDatabase } from "./support/databases.js";
import { energy, level, paid, price, quantities, wide } from "./support/mappings.js";
import { priced, refusal } from "./support/rows.js";

onEachDatabase(({ provider, client }) => {
  const db = client.$extends(quantities);

  it("gives the figures of each group and unit, in order", async () => {
    const rows = [
      ["b", "1 USD"],
      ["a", "1.5 EUR"],
      ["b", "0.1 EUR"],
      ["a", "2.250 EUR"],
      ["a", "1.50 EUR"],
      ["b", "0.2 EUR"],
      ["b", "0.7 EUR"],
    ];
    await db.line.createMany({ data: rows.map(([item, text]) => priced(text, { item })) });
    expect(shown(await db.line.groupQuantity("price", { by: ["item", "billId"] }))).toEqual([
      { item: "a", billId: null, count: 3, sum: "5.250 EUR", min: "1.50 EUR", max: "2.250 EUR", mean: "1.750 EUR" },
      {
        item: "b",
        billId: null,
        count: 3,
        sum: "1.0 EUR",
        min: "0.1 EUR",
        max: "0.7 EUR",
        mean: `0.${"3".repeat(28)} EUR`,
      },
      { item: "b", billId: null, count: 1, sum: "1 USD", min: "1 USD", max: "1 USD", mean: "1 USD" },
    ]);
    const [group] = await db.$transaction((tx) =>
      tx.line.groupQuantity("price", { by: "priceUnit", where: { item: "a" } }),
    );
    expect(group).toMatchObject({ priceUnit: "EUR", count: 3 });
  });

  it("leaves out NULL, and gives no row for none", async () => {
    await db.line.create({ data: priced("1 EUR", { item: "empty" }) });
    expect([await db.line.groupQuantity("energy"), await db.line.groupQuantity("wide", { by: "item" })]).toEqual([
      [],
      [],
    ]);
    await db.line.create({ data: priced("1 EUR", energy.data(Q("2 kWh"))) });
    expect(shown(await db.line.groupQuantity("energy"))).toEqual([
      { count: 1, sum: "2.000 kWh", min: "2.000 kWh", max: "2.000 kWh", mean: "2.000 kWh" },
    ]);
  });

  it("has one precision for a missing or outdated exponent", async () => {
    const row = (wideValue, wideUnit, wideExponent) => priced("1 EUR", { wideValue, wideUnit, wideExponent });
    await db.line.createMany({
      data: [row("1.5", "m", -1), row("1", "m", null), row("1.25", "s", -1), row("1.25", "s", -1)],
    });
    expect(shown(await db.line.sumQuantity("wide"))).toEqual([`2.5${"0".repeat(29)} m`, "2.5 s"]);
  });

  it.skipIf(provider === "sqlite")("sums past the digits of the column", async () => {
    const most = Q(`${"9".repeat(35)}.${"9".repeat(30)} m`);
    await db.line.createMany({ data: Array(3).fill(priced("1 EUR", wide.data(most))) });
    expect(await db.line.sumQuantity("wide")).toEqual([most.mul(3)]);
  });

  it("totals a field that has the name of its column", async () => {
    await db.payment.createMany({ data: [paid.data(Q("0.1 EUR")), paid.data(Q("0.2 EUR"))] });
    const hooked = client
      .$extends({ query: { $allOperations: ({ args, query }) => query(args) } })
      .$extends(quantities);
    for (const each of [db, hooked]) expect(shown(await each.payment.sumQuantity("paid"))).toEqual(["0.30 EUR"]);
  });

  it("keeps the fields of an earlier extension", async () => {
    const twice = client
      .$extends(withQuantities({ line: { price }, stock: { level } }))
      .$extends(withQuantities({ line: { energy, price } }));
    await twice.line.create({ data: priced("0.1 EUR", energy.data(Q("0.1 kWh"))) });
    await twice.line.updateMany({
      where: energy.where(Q("0.1 kWh")),
      data: { ...price.adjust(Q("0.20 EUR")).data, ...energy.increment(Q("0.2 kWh")) },
    });
    expect(shown([await twice.line.sumQuantity("price"), await twice.line.sumQuantity("energy")])).toEqual([
      ["0.30 EUR"],
      ["0.300 kWh"],
    ]);
    expect(shown(await twice.line.findManyQuantities({ select: { price: true, energy: true } }))).toEqual([
      { price: "0.30 EUR", energy: "0.300 kWh" },
    ]);
    expect(await twice.stock.groupQuantity("level")).toEqual([]);
  });

  it.each([
    ["note", {}],
    ["price", { by: "colour" }],
    ["price", { by: ["bill"] }],
    ["price", { orderBy: "item" }],
  ])("refuses groups of %s with %j", (field, args) =>
    expect(db.line.groupQuantity(field, args)).rejects.toMatchObject(refusal("INVALID_OPTION")),
  );
});
