import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { convert } from "@qty/units";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { energy, fee, note, paid, price, quantities, wide } from "./support/mappings.js";
import { listed, priced } from "./support/rows.js";

onEachDatabase(({ provider, client, Prisma, sql }) => {
  const db = client.$extends(quantities);
  const fill = (...texts) => db.line.createMany({ data: texts.map((text) => priced(text)) });
  const found = (filter, options) => listed(db, "price", { AND: price.conditions(filter, options) });

  it("joins the caller's own AND, and deletes no other bill's rows", async () => {
    await db.bill.create({ data: { id: 1, lines: { create: [priced("1 EUR"), priced("2 EUR")] } } });
    await db.bill.create({ data: { id: 2, lines: { create: [priced("3 EUR")] } } });
    await db.line.deleteMany({ where: { AND: [{ billId: 1 }, ...price.conditions({ not: Q("1 EUR") })] } });
    expect(await listed(db, "price")).toEqual(["1 EUR", "3 EUR"]);
  });

  it("has every operator", async () => {
    await fill("1.50 EUR", "2 EUR", "1.5 USD");
    for (const [filter, expected] of [
      [undefined, ["1.50 EUR", "2 EUR", "1.5 USD"]],
      [Q("1.5 EUR"), ["1.50 EUR"]],
      [{ gt: Q("1.5 EUR") }, ["2 EUR"]],
      [{ gte: Q("1.5 EUR"), lt: Q("2 EUR") }, ["1.50 EUR"]],
      [{ lte: Q("9 USD"), not: Q("1.5 EUR") }, ["1.5 USD"]],
      [{ in: [Q("2 EUR"), Q("3 EUR"), Q("1.5 USD")] }, ["2 EUR", "1.5 USD"]],
      [{ notIn: [Q("2 EUR"), Q("3 EUR"), Q("1.5 USD")] }, ["1.50 EUR"]],
      [{ in: [] }, []],
      [{ notIn: [] }, ["1.50 EUR", "2 EUR", "1.5 USD"]],
    ]) {
      expect(await found(filter), JSON.stringify(filter)).toEqual(expected);
    }
  });

  it("leaves NULL out of not and notIn, even beside a shared unit", async () => {
    await db.payment.createMany({
      data: [paid.data(Q("5 USD")), { ...paid.data(Q("6 USD")), ...fee.data(Q("1 USD")) }],
    });
    for (const filter of [{ not: Q("1 EUR") }, { notIn: [Q("2 USD")] }, { not: null }]) {
      const payments = await db.payment.findMany({ where: { AND: fee.conditions(filter) } });
      expect(shown(payments.map((payment) => payment.paid))).toEqual(["6.00 USD"]);
    }
  });

  it("finds rows in other units, and passes none for a bound that never ends", async () => {
    // A kilogram is 2.2046226… lb.
    await fill("1500 g", "1000 g", "999.999999 g", "1 kg", "2.204622 lb", "2.204623 lb", "5 L");
    const across = { units: ["g", "lb"], convert };
    expect(await found({ gte: Q("1 kg") }, across)).toEqual(["1500 g", "1000 g", "1 kg", "2.204623 lb"]);
    expect(await found({ gt: Q("1 kg") }, across)).toEqual(["1500 g", "2.204623 lb"]);
    expect(await found({ lt: Q("1 kg") }, across)).toEqual(["999.999999 g", "2.204622 lb"]);
    expect(await found({ lte: Q("1 kg"), gt: Q("999.9999 g") }, across)).toEqual(["1000 g", "999.999999 g", "1 kg"]);
    expect(await found(Q("1 kg"), across)).toEqual(["1000 g", "1 kg"]);
    expect(await found({ notIn: [Q("1 kg"), Q("1.5 kg")] }, across)).toEqual([
      "999.999999 g",
      "2.204622 lb",
      "2.204623 lb",
      "5 L",
    ]);
  });

  it("converts a bound into a fixed unit", async () => {
    await db.line.createMany({ data: ["0.277", "0.278"].map((kWh) => priced("1 EUR", energy.data(Q(`${kWh} kWh`)))) });
    const energies = (filter) => listed(db, "energy", { AND: energy.conditions(filter, { convert }) });
    // A megajoule is 0.2777… kWh.
    expect(await energies({ gte: Q("1 MJ") })).toEqual(["0.278 kWh"]);
    expect(await energies({ not: Q("1 MJ") })).toEqual(["0.277 kWh", "0.278 kWh"]);
    expect(await energies(Q("1 MJ"))).toEqual([]);
  });

  it("filters text", async () => {
    await db.line.createMany({ data: ["1 kg", "2 kg"].map((text) => priced("1 EUR", note.data(Q(text)))) });
    expect(await listed(db, "note", { AND: note.conditions({ notIn: [Q("1 kg")], not: null }) })).toEqual(["2 kg"]);
  });

  it.skipIf(provider === "sqlite")("tells long values apart, in a list of any length and at any depth", async () => {
    const [stored, near] = ["123456789012.345678 EUR", "123456789012.345679 EUR"];
    await db.bill.create({ data: { lines: { create: priced(stored) } } });
    const many = Array.from({ length: 300 }, (_, index) => Q(`${index} EUR`));
    for (const others of [[Q("1 EUR")], many]) {
      const where = price.where({ in: [Q(near), ...others] });
      expect(await listed(db, "price", where)).toEqual([]);
      expect(await found({ notIn: [Q(near), ...others] })).toEqual([stored]);
      expect(await found({ in: [Q(stored), ...others] })).toEqual([stored]);
      expect(await db.bill.count({ where: { lines: { some: where } } })).toBe(0);
      const bill = await db.bill.findFirst({ include: { lines: { where }, _count: { select: { lines: { where } } } } });
      expect([bill.lines, bill._count]).toEqual([[], { lines: 0 }]);
    }
    const byHand = { priceValue: { not: { in: [new Prisma.Decimal("123456789012.345679"), 1] } } };
    expect(await listed(db, "price", byHand)).toEqual([stored]);
    expect(await client.line.count({ where: { AND: price.conditions({ in: [Q(near), Q("1 EUR")] }) } })).toBe(0);
  });

  it("compares across units in a column of many decimals", async () => {
    await db.line.createMany({
      data: ["2.20462262184877 lb", "2.20462262184878 lb"].map((text) => priced("1 EUR", wide.data(Q(text)))),
    });
    const heavy = (filter) => listed(db, "wide", { AND: wide.conditions(filter, { units: ["lb"], convert }) });
    expect([await heavy({ lt: Q("1 kg") }), await heavy({ gt: Q("1 kg") })]).toEqual([
      ["2.20462262184877 lb"],
      ["2.20462262184878 lb"],
    ]);
    expect(await db.line.count({ where: { wideValue: { gt: 1 / 3, lte: Number.MAX_SAFE_INTEGER } } })).toBe(2);
  });

  it.skipIf(provider === "sqlite")("compares with a bound of any length", async () => {
    await fill("0.1 EUR");
    const [above, below] = [Q(`0.1${"0".repeat(60)}1 EUR`), Q(`0.0${"9".repeat(60)} EUR`)];
    for (const filter of [above, { gte: above }, { lte: below }, { in: [above, below] }])
      expect(await found(filter)).toEqual([]);
    for (const filter of [
      { not: above },
      { lt: above },
      { gt: below },
      { lt: Q("1E100 EUR") },
      { gt: Q("-1E100 EUR") },
    ]) {
      expect(await found(filter)).toEqual(["0.1 EUR"]);
    }
  });

  it.runIf(provider === "sqlite")("filters a row with a float's noise as it reads", async () => {
    await db.line.create({ data: priced("1 EUR") });
    await sql('UPDATE "Line" SET "energyKwh" = 0.3 - 0.1 - 0.1');
    const tenth = Q("0.1 kWh");
    for (const filter of [tenth, { gte: tenth }, { lte: tenth }, { in: [tenth, Q("5 kWh")] }]) {
      expect(await listed(db, "energy", energy.where(filter))).toEqual(["0.100 kWh"]);
    }
    for (const filter of [{ lt: tenth }, { gt: tenth }, { not: tenth }, { notIn: [tenth] }]) {
      expect(await listed(db, "energy", { AND: energy.conditions(filter) })).toEqual([]);
    }
  });
});

it.each([
  ["UNIT_MISMATCH", () => price.conditions({ gt: Q("1 EUR"), lt: Q("2 USD") })],
  ["UNIT_MISMATCH", () => price.conditions({ gt: Q("1 kg") }, { units: ["L"], convert })],
  ["UNIT_MISMATCH", () => energy.conditions({ gt: Q("1 Wh") })],
  [
    "INVALID_OPERATION",
    () => price.conditions({ gt: Q("5 liter-per-100-kilometer") }, { units: ["mile-per-gallon"], convert }),
  ],
  ["INVALID_OPERATION", () => price.conditions({ notIn: Q("1 EUR") })],
  ["INVALID_OPTION", () => price.conditions(Q("1 kg"), { units: ["g"] })],
  ["INVALID_OPTION", () => price.conditions(Q("1 kg"), { units: "g", convert })],
  ["INVALID_OPTION", () => price.conditions(Q("1 kg"), { unit: "g" })],
  ["INVALID_OPTION", () => energy.conditions(Q("1 kWh"), { units: ["Wh"], convert })],
  ["INVALID_OPTION", () => note.conditions(Q("1 kg"), { units: ["g"], convert })],
  ["INVALID_OPTION", () => price.where({ notIn: [] })],
])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));
