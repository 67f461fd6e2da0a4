// The extension beside the others that real back ends use.

import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { describe, expect, it } from "vitest";
import { load, onEachDatabase } from "./support/databases.js";
import { energy, net, price, quantities, tax, wide } from "./support/mappings.js";
import { adding, invoice, invoicesIn, listed, priced, refusal } from "./support/rows.js";
import { setTenant, stacksOn } from "./support/stacks.js";

onEachDatabase(async (database) => {
  const { name, provider, client, connect, PrismaClient, place } = database;
  const { stacks, tenant } = await stacksOn(database);
  const mismatch = refusal("UNIT_MISMATCH", /currency.*"tax".*"EUR"/);
  const inYen = net.data(Q("16000 JPY"));
  const fill = () => client.bill.create({ data: { id: 1, invoices: { create: invoice(1, "100 EUR", "19 EUR") } } });

  describe.each(stacks)("with %s", (stackName, extend) => {
    const db = extend();

    it("refuses each form of update that would give the tax another currency", async () => {
      await fill();
      const where = { id: 1 };
      for (const call of [
        () => db.invoice.update({ where, data: inYen }),
        () => db.invoice.update({ where, data: inYen, include: { bill: true } }),
        () => db.invoice.updateMany({ where, data: inYen }),
        () => db.invoice.updateMany({ data: inYen }),
        () => db.invoice.upsert({ where, update: inYen, create: invoice(1, "1 JPY") }),
        () => db.bill.update({ where, data: { invoices: { update: { where, data: inYen } } } }),
        () => db.bill.update({ where, data: { invoices: { updateMany: { where: {}, data: inYen } } } }),
      ]) {
        await expect(call()).rejects.toMatchObject(mismatch);
      }
      await expect(db.invoice.update({ where: { id: 2 }, data: inYen })).rejects.toMatchObject({ code: "P2025" });
      expect(await invoicesIn(client)).toEqual(["100 EUR + 19.00 EUR"]);
    });

    it("makes the updates that are right, at their precision", async () => {
      await fill();
      await db.invoice.update({ where: { id: 1 }, data: net.data(Q("5 EUR")) });
      expect(String((await db.invoice.update(adding(1, "0.50 EUR"))).net)).toBe("5.50 EUR");
      expect(await db.invoice.updateMany({ data: tax.data(Q("1.05 EUR")) })).toEqual({ count: 1 });
      expect(await invoicesIn(client)).toEqual(["5.50 EUR + 1.05 EUR"]);
      expect(shown(await db.invoice.sumQuantity("net"))).toEqual(["5.50 EUR"]);
    });

    it.skipIf(provider === "sqlite")("reads long decimals through a join, and in a list, exactly", async () => {
      const [long, near] = ["12345678901234567.1234567891 m", "12345678901234567.1234567892 m"];
      await client.bill.create({ data: { lines: { create: priced("1 EUR", wide.data(Q(long))) } } });
      const [bill] = await db.bill.findMany({ include: { lines: true }, relationLoadStrategy: "join" });
      expect(String(bill.lines[0].wide)).toBe(long);
      expect(await listed(db, "wide", wide.where({ in: [Q(near), Q("1 m")] }))).toEqual([]);
      expect(await listed(db, "wide", wide.where({ in: [Q(long), Q("1 m")] }))).toEqual([long]);
    });

    it("selects and omits quantities by their names", async () => {
      await client.line.create({ data: priced("1.50 EUR") });
      expect(shown({ ...(await db.line.findFirst({ select: { price: true } })) })).toMatchObject({ price: "1.50 EUR" });
      expect(await db.line.findFirst({ omit: { price: true } })).not.toHaveProperty("price");
      expect(shown(await db.line.findManyQuantities())).toMatchObject([{ price: "1.50 EUR", energy: null }]);
    });

    it.runIf(/pagination|all/.test(stackName))("gives pages of quantities", async () => {
      await client.line.createMany({ data: ["1.0 EUR", "2.00 EUR", "3 USD", "4 EUR"].map((text) => priced(text)) });
      const [rows, { totalCount }] = await db.line
        .paginate({ where: price.where({ gt: Q("1 EUR") }), orderBy: { id: "asc" } })
        .withPages({ limit: 1, includePageCount: true });
      expect([shown(rows.map((row) => row.price)), totalCount]).toEqual([["2.00 EUR"], 2]);
    });

    it.runIf(name === "PostgreSQL" && /security|all/.test(stackName))("leaves other tenants' rows alone", async () => {
      await client.invoice.createMany({
        data: [invoice(1, "1 EUR"), invoice(2, "1 JPY", "1 JPY", { tenant: "other" })],
      });
      expect(await tenant.invoice.count()).toBe(0);
      expect(await db.invoice.updateMany({ data: net.data(Q("2 EUR")) })).toEqual({ count: 1 });
      await expect(db.invoice.update(adding(2, "0.5 JPY"))).rejects.toMatchObject({ code: "P2025" });
      expect(await invoicesIn(client)).toEqual(["2 EUR", "1 JPY + 1.00 JPY"]);
    });
  });

  describe("in a batch of the base client", () => {
    const db = tenant.$extends(quantities);
    const batch = (...calls) => tenant.$transaction([setTenant(tenant, provider), ...calls]);

    it("sees what the queries before it did, and gives each its result", async () => {
      const [, , added, count] = await batch(
        tenant.invoice.create({ data: invoice(1, "5 EUR", "1 EUR") }),
        db.invoice.update(adding(1, "0.50 EUR")),
        tenant.invoice.count(),
      );
      expect([String(added.net), count]).toEqual(["5.50 EUR", 1]);
    });

    it("makes nothing of a batch in which any query fails, and reports that one", async () => {
      await fill();
      const first = () => db.invoice.update(adding(1, "0.5 EUR"));
      await expect(batch(first(), db.invoice.update({ where: { id: 1 }, data: inYen }))).rejects.toMatchObject(
        mismatch,
      );
      await expect(batch(first(), tenant.invoice.delete({ where: { id: 9 } }))).rejects.toMatchObject({
        code: "P2025",
        message: expect.stringContaining("invoice.delete"),
      });
      expect(await invoicesIn(client)).toEqual(["100 EUR + 19.00 EUR"]);
    });

    it.runIf(name === "PostgreSQL")("keeps the isolation level of the batch", async () => {
      await fill();
      const calls = [
        setTenant(tenant, provider),
        db.invoice.update(adding(1, "0.5 EUR")),
        tenant.$queryRaw`SHOW transaction_isolation`,
      ];
      const [, , level] = await tenant.$transaction(calls, { isolationLevel: "Serializable" });
      expect(level).toEqual([{ transaction_isolation: "serializable" }]);
    });
  });

  describe("with a hook that sends calls to another client", () => {
    const sendingTo = (other) => ({
      query: { $allModels: { $allOperations: ({ model, operation, args }) => other[model][operation](args) } },
    });

    it("refuses a write that needs the extension, and lets the others go", async () => {
      await fill();
      const db = client.$extends(sendingTo(client)).$extends(quantities);
      const diverted = refusal("INVALID_OPERATION", "apply withQuantities to that client");
      await expect(db.invoice.update({ where: { id: 1 }, data: inYen })).rejects.toMatchObject(diverted);
      await expect(db.invoice.update(adding(1, "0.5 EUR"))).rejects.toMatchObject(diverted);
      const tooLong = priced("1 EUR", { energyKwh: "0.12345678901234567" });
      await expect(db.line.create({ data: tooLong })).rejects.toMatchObject(refusal("PRECISION_LOSS"));
      await db.invoice.create({ data: invoice(2, "1 USD") });
      expect(await invoicesIn(client)).toEqual(["100 EUR + 19.00 EUR", "1 USD"]);
    });

    it("is exact if that client has the extension too", async () => {
      await fill();
      const db = client.$extends(quantities).$extends(sendingTo(client.$extends(quantities)));
      await expect(db.invoice.update({ where: { id: 1 }, data: inYen })).rejects.toMatchObject(mismatch);
      expect(String((await db.invoice.update(adding(1, "0.5 EUR"))).net)).toBe("100.5 EUR");
    });

    it.skipIf(provider === "sqlite")(
      "is exact if an earlier hook adds the join, or the replica has hooks",
      async () => {
        await client.bill.create({ data: { lines: { create: priced("123456789012.345678 EUR") } } });
        const logged = client.$extends({ query: { $allOperations: ({ args, query }) => query(args) } });
        const findFirst = ({ args, query }) => query({ ...args, include: { lines: true } });
        const { readReplicas } = load("@prisma/extension-read-replicas");
        const db = client.$extends({ query: { bill: { findFirst } } }).$extends(readReplicas({ replicas: [logged] }));
        expect(String((await db.$extends(quantities).bill.findFirst()).lines[0].price)).toBe("123456789012.345678 EUR");
      },
    );
  });

  it("shows other hooks the caller's own arguments, and checks what they make of them", async () => {
    await fill();
    const seen = [];
    const updateMany = ({ args, query }) => {
      seen.push(JSON.stringify(args));
      // Libraries that hash or sort JSON call this themselves.
      for (const value of Object.values(args)) value.toJSON?.();
      return query({ ...args, data: { ...args.data, net: "7" } });
    };
    const args = { where: net.where({ in: [Q("100 EUR"), Q("1 EUR")] }), data: { net: "0.12345678901234567" } };
    await client
      .$extends(quantities)
      .$extends({ query: { invoice: { updateMany } } })
      .invoice.updateMany(args);
    expect([seen, await invoicesIn(client)]).toEqual([[JSON.stringify(args)], ["7 EUR + 19.00 EUR"]]);
  });

  it("works in a NestJS service that copies the extended client onto itself", async () => {
    class Service extends PrismaClient {
      constructor() {
        super({ adapter: place.adapter() });
        Object.assign(this, this.$extends(quantities));
      }
    }
    const service = new Service();
    await service.line.create({ data: priced("1 EUR", energy.data(Q("0.3 kWh"))) });
    await service.invoice.create({ data: invoice(1, "5 EUR", "1 EUR") });
    await service.$transaction(async (tx) => {
      await tx.line.updateMany({ data: energy.decrement(Q("0.1 kWh")) });
      await tx.invoice.update(adding(1, "0.5 EUR"));
      await expect(tx.invoice.update({ where: { id: 1 }, data: inYen })).rejects.toMatchObject(mismatch);
    });
    await service.$transaction([service.invoice.update(adding(1, "0.25 EUR"))]);
    expect([await listed(service, "energy"), await invoicesIn(client)]).toEqual([
      ["0.200 kWh"],
      ["5.75 EUR + 1.00 EUR"],
    ]);
    await service.$disconnect();
  });

  it("sends the same statements as plain Prisma for calls that touch no mapping", async () => {
    const statementsOf = async (extend) => {
      for (const model of ["tag", "line", "bill", "memo"]) await client[model].deleteMany();
      await client.line.create({ data: priced("1 EUR", { id: 1 }) });
      const base = connect();
      const statements = [];
      base.$on("query", ({ query, params }) => statements.push(`${query} ${params}`));
      const db = extend(base);
      const tags = { create: [{ id: 1, name: "a" }], updateMany: { where: {}, data: { name: "b" } } };
      await db.bill.create({ data: { id: 1 } });
      await db.bill.update({ where: { id: 1 }, data: { tags }, include: { tags: true } });
      await db.tag.update({ where: { id: 1 }, data: { bill: { update: { details: { net: 1 } } } } });
      await db.memo.upsert({ where: { id: 1 }, create: { id: 1, energyKwh: "1" }, update: { energyKwh: "2" } });
      await db.$transaction([db.memo.updateMany({ data: { id: { increment: 1 } } }), db.$queryRaw`SELECT 1`]);
      await db.$transaction((tx) => Promise.all([1, 2].map((id) => tx.tag.findUnique({ where: { id } }))));
      await Promise.all([1, 2].map((id) => db.memo.findUnique({ where: { id } })));
      await db.line.update({ where: { id: 1 }, data: { item: "only its name" } });
      return statements;
    };
    const plain = await statementsOf((base) => base);
    expect(plain.length).toBeGreaterThan(15);
    expect(await statementsOf((base) => base.$extends(quantities))).toEqual(plain);
  });
});
