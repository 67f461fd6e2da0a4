import { Q, Quantity } from "@qty/core";
import { convert } from "@qty/units";
import type { Currency, Prisma, PrismaClient } from "generated-client";
import { expectTypeOf, it } from "vitest";
import { type DecimalWhere, decimalColumn, type QuantityFilter, textColumn, withQuantities } from "../src/index.js";
import { energy, fee, note, paid, price, quantities, wide } from "./support/mappings.js";

declare const client: PrismaClient;
declare const maybe: Quantity | null | undefined;
const db = client.$extends(withQuantities({ line: { price, energy, wide, note } }));

it("types result fields by unit and nullability, under select and include", async () => {
  const line = await db.line.findFirstOrThrow();
  expectTypeOf(line.price).toEqualTypeOf<Quantity>();
  expectTypeOf(line.energy).toEqualTypeOf<Quantity<"kWh"> | null>();
  expectTypeOf(line.note).toEqualTypeOf<Quantity | null>();
  const selected = await db.line.findFirstOrThrow({ select: { energy: true } });
  expectTypeOf(selected).toEqualTypeOf<{ energy: Quantity<"kWh"> | null }>();
  const bill = await db.bill.findFirstOrThrow({ include: { lines: true } });
  expectTypeOf(bill.lines.map((item) => item.price)).toEqualTypeOf<Quantity[]>();
  expectTypeOf(await db.$transaction((tx) => tx.line.sumQuantity("energy", { where: { id: 1 } }))).toEqualTypeOf<
    Quantity<"kWh">[]
  >();
  // @ts-expect-error text cannot be summed
  db.line.sumQuantity("note");
  // @ts-expect-error the filter is the model's own
  db.line.sumQuantity("price", { where: { colour: 1 } });
});

it("types a field as nullable when the extension was made apart from the client", async () => {
  expectTypeOf((await client.$extends(quantities).line.findFirstOrThrow()).price).toEqualTypeOf<Quantity | null>();
});

it("fits fragments to the model", () => {
  db.line.create({
    data: { ...price.data(Q("1 EUR")), ...energy.data(maybe), ...wide.data(null), ...note.data(maybe) },
  });
  db.line.update({ where: { id: 1 }, data: { ...energy.increment(Q("1 kWh")), ...price.data(maybe ?? undefined) } });
  db.line.findMany({
    where: {
      ...price.where({ gte: Q("1 EUR"), in: [Q("2 EUR")] }),
      ...energy.where(null),
      ...note.where({ not: null }),
    },
  });
  decimalColumn("energyKwh", { digits: [12, 3], unit: "kWh", convert }).increment(Q("1 MWh"));
  // @ts-expect-error the price is required
  db.line.create({ data: price.data(null) });
  // @ts-expect-error and is never null
  db.line.findMany({ where: price.where(null) });
  // @ts-expect-error the column is in kWh
  energy.data(Q("1 MWh"));
  // @ts-expect-error rows have different units
  price.increment(Q("1 EUR"));
  // @ts-expect-error the exponent would go stale
  decimalColumn("v", { digits: [9, 3], unit: "kg", exponentColumn: "e" }).increment(Q("1 kg"));
});

it("refuses a column or model that the client lacks", () => {
  client.$extends(withQuantities({ line: { inline: decimalColumn("energyKwh", { digits: [9, 3], unit: "kg" }) } }));
  client.$extends(
    withQuantities({
      line: { a: decimalColumn("priceValue", { digits: [9, 3], unitColumn: "priceUnit" }), b: textColumn("note") },
    }),
  );
  // @ts-expect-error there is no column `mass`
  client.$extends(withQuantities({ line: { mass: decimalColumn("mass", { digits: [9, 3], unit: "kg" }) } }));
  const inline = withQuantities({
    line: { cost: decimalColumn("priceValue", { digits: [9, 3], unitColumn: "currency" }) },
  });
  // @ts-expect-error nor `currency`
  client.$extends(inline);
  // @ts-expect-error nor a model `order`
  client.$extends(withQuantities({ order: { price } }));
});

it("shows the AND of a filter that needs one, and only of that", () => {
  const AND = [{ billId: 1 }];
  const filter: QuantityFilter<never> = {};
  // @ts-expect-error the fragment would replace the caller's AND
  db.line.deleteMany({ where: { AND, ...price.where({ not: Q("1 EUR") }) } });
  // @ts-expect-error so would a list of several units
  db.line.deleteMany({ where: { AND, ...price.where({ in: [Q("1 EUR"), Q("1 USD")] }) } });
  // @ts-expect-error or of units that are not known
  db.line.deleteMany({ where: { AND, ...price.where({ in: [] as Quantity[] }) } });
  // @ts-expect-error or a filter that may be either
  db.line.deleteMany({ where: { AND, ...price.where(filter) } });
  db.line.deleteMany({ where: { billId: 1, ...price.where({ not: Q("1 EUR") }) } });
  db.line.deleteMany({ where: price.where(filter) });
  db.line.deleteMany({ where: { AND, ...price.where({ gt: Q("1 EUR"), in: [Q("1 EUR"), Q("2 EUR")] }) } });
  db.line.deleteMany({ where: { AND, ...wide.where({ not: null }), ...energy.where(filter) } });
  price.where({ not: Q("1 EUR") }) satisfies DecimalWhere<"priceValue", "priceUnit">;
});

