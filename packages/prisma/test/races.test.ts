// Two clients write to the same rows at once.

import { Q } from "@qty/core";
import { longRuns, sweep } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { onEachDatabase } from "./support/databases.js";
import { net, quantities, tax } from "./support/mappings.js";
import { adding, invoice, invoicesIn } from "./support/rows.js";
import { stacksOn } from "./support/stacks.js";

/** Each currency is written in a decimal place of its own, so an amount shows which one it was written in. */
const AMOUNTS = { EUR: "0.01", JPY: "1000" };
const isWrittenIn = ({ value, unit }) => (unit === "EUR" ? Number(value) < 1 : Number(value) % 1000 === 0);

/** The refusals, and what Prisma itself reports for a row that is gone, is there, or is in a deadlock. */
const EXPECTED = ["UNIT_MISMATCH", "PRECISION_LOSS", "P2025", "P2002", "P2034"];

const writes = fc.record({
  id: fc.integer({ min: 1, max: 2 }),
  unit: fc.constantFrom("EUR", "JPY"),
  kind: fc.constantFrom("net", "tax", "both", "both", "add"),
  form: fc.constantFrom("update", "named", "many", "limited", "upsert", "nested", "nestedMany"),
  within: fc.constantFrom("nothing", "batch", "transaction"),
});

function write(db, { id, unit, kind, form }) {
  const text = `${AMOUNTS[unit]} ${unit}`;
  const data = { ...(kind !== "tax" && net.data(Q(text))), ...(kind !== "net" && tax.data(Q(text))) };
  const args = kind === "add" ? adding(id, text) : { where: { id }, data };
  const all = { ...args, where: { ...args.where, id: undefined } };
  const nested = (invoices) => db.bill.update({ where: { id: 1 }, data: { invoices } });
  return {
    update: () => db.invoice.update(args),
    named: () => db.invoice.updateMany(args),
    many: () => db.invoice.updateMany(all),
    limited: () => db.invoice.updateMany({ ...all, limit: 1 }),
    upsert: () =>
      db.invoice.upsert({ where: args.where, update: args.data, create: invoice(id, text, text, { billId: 1 }) }),
    nested: () => nested({ update: args }),
    nestedMany: () => nested({ updateMany: all }),
  }[form]();
}

onEachDatabase(async (database) => {
  const { name, client, connect } = database;
  const hasServer = name === "PostgreSQL" || name === "MariaDB";
  // A file or PGlite has one writer at a time, so there the calls of one client race.
  const other = (hasServer ? connect() : client).$extends(quantities);
  const { stacks } = await stacksOn(database);

  describe.each([["no other extension", () => client.$extends(quantities)], ...sweep(stacks, 7)])(
    "with %s",
    (stackName, extend) => {
      const db = extend();

      it("leaves no value in a unit that it was not written in", async () => {
        const run = (each, step) => {
          // Row-level security takes a call out of its transaction, and would wait for that one's connection.
          const within = each === db && /security|all/.test(stackName) ? "nothing" : step.within;
          if (within === "batch") return each.$transaction([write(each, step)]);
          if (within === "nothing") return write(each, step);
          // The read fixes what a MySQL transaction sees from then on.
          const late = async (tx) => (await tx.invoice.count()) >= 0 && write(tx, step);
          return each.$transaction(late, { maxWait: 60_000, timeout: 60_000 });
        };
        const codes = [];
        await fc.assert(
          fc.asyncProperty(fc.array(writes, { minLength: 8, maxLength: 8 }), async (steps) => {
            await client.invoice.deleteMany();
            await client.bill.upsert({ where: { id: 1 }, create: { id: 1 }, update: {} });
            await client.invoice.create({ data: invoice(1, "0.01 EUR", "0.01 EUR", { billId: 1 }) });
            const outcomes = await Promise.allSettled(steps.map((step, index) => run(index % 2 ? other : db, step)));
            for (const { reason } of outcomes) {
              // The oldest adapters give the errors of the database no code.
              if (reason && !/deadlock|unique|duplicate/i.test(reason.message))
                expect(EXPECTED, reason).toContain(reason.code);
              codes.push(reason?.code ?? "made");
            }
            for (const row of await other.invoice.findMany()) {
              expect([row.net, row.tax].every(isWrittenIn), `${row.net} + ${row.tax}`).toBe(true);
            }
          }),
          { numRuns: longRuns(hasServer ? 25 : 10), endOnFailure: true },
        );
        expect(codes).toContain("UNIT_MISMATCH");
        expect(codes.filter((code) => code === "made").length / codes.length).toBeGreaterThan(0.3);
      });

      it("refuses one of two upserts that make a row in different currencies", async () => {
        const upsert = (each, id, text) =>
          each.invoice.upsert({ where: { id }, create: invoice(id, text, text), update: net.data(Q(text)) });
        const expected = [];
        for (let id = 1; id <= longRuns(30); id++) {
          const [euros, yen] = await Promise.allSettled([upsert(db, id, "19 EUR"), upsert(other, id, "3000 JPY")]);
          expect([euros.status, yen.status].sort()).toEqual(["fulfilled", "rejected"]);
          expect(["UNIT_MISMATCH", ...(name === "MariaDB" ? ["P2002"] : [])]).toContain(
            (euros.reason ?? yen.reason).code,
          );
          expected.push(euros.reason ? "3000 JPY + 3000.00 JPY" : "19 EUR + 19.00 EUR");
        }
        expect(await invoicesIn(client)).toEqual(expected);
      });
    },
  );

  it("makes both of two upserts that add to a new row", async () => {
    const upsert = (each, id, text) => {
      const { where, data } = adding(id, text);
      return each.invoice.upsert({ where, create: invoice(id, text), update: data });
    };
    const db = client.$extends(quantities);
    // On MySQL the second would fail in a transaction, as it does in plain Prisma.
    const first = (id) =>
      id % 2 && name !== "MariaDB" ? db.$transaction((tx) => upsert(tx, id, "1 EUR")) : upsert(db, id, "1 EUR");
    for (let id = 1; id <= 10; id++) await Promise.all([first(id), upsert(other, id, "0.50 EUR")]);
    expect(await invoicesIn(client)).toEqual(Array(10).fill("1.50 EUR"));
  });

  it.runIf(hasServer)("fails none of twenty updates of a client whose default is Serializable", async () => {
    await client.invoice.create({ data: invoice(1, "100 EUR", "19 EUR") });
    const db = connect({ transactionOptions: { isolationLevel: "Serializable" } }).$extends(quantities);
    const times = (call) => Promise.all(Array.from({ length: 20 }, call));
    await times(() => db.invoice.update({ where: { id: 1 }, data: tax.data(Q("7 EUR")) }));
    await times(() => db.invoice.update(adding(1, "0.01 EUR")));
    expect(await invoicesIn(client)).toEqual(["100.20 EUR + 7.00 EUR"]);
  });
});
