import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { energy, level, paid, price, quantities, wide } from "./support/mappings.js";
import { listed, priced, refusal } from "./support/rows.js";

onEachDatabase(({ name, provider, client, connect, queries, sql }) => {
  const db = client.$extends(quantities);
  const adjusting = (id, text) => {
    const { where, data } = price.adjust(Q(text));
    return { where: { id, ...where }, data };
  };
  const day = new Date("2026-03-01T12:00:00.123Z");
  const levels = async () =>
    (await db.stock.findMany({ orderBy: { site: "asc" } })).map((row) => String(row.level.reduce()));

  it("adjusts only the rows in its unit, at the precision of the more precise term", async () => {
    await db.line.createMany({ data: ["1.5 EUR", "1.500 EUR", "1.5 USD", "4E2 EUR"].map((text) => priced(text)) });
    expect(await db.line.updateMany(price.adjust(Q("0.50 EUR")))).toEqual({ count: 3 });
    expect(await listed(db, "price")).toEqual(["2.00 EUR", "2.000 EUR", "1.5 USD", "400.50 EUR"]);
    await db.line.create({ data: priced("4E2 m", { id: -1 }) });
    expect(String((await db.line.update(adjusting(-1, "2E1 m"))).price)).toBe("42E1 m");
    await expect(db.line.update(adjusting(-1, "0.001 s"))).rejects.toMatchObject({ code: "P2025" });
    expect(await listed(db, "price", { id: -1 })).toEqual(["42E1 m"]);
  });

  it("adds exactly in a bare Decimal, on a table with a compound key", async () => {
    await db.stock.createMany({ data: ["a", "b"].map((site) => ({ site, day, ...level.data(Q("0.1 kg")) })) });
    await db.stock.updateMany({ data: level.increment(Q("0.2 kg")) });
    const key = { site_day: { site: "b", day } };
    await db.stock.update({ where: key, data: level.decrement(Q("0.1 kg")) });
    expect(await levels()).toEqual(["0.3 kg", "0.2 kg"]);
    const upsert = (site) =>
      db.stock.upsert({
        where: { site_day: { site, day } },
        create: { site, day, level: "7" },
        update: level.increment(Q("0.1 kg")),
      });
    // A product locks the row on every database.
    await db.stock.update({ where: key, data: { level: { multiply: "1.0" } } });
    await upsert("b");
    await upsert("c");
    expect(await levels()).toEqual(["0.3 kg", "0.3 kg", "7 kg"]);
  });

  it("spends a balance down to zero under a guard, and stores no noise", async () => {
    await db.line.create({ data: priced("1 EUR", energy.data(Q("0.3 kWh"))) });
    const spend = async () =>
      (await db.line.updateMany({ where: energy.where({ gte: Q("0.1 kWh") }), data: energy.decrement(Q("0.1 kWh")) }))
        .count;
    expect([await spend(), await spend(), await spend(), await spend()]).toEqual([1, 1, 1, 0]);
    await db.line.updateMany({ data: energy.data(Q("100000000.51 kWh")) });
    await db.line.updateMany({ data: energy.decrement(Q("100000000 kWh")) });
    expect(String((await client.line.findFirst()).energyKwh)).toBe("0.51");
  });

  it("loses none of fifty concurrent adjustments", async () => {
    const start = provider === "sqlite" ? "100.5" : "123456789012.5";
    await db.line.create({ data: priced(`${start} EUR`, { id: 1 }) });
    const ways = [
      (args) => db.line.update(args),
      (args) => db.line.updateMany(args),
      (args) => db.$transaction([db.line.update(args)]),
      // The read fixes what a MySQL transaction sees from then on.
      (args) =>
        db.$transaction(async (tx) => (await tx.line.count()) && tx.line.update(args), {
          maxWait: 60_000,
          timeout: 60_000,
        }),
      (args) => db.line.upsert({ where: args.where, update: args.data, create: priced("0 EUR") }),
    ];
    await Promise.all(
      Array.from({ length: 50 }, (_, index) => ways[index % 5](adjusting(1, index % 2 ? "0.01 EUR" : "0.000001 EUR"))),
    );
    expect(await listed(db, "price")).toEqual([`${start.slice(0, -2)}.750025 EUR`]);
  });

  it("reports success only for the concurrent withdrawals that it made", async () => {
    await db.line.create({ data: priced("1 EUR", { id: 1, ...energy.data(Q("5 kWh")) }) });
    const args = { where: { id: 1, ...energy.where({ gte: Q("1 kWh") }) }, data: energy.decrement(Q("1 kWh")) };
    const late = () =>
      db.$transaction(async (tx) => (await tx.line.count()) && tx.line.update(args), {
        maxWait: 60_000,
        timeout: 60_000,
      });
    const outcomes = await Promise.allSettled(
      Array.from({ length: 20 }, (_, index) => (index % 2 ? db.line.update(args) : late())),
    );
    expect(outcomes.map(({ reason }) => reason?.code ?? "made").sort()).toEqual([
      ...Array(15).fill("P2025"),
      ...Array(5).fill("made"),
    ]);
    expect(await listed(db, "energy")).toEqual(["0.000 kWh"]);
  });

  it("loses none of the updates that one transaction makes at once, and keeps their order", async () => {
    await db.line.create({ data: priced("1500 g", { id: 1, ...wide.data(Q("0.1 m")) }) });
    await db.$transaction(async (tx) => {
      await Promise.all(["-0.1 g", "-0.10 g", "-0.1 g"].map((text) => tx.line.update(adjusting(1, text))));
      const ways = [wide.adjust(Q("0.2 m")), { data: wide.data(Q("50 m")) }, wide.adjust(Q("0.2 m"))];
      await Promise.all(ways.map((args) => tx.line.updateMany(args)));
    });
    expect([await listed(db, "price"), await listed(db, "wide")]).toEqual([["1499.70 g"], ["50.2 m"]]);
  });

  it.skipIf(provider === "mysql")("finds its rows once, though its filter reads what it changes", async () => {
    await db.bill.create({ data: { lines: { create: [priced("0.1 EUR"), priced("1.100 EUR")] } } });
    const { where, data } = price.adjust(Q("0.20 EUR"));
    const bill = { lines: { some: price.where({ lt: Q("0.2 EUR") }) } };
    expect(await db.line.updateMany({ where: { ...where, bill }, data })).toEqual({ count: 2 });
    expect(await db.line.updateMany({ where: { priceExponent: -2 }, data: price.adjust(Q("0.001 EUR")).data })).toEqual(
      { count: 1 },
    );
    expect(await listed(db, "price")).toEqual(["0.301 EUR", "1.300 EUR"]);
  });

  it("leaves the precision alone when the update fails in a transaction that goes on", async () => {
    await db.line.create({ data: priced("0.1 EUR", { id: 1 }) });
    const { where, data } = adjusting(1, "0.001 EUR");
    await db.$transaction((tx) =>
      expect(tx.line.update({ where, data: { ...data, colour: 1 } })).rejects.toThrow("colour"),
    );
    expect(await listed(db, "price")).toEqual(["0.1 EUR"]);
  });

  it("does not wait for its own locks when a later extension puts the call in a batch", async () => {
    await db.line.create({ data: priced("0.1 EUR", { id: 1, ...energy.data(Q("0.1 kWh")) }) });
    const $allOperations = async ({ args, query }) => (await db.$transaction([db.$queryRaw`SELECT 1`, query(args)]))[1];
    const wrapped = db.$extends({ query: { $allModels: { $allOperations } } });
    await wrapped.line.update({ where: { id: 1, item: null }, data: energy.increment(Q("0.2 kWh")) });
    await wrapped.line.update(adjusting(1, "0.005 EUR"));
    expect([await listed(db, "energy"), await listed(db, "price")]).toEqual([["0.300 kWh"], ["0.105 EUR"]]);
  });

  it.each(["before", "after"])(
    "holds no lock while a hook that is applied %s it makes its own queries",
    async (place) => {
      await db.line.create({ data: priced("0.1 EUR", { id: 1 }) });
      const touch = () => client.line.updateMany({ data: { item: "seen" } });
      const seen = [];
      const update = async ({ args, query }) => {
        seen.push(args.data);
        await touch();
        return query(args).finally(touch);
      };
      const audit = { query: { line: { update } } };
      const audited = place === "before" ? client.$extends(audit).$extends(quantities) : db.$extends(audit);
      await audited.line.update(adjusting(1, "0.20 EUR"));
      const batch = [audited.line.update(adjusting(1, "0.001 EUR")), client.line.count(), audited.$queryRaw`SELECT 1`];
      const [line, count] = await audited.$transaction(batch);
      expect([String(line.price), count]).toEqual(["0.301 EUR", 1]);
      expect(seen).toEqual([{ priceValue: { increment: "0.20" } }, { priceValue: { increment: "0.001" } }]);
    },
  );

  it("guards the calls that a later extension makes through $parent", async () => {
    await db.line.create({ data: priced("0.1 EUR") });
    function updateMany(args) {
      return this.$parent.line.updateMany(args);
    }
    const later = db.$extends({ model: { line: { updateMany } } });
    await later.line.updateMany(price.adjust(Q("0.20 EUR")));
    await expect(
      later.$transaction((tx) =>
        tx.line.updateMany(price.adjust(Q("1 EUR"))).then(() => Promise.reject(new Error("undo"))),
      ),
    ).rejects.toThrow("undo");
    expect(await listed(db, "price")).toEqual(["0.30 EUR"]);
  });

  it("keeps a read in its place among the updates of a transaction", async () => {
    await db.line.create({ data: priced("0.1 EUR") });
    const [, line] = await db.$transaction((tx) =>
      Promise.all([tx.line.updateMany(price.adjust(Q("0.20 EUR"))), tx.line.findFirst()]),
    );
    expect(String(line.price)).toBe("0.30 EUR");
  });

  it.runIf(provider === "mysql")(
    "reaches a row that it names, or refuses, when rows have changed since the transaction read",
    async () => {
      await db.line.create({ data: priced("0.1 EUR", { id: 1 }) });
      const late = (where, meanwhile) =>
        db.$transaction(async (tx) => {
          await tx.line.count();
          await meanwhile;
          return tx.line.updateMany({
            where: { ...where, ...price.where({ gte: Q("5 EUR") }) },
            data: price.adjust(Q("-5 EUR")).data,
          });
        });
      expect(await late({ id: 1 }, client.line.updateMany({ data: priced("9 EUR") }))).toEqual({ count: 1 });
      await expect(late({}, client.line.create({ data: priced("7 EUR", { id: 2 }) }))).rejects.toMatchObject(
        refusal("PRECISION_LOSS", "ReadCommitted"),
      );
      expect(await listed(db, "price")).toEqual(["4 EUR", "7 EUR"]);
    },
  );

  it.runIf(name === "PostgreSQL")("gives a conflict the code that Prisma does", async () => {
    await db.line.create({ data: priced("1 EUR", { id: 1 }) });
    const work = async (tx) => {
      await tx.line.count();
      await client.line.updateMany({ data: { item: "changed" } });
      await tx.line.update(adjusting(1, "0.1 EUR"));
    };
    await expect(db.$transaction(work, { isolationLevel: "RepeatableRead" })).rejects.toMatchObject({ code: "P2034" });
  });

  it.runIf(provider === "sqlite")("refuses to skip a row whose key does not find it", async () => {
    await sql("INSERT INTO stock_levels (site, day, level_kg) VALUES ('a', '2026-03-01 12:00:00', 0.1)");
    await expect(db.stock.updateMany({ data: level.increment(Q("0.2 kg")) })).rejects.toMatchObject(
      refusal("PRECISION_LOSS", "key"),
    );
  });

  it("adds to a row that the same call makes, and to one beside it", async () => {
    await db.bill.create({ data: { id: 1, lines: { create: priced("0.1 EUR", { id: 1 }) } } });
    const upsert = {
      where: { id: 2 },
      create: priced("1 EUR", { id: 2, ...energy.data(Q("1 kWh")) }),
      update: energy.increment(Q("1 kWh")),
    };
    await db.bill.update({ where: { id: 1 }, data: { lines: { upsert: [upsert, upsert] } } });
    await db.bill.update({
      where: { id: 1 },
      data: { lines: { create: priced("5 EUR", { id: 3 }), update: adjusting(1, "0.20 EUR") } },
    });
    expect([await listed(db, "energy", { id: 2 }), await listed(db, "price")]).toEqual([
      ["2.000 kWh"],
      ["0.30 EUR", "1 EUR", "5 EUR"],
    ]);
  });

  it("makes a transfer in a batch wholly or not at all", async () => {
    await db.line.createMany({ data: [priced("10 EUR", { id: 1 }), priced("0.1 EUR", { id: 2 })] });
    const transfer = (to) =>
      db.$transaction([
        db.line.update(adjusting(1, "-0.20 EUR")),
        db.line.update(adjusting(to, "0.20 EUR")),
        db.line.count(),
      ]);
    const [from, to, count] = await transfer(2);
    expect(shown([from.price, to.price, count])).toEqual(["9.80 EUR", "0.30 EUR", 2]);
    await expect(transfer(3)).rejects.toMatchObject({ code: "P2025" });
    expect(await listed(db, "price")).toEqual(["9.80 EUR", "0.30 EUR"]);
  });

  it("adds exactly in the batch of the base client", async () => {
    await db.line.create({ data: priced("1 EUR", { id: 1, ...energy.data(Q("0.1 kWh")) }) });
    await client.$transaction([db.line.updateMany({ data: energy.increment(Q("0.2 kWh")) })]);
    await client.$transaction([db.line.update(adjusting(1, "0.50 EUR"))]);
    expect([await listed(db, "energy"), await listed(db, "price")]).toEqual([["0.300 kWh"], ["1.50 EUR"]]);
  });

  it("adjusts through a relation, in either direction, and only the related rows", async () => {
    const lines = [priced("0.1 EUR", { id: 1 }), priced("0.7 EUR", { id: 2 })];
    await db.bill.create({ data: { id: 1, lines: { create: lines }, payment: { create: paid.data(Q("0.1 EUR")) } } });
    await db.line.create({ data: priced("0.1 EUR", { id: 3 }) });
    const payment = { update: paid.adjust(Q("0.2 EUR")).data };
    await db.bill.update({ where: { id: 1 }, data: { lines: { updateMany: price.adjust(Q("0.20 EUR")) }, payment } });
    const both = { lines: { update: [adjusting(1, "0.000 EUR"), adjusting(2, "0.1 EUR")] } };
    await db.payment.update({ where: { billId: 1 }, data: { bill: { update: both } } });
    await db.line.update({
      where: { id: 1 },
      data: { bill: { update: { payment: { update: paid.adjust(Q("0.4 EUR")) } } } },
    });
    expect(await listed(db, "price")).toEqual(["0.300 EUR", "1.00 EUR", "0.1 EUR"]);
    expect(String((await client.payment.findFirst()).paid)).toBe("0.7");
  });

  it.each([
    ["twice on one row", () => ({ update: [adjusting(1, "0.1 EUR"), adjusting(1, "0.1 EUR")] })],
    ["after setting it", () => ({ update: [{ where: { id: 1 }, data: priced("0.1 EUR") }, adjusting(1, "0.2 EUR")] })],
    ["beside new rows", () => ({ create: priced("1 USD", { id: 2 }), updateMany: price.adjust(Q("0.2 EUR")) })],
  ])("adjusts %s in one call, or refuses where that would take floats", async (_, lines) => {
    await db.bill.create({ data: { id: 1, lines: { create: priced("0.1 EUR", { id: 1 }) } } });
    const update = db.bill.update({ where: { id: 1 }, data: { lines: lines() } });
    if (provider === "postgresql") await update;
    else await expect(update).rejects.toMatchObject(refusal("PRECISION_LOSS", "a call of its own"));
    expect(await listed(db, "price", { id: 1 })).toEqual([provider === "postgresql" ? "0.3 EUR" : "0.1 EUR"]);
  });

  it("refuses an overflow, and changes no row and no precision", async () => {
    await db.line.createMany({
      data: [priced("1 EUR", energy.data(Q("1 kWh"))), priced("999999999999 EUR", energy.data(Q("999999999 kWh")))],
    });
    await expect(db.line.updateMany(price.adjust(Q("1.0 EUR")))).rejects.toMatchObject(
      refusal("OUT_OF_RANGE", "priceValue"),
    );
    await expect(db.line.updateMany(energy.adjust(Q("1 kWh")))).rejects.toMatchObject(
      refusal("OUT_OF_RANGE", "energyKwh"),
    );
    expect(await listed(db, "price")).toEqual(["1 EUR", "999999999999 EUR"]);
    expect(await listed(db, "energy")).toEqual(["1.000 kWh", "999999999.000 kWh"]);
  });

  it("multiplies and divides exactly, or refuses", async () => {
    await db.line.create({ data: priced("1.10 EUR") });
    const change = (priceValue) => db.line.updateMany({ data: { priceValue } });
    await change({ multiply: "1.10" });
    expect(await listed(db, "price")).toEqual(["1.2100 EUR"]);
    await change({ divide: 2 });
    await expect(change({ divide: 3 })).rejects.toMatchObject(refusal("PRECISION_LOSS"));
    await expect(change({ multiply: "1.00001" })).rejects.toMatchObject(refusal("PRECISION_LOSS"));
    await expect(change({ divide: 0 })).rejects.toMatchObject(refusal("DIVISION_BY_ZERO"));
    expect(await listed(db, "price")).toEqual(["0.6050 EUR"]);
  });

  it("reaches every row of a long table once", async () => {
    const tenths = Array.from({ length: 450 }, (_, index) => Q(`${index}E-1 m`));
    await db.line.createMany({ data: tenths.map((each) => priced("1 EUR", wide.data(each))) });
    expect(await db.line.updateMany(wide.adjust(Q("0.1 m")))).toEqual({ count: 450 });
    expect(await listed(db, "wide")).toEqual(tenths.map((each) => String(each.add(Q("0.1 m")))));
    expect(await db.line.updateMany({ ...wide.adjust(Q("1 m")), limit: 3 })).toEqual({ count: 3 });
  });

  it.skipIf(provider === "mysql")("returns the rows of updateManyAndReturn", async () => {
    await db.line.createMany({ data: [priced("0.1 EUR"), priced("1 EUR")] });
    const lines = await db.line.updateManyAndReturn({ ...price.adjust(Q("0.20 EUR")), select: { price: true } });
    expect(shown(lines.map((line) => line.price)).sort()).toEqual(["0.30 EUR", "1.20 EUR"]);
  });

  it("keeps to the filter of a later extension", async () => {
    await db.line.createMany({ data: [priced("0.1 EUR", { item: "own" }), priced("0.1 EUR", { item: "other" })] });
    const $allOperations = ({ args, query }) => query({ ...args, where: { ...args.where, item: "own" } });
    await db.$extends({ query: { line: { $allOperations } } }).line.updateMany(price.adjust(Q("0.20 EUR")));
    expect(await listed(db, "price")).toEqual(["0.30 EUR", "0.1 EUR"]);
  });

  it.skipIf(provider === "sqlite")("sends a narrow addition as one statement", async () => {
    await db.line.updateMany({ data: energy.increment(Q("1 kWh")) });
    queries.length = 0;
    await db.line.updateMany({ data: energy.increment(Q("1 kWh")) });
    expect(queries.filter((query) => !query.includes("COMMIT"))).toEqual([expect.stringMatching(/^UPDATE/)]);
  });

  it.skipIf(name === "PGlite")("needs no second connection in a transaction", async () => {
    const narrow = connect({ connections: 1 }).$extends(quantities);
    await narrow.$transaction(async (tx) => {
      await tx.line.create({ data: priced("0.1 EUR", { id: 1 }) });
      await tx.line.update(adjusting(1, "0.20 EUR"));
    });
    expect(await listed(db, "price")).toEqual(["0.30 EUR"]);
  });
});
