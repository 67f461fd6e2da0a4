import { Q, type Quantity } from "@qty/core";
import { convert } from "@qty/units";
import { expectTypeOf, it } from "vitest";
import { decimalColumn, textColumn, withQuantities } from "../src/index.js";
import type { PrismaClient } from "./generated/postgres/client.js";
import { energy, note, price, quantities, wide } from "./mappings.js";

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