it("lets where be wrapped, and called on a union of mappings", () => {
  const kept: ReturnType<typeof price.where> = price.where({ gte: Q("1 EUR") });
  for (const mapping of [price, energy, note]) mapping.where(null);
});

it("fits conditions and adjustments to the model", () => {
  const across = { units: ["g", "lb"], convert };
  db.line.deleteMany({
    where: {
      AND: [{ billId: 1 }, ...price.conditions({ notIn: [Q("1 kg")] }, across), ...note.conditions({ not: null })],
    },
  });
  db.line.updateMany(price.adjust(Q("1 EUR")));
  const { where, data } = wide.adjust(maybe ?? Q("1 m"));
  db.line.update({ where: { id: 1, ...where }, data });
  db.bill.update({ where: { id: 1 }, data: { lines: { updateMany: energy.adjust(Q("1 kWh")) } } });
  // @ts-expect-error the price is never null
  db.line.findMany({ where: { AND: price.conditions(null) } });
  // @ts-expect-error the column is in kWh
  energy.adjust(Q("1 MWh"));
});

it("takes an enum for the unit column", async () => {
  const shop = client.$extends(withQuantities({ payment: { paid, fee } }));
  const amounts: Quantity[] = [];
  const amount = Quantity.from("1 EUR" as string);
  await shop.payment.create({ data: paid.data(Q("1 EUR")) });
  await shop.payment.create({ data: { billId: 1, ...paid.data(amount) } });
  await shop.payment.createMany({ data: amounts.map((each) => paid.data(each)) });
  await shop.payment.createMany({ data: [paid.data(amount), { id: 2, ...paid.data(amount) }] });
  await shop.bill.create({ data: { payment: { create: paid.data(amount) } } });
  await shop.payment.upsert({ where: { id: 1 }, create: paid.data(amount), update: paid.data(maybe ?? undefined) });
  await shop.payment.findMany({ where: paid.where({ gte: amount }) });
  await shop.payment.findMany({ where: { id: 1, ...paid.where({ not: amount }) } });
  await shop.payment.findMany({ where: { AND: [paid.where(amount), ...fee.conditions({ gte: amount })] } });
  await shop.payment.sumQuantity("paid", { where: paid.where(amount) });
  await shop.payment.updateMany(paid.adjust(amount));
  await shop.payment.updateMany(paid.adjust(Q("1 EUR")));
  const kept: Prisma.PaymentCreateInput = paid.data(amount);
  expectTypeOf(paid.data(amount)).toEqualTypeOf<{ paid: string; currency: string }>();
  const [group] = await shop.payment.groupQuantity("fee", { by: "currency" });
  expectTypeOf(group?.currency).toEqualTypeOf<Currency | undefined>();
  // @ts-expect-error the enum has no such unit
  await shop.payment.updateMany(paid.adjust(Q("1 GBP")));
});

it("types groups by their columns and unit", async () => {
  const [group] = await db.line.groupQuantity("energy", { by: ["billId", "item"], where: { id: 1 } });
  expectTypeOf(group).branded.toEqualTypeOf<
    | ({ billId: number | null; item: string | null; count: number } & Record<
        "sum" | "min" | "max" | "mean",
        Quantity<"kWh">
      >)
    | undefined
  >();
  expectTypeOf((await db.line.groupQuantity("price"))[0]).not.toHaveProperty("billId");
  // @ts-expect-error a quantity is not a column
  db.line.groupQuantity("energy", { by: ["price"] });
  // @ts-expect-error text has no totals
  db.line.groupQuantity("note");
  expectTypeOf(db.$checkQuantities()).toEqualTypeOf<Promise<void>>();
});

it("gives findManyQuantities the types of findMany", async () => {
  expectTypeOf(await db.line.findManyQuantities()).toEqualTypeOf(await db.line.findMany());
  const args = { select: { id: true, energy: true, bill: { include: { lines: true } } }, take: 2 } as const;
  expectTypeOf(await db.line.findManyQuantities(args)).toEqualTypeOf(await db.line.findMany(args));
  const [rows] = await db.$transaction([db.line.findManyQuantities({ select: { price: true } })]);
  expectTypeOf(rows).toEqualTypeOf<{ price: Quantity }[]>();
  // @ts-expect-error there is no such field
  db.line.findManyQuantities({ select: { colour: true } });
});

it("keeps the fields of an earlier extension", async () => {
  const twice = client.$extends(withQuantities({ line: { price } })).$extends(withQuantities({ line: { energy } }));
  expectTypeOf(await twice.line.sumQuantity("price")).toEqualTypeOf<Quantity[]>();
  expectTypeOf(await twice.line.sumQuantity("energy")).toEqualTypeOf<Quantity<"kWh">[]>();
  twice.line.groupQuantity("price", { by: "billId" });
  const [first, second] = [withQuantities({ line: { price } }), withQuantities({ line: { energy } })];
  const apart = client.$extends(first).$extends(second);
  expectTypeOf(await apart.line.sumQuantity("price")).toEqualTypeOf<Quantity[]>();
  // @ts-expect-error a column is no quantity
  apart.line.sumQuantity("priceValue");
  // @ts-expect-error neither has it
  twice.line.sumQuantity("wide");
});
