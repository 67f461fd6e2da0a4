import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { decimalColumn, withQuantities } from "../src/index.js";
import { onEachDatabase } from "./support/databases.js";
import { energy, fee, note, paid, price, quantities, wide } from "./support/mappings.js";
import { priced, refusal } from "./support/rows.js";

onEachDatabase(({ provider, client, Prisma }) => {
  const db = client.$extends(quantities);
  const isSqlite = provider === "sqlite";

  it("takes no other column, and no key in JSON, for a mapped one", async () => {
    const long = "1234567890123456789.123456789";
    await db.memo.create({ data: { energyKwh: long } });
    expect(await db.memo.count({ where: { energyKwh: long } })).toBe(1);
    const details = { energyKwh: long, lines: { create: { energyKwh: { increment: long } } } };
    expect((await db.bill.create({ data: { details } })).details).toEqual(details);
  });

  it("writes a quantity in JSON as its text, and leaves the caller's arguments alone", async () => {
    expect((await db.bill.create({ data: { details: { weight: Q("1.50 kg") } } })).details).toEqual({
      weight: "1.50 kg",
    });
    const args = {
      where: { ...energy.where({ gte: Q("1 kWh") }), ...price.where({ in: [Q("1 EUR"), Q("2 EUR")] }) },
      data: price.adjust(Q("1 EUR")).data,
    };
    const before = structuredClone(args);
    await db.line.updateMany(args);
    expect(args).toEqual(before);
  });

  it("refuses a value written by hand that the column would change, in any form and at any depth", async () => {
    const long = "0.1234567890123456789";
    for (const energyKwh of [long, new Prisma.Decimal(long), 0.1 + 0.2, Q(long)]) {
      const create = priced("1 EUR", { energyKwh });
      for (const write of [
        db.line.create({ data: create }),
        db.line.createMany({ data: [create] }),
        db.line.updateMany({ data: { energyKwh: { set: energyKwh } } }),
        db.line.updateMany({ data: { energyKwh: { increment: energyKwh } } }),
        db.line.upsert({ where: { id: 1 }, create, update: {} }),
        db.bill.create({ data: { lines: { connectOrCreate: { where: { id: 1 }, create } } } }),
        db.payment.create({
          data: { ...paid.data(Q("1 EUR")), bill: { create: { lines: { createMany: { data: [create] } } } } },
        }),
      ]) {
        await expect(write).rejects.toMatchObject(refusal("PRECISION_LOSS", "energyKwh"));
      }
    }
    await expect(db.line.create({ data: priced("1 EUR", { energyKwh: "NaN" }) })).rejects.toMatchObject(
      refusal("INVALID_NUMBER"),
    );
    expect(await client.line.count()).toBe(0);
  });

  it.skipIf(isSqlite)("goes by the schema where the mapping has too many digits", async () => {
    const loose = decimalColumn("paid", { digits: [18, 6], unitColumn: "currency" });
    const shop = client.$extends(withQuantities({ payment: { loose } }));
    const pay = (text) => shop.payment.create({ data: loose.data(Q(text)) });
    await expect(pay("1.005 EUR")).rejects.toMatchObject(refusal("PRECISION_LOSS", /digits must be \[12, 2\]/));
    await expect(pay("1E11 EUR")).rejects.toMatchObject(refusal("OUT_OF_RANGE"));
    expect(String((await pay("1.05 EUR")).loose)).toBe("1.050000 EUR");
    await expect(shop.payment.updateMany(loose.adjust(Q("0.005 EUR")))).rejects.toMatchObject(
      refusal("PRECISION_LOSS"),
    );
  });

  it("keeps and totals decimals in a String, but will not compare or order them", async () => {
    const mass = decimalColumn("amount", { digits: [9, 2], unit: "kg" });
    const store = client.$extends(withQuantities({ stock: { mass } }));
    await store.stock.createMany({
      data: ["10", "0.5"].map((site) => ({ site, day: new Date(), level: "0", ...mass.data(Q(`${site} kg`)) })),
    });
    expect(shown(await store.stock.sumQuantity("mass", { where: mass.where({ not: null }) }))).toEqual(["10.50 kg"]);
    for (const args of [
      { where: mass.where({ gt: Q("9 kg") }) },
      { where: mass.where(Q("0.50 kg")) },
      { orderBy: { amount: "asc" } },
    ]) {
      await expect(store.stock.findMany(args)).rejects.toMatchObject(refusal("INVALID_OPTION", "String"));
    }
  });

  it("keeps a unit in an enum, and refuses one that it lacks", async () => {
    expect(shown((await db.payment.create({ data: paid.data(Q("1.5 USD")) })).paid)).toBe("1.50 USD");
    await expect(db.payment.create({ data: paid.data(Q("1 GBP")) })).rejects.toMatchObject(
      refusal("UNIT_MISMATCH", "EUR, USD"),
    );
  });

  it("does not change the unit of a value by writing another that shares it", async () => {
    await db.payment.create({ data: { id: 1, ...paid.data(Q("5 EUR")) } });
    const update = (data) => db.payment.update({ where: { id: 1 }, data });
    await expect(update(fee.data(Q("1 USD")))).rejects.toMatchObject(refusal("UNIT_MISMATCH", /currency.*paid.*EUR/));
    const [, both] = await db.$transaction([update(paid.data(Q("6 USD"))), update(fee.data(Q("1 USD")))]);
    expect(shown([both.paid, both.fee])).toEqual(["6.00 USD", "1.00 USD"]);
    expect(String((await update({ ...paid.data(Q("7 EUR")), ...fee.data(Q("2 EUR")) })).fee)).toBe("2.00 EUR");
  });

  it("leaves a row in another unit alone if the filter excludes it, in a transaction too", async () => {
    await db.payment.create({ data: { id: 1, ...paid.data(Q("5 EUR")) } });
    const update = (each) => each.payment.updateMany({ where: { id: 1, currency: "USD" }, data: fee.data(Q("1 USD")) });
    expect([await update(db), await db.$transaction(update)]).toEqual([{ count: 0 }, { count: 0 }]);
  });

  it("lets only one of two concurrent writes choose a shared unit", async () => {
    const share = decimalColumn("energyKwh", { digits: [12, 3], unitColumn: "wideUnit" });
    const shared = client.$extends(withQuantities({ line: { wide, share } }));
    await shared.line.create({ data: priced("1 EUR", { id: 1 }) });
    const update = (data) => shared.line.update({ where: { id: 1 }, data });
    const outcomes = await Promise.allSettled([update(wide.data(Q("5 m"))), update(share.data(Q("1 s")))]);
    expect(outcomes.map(({ reason }) => reason?.code ?? "made").sort()).toEqual(["UNIT_MISMATCH", "made"]);
    await update({ ...wide.data(Q("5 m")), ...share.data(Q("1 m")) });
    await expect(update({ ...share.adjust(Q("1 m")).data, ...wide.data(Q("5 s")) })).rejects.toMatchObject(
      refusal("UNIT_MISMATCH"),
    );
  });

  it("changes a unit that is written alone or with a conversion, but not beside an addition", async () => {
    await db.line.create({ data: priced("2 kilo") });
    const update = (data) => db.line.updateMany({ data });
    await update({ priceUnit: "kg" });
    await update({ priceUnit: "g", priceValue: { multiply: "1000" } });
    await expect(update({ priceUnit: "lb", priceValue: { increment: "1" } })).rejects.toMatchObject(
      refusal("UNIT_MISMATCH"),
    );
    expect(String((await db.line.findFirst()).price)).toBe("2000 g");
  });

  it("refuses to write a value and clear its unit", async () => {
    const data = priced("1 EUR", { ...wide.data(Q("1 m")), wideUnit: null });
    await expect(db.line.create({ data })).rejects.toMatchObject(refusal("INVALID_UNIT", /wideValue.*wideUnit/));
  });

  it("makes no write of a batch in which one is refused", async () => {
    const batch = [db.memo.create({ data: { energyKwh: "1" } }), db.payment.create({ data: paid.data(Q("1 GBP")) })];
    await expect(db.$transaction(batch)).rejects.toMatchObject(refusal("UNIT_MISMATCH"));
    expect(await client.memo.count()).toBe(0);
  });

  it.runIf(provider === "mysql")("refuses a text that is too long for its column", async () => {
    const create = db.line.create({ data: priced("1 EUR", note.data(Q(`${"1".repeat(190)} kg`))) });
    await expect(create).rejects.toMatchObject(refusal("OUT_OF_RANGE", "191"));
  });
});
