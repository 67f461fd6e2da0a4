// The kinds of column and model that a mapping may be placed on.

import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { decimalColumn, textColumn, withQuantities } from "../src/index.js";
import { makeBinary, onEachDatabase } from "./support/databases.js";
import { net, quantities } from "./support/mappings.js";
import { adding, invoice, invoicesIn, refusal } from "./support/rows.js";

onEachDatabase((database) => {
  const { provider, client, select } = database;
  const digits = [12, 3];

  it.each([
    [decimalColumn("billId", { digits, unit: "kg" }), /Line.billId has the type Int.*needs Decimal/],
    [decimalColumn("energyKwh", { digits, unitColumn: "billId" }), /billId.*needs String/],
    [decimalColumn("energyKwh", { digits, unit: "kg", exponentColumn: "item" }), /item.*needs Int/],
    [textColumn("energyKwh"), /energyKwh.*needs String/],
    [{ type: "decimal", columns: ["energyKwh"], read: () => null }, /must come from/],
  ])("refuses a mapping that does not fit its columns when the extension is built: %#", (mapping, message) => {
    const extend = () => client.$extends(withQuantities({ line: { mapping } }));
    expect(codeOf(extend)).toBe("INVALID_OPTION");
    expect(extend).toThrow(message);
  });

  it("takes the name of an enum's member for the unit, from raw SQL too", async () => {
    const [weight, tare] = ["weight", "tare"].map((column) => decimalColumn(column, { digits, unitColumn: "unit" }));
    const db = client.$extends(withQuantities({ parcel: { weight, tare } }));
    await db.parcel.create({ data: { id: 1, ...weight.data(Q("2 KILOGRAM")) } });
    await db.parcel.updateMany({ data: tare.data(Q("1 KILOGRAM")) });
    const [raw] = await select(`SELECT weight, ${provider === "postgresql" ? "unit::text" : "unit"} FROM "Parcel"`);
    expect(raw.unit).toBe("kg");
    expect(shown([(await db.parcel.findFirst()).weight, weight.read(raw)])).toEqual(Array(2).fill("2.000 KILOGRAM"));
    await expect(db.parcel.updateMany({ data: tare.data(Q("1 kg")) })).rejects.toMatchObject(
      refusal("UNIT_MISMATCH", "only KILOGRAM, g"),
    );
  });

  it("keeps a shared unit that a relation writes", async () => {
    const [amount, vat] = ["net", "tax"].map((name) =>
      decimalColumn(name, { digits: [12, 2], unitColumn: "currency" }),
    );
    const db = client.$extends(withQuantities({ order: { amount, vat } }));
    await db.country.createMany({ data: ["EUR", "USD"].map((code, id) => ({ id, code })) });
    await db.order.create({ data: { id: 1, net: "100", tax: "19", currency: "EUR" } });
    const update = (country, more) => db.order.update({ where: { id: 1 }, data: { net: "3", country, ...more } });
    const pounds = { id: 9, code: "GBP" };
    for (const country of [
      { connect: { code: "USD" } },
      { create: pounds },
      { connectOrCreate: { where: { code: "GBP" }, create: pounds } },
      { disconnect: true },
    ]) {
      await expect(update(country)).rejects.toMatchObject(refusal("UNIT_MISMATCH"));
    }
    await expect(update({ connect: { id: 1 } })).rejects.toMatchObject(
      refusal("INVALID_OPERATION", 'connect by "code"'),
    );
    expect(String((await update({ connect: { code: "EUR" } })).vat)).toBe("19.00 EUR");
    expect(String((await update({ connect: { id: 1 } }, { tax: "1" })).vat)).toBe("1.00 USD");
  });

  it("checks and totals a view that has no key", async () => {
    await makeBinary(database);
    await client.invoice.createMany({ data: [invoice(1, "1.5 EUR"), invoice(2, "2 EUR")] });
    const withDigits = (size) =>
      client.$extends(
        withQuantities({ takings: { sum: decimalColumn("net", { digits: size, unitColumn: "currency" }) } }),
      );
    await withDigits([12, 2]).$checkQuantities();
    expect(shown(await withDigits([12, 2]).takings.sumQuantity("sum"))).toEqual(["3.50 EUR"]);
    if (provider === "sqlite") return;
    await expect(withDigits([18, 6]).$checkQuantities()).rejects.toMatchObject(
      refusal("INVALID_OPTION", /Takings.net.*mend it in the view/),
    );
  });

  it("guards a model that has a partial index", async () => {
    const db = client.$extends(quantities);
    await db.bill.create({ data: { id: 1, invoices: { create: invoice(1, "5 EUR", "1 EUR", { code: "a" }) } } });
    const nested = (update) => db.bill.update({ where: { id: 1 }, data: { invoices: { update } } });
    await nested(adding(1, "0.50 EUR"));
    await expect(nested({ where: { id: 1 }, data: net.data(Q("5 JPY")) })).rejects.toMatchObject(
      refusal("UNIT_MISMATCH"),
    );
    expect(await invoicesIn(client)).toEqual(["5.50 EUR + 1.00 EUR"]);
  });

  it("refuses to give another unit to a row that the same call links", async () => {
    const db = client.$extends(quantities);
    await db.bill.create({ data: { id: 1, invoices: { create: invoice(1, "5 JPY", "1 JPY") } } });
    await db.invoice.create({ data: invoice(2, "5 EUR", "1 EUR") });
    const invoices = { connect: { id: 2 }, updateMany: { where: {}, data: net.data(Q("7 JPY")) } };
    await expect(db.bill.update({ where: { id: 1 }, data: { invoices } })).rejects.toMatchObject(
      refusal("UNIT_MISMATCH"),
    );
    expect(await invoicesIn(client)).toEqual(["5 JPY + 1.00 JPY", "5 EUR + 1.00 EUR"]);
  });
});
