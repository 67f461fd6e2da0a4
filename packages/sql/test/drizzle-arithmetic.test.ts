import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { desc, eq, gt, inArray, sql } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { plus, total } from "../src/drizzle/index.js";
import { amountsOf, refusal } from "./support/amounts.js";
import { onEachDatabase } from "./support/databases.js";

const sumOf = (steps) => steps.reduce((sum, each) => sum + each, 0n);
const totalOf = async (db, table, column = table.weight) =>
  `${(await db.select({ sum: total(column) }).from(table))[0].sum}`;

onEachDatabase(({ dialect, db, parcels, alias, insert, all, idsWhere, kg, text, long, largest, sample }) => {
  const add = (steps) => db.update(parcels).set({ weight: plus(parcels.weight, kg(steps)) });

  describe("plus", () => {
    it("keeps every digit, leaves NULL, and stores what a filter finds", async () => {
      let weights = sample(100, largest / 20n);
      await insert([...weights, null]);
      for (const steps of [1n, -1n, ...sample(15, largest / 20n)]) {
        await add(steps);
        weights = weights.map((weight) => weight + steps);
      }
      expect(await all(parcels.weight)).toEqual([...weights.map(text), null]);
      expect(await idsWhere(inArray(parcels.weight, weights.map(kg)))).toEqual([...weights.keys()]);
    });

    it("loses none of many additions at once, and gathers no noise", async () => {
      await db.insert(parcels).values({ id: 0, price: Q("0 EUR") });
      await Promise.all(
        Array.from({ length: 100 }, () => db.update(parcels).set({ price: plus(parcels.price, Q("0.10 EUR")) })),
      );
      expect(await idsWhere(eq(parcels.price, Q("10 EUR")))).toEqual([0]);
    });

    it.each([1n, -1n])("reaches the end of the column, and is rejected past it (%s)", async (sign) => {
      await insert([0n, sign * (largest - 1n)]);
      await add(sign);
      expect(await refusal(() => add(sign))).toMatch(/numeric field overflow|Qty: the sum/);
      expect(await all(parcels.weight)).toEqual([text(sign), text(sign * largest)]);
    });

    it("adds on a conflict", async () => {
      await insert([long]);
      const query = db.insert(parcels).values({ id: 0, weight: kg(1n) });
      const set = { weight: plus(parcels.weight, kg(1n)) };
      await (dialect === "mysql"
        ? query.onDuplicateKeyUpdate({ set })
        : query.onConflictDoUpdate({ target: parcels.id, set }));
      expect(await all(parcels.weight)).toEqual([text(long + 1n)]);
    });

    it("takes a placeholder, and checks what fills it", async () => {
      await insert([long]);
      const prepared = db
        .update(parcels)
        .set({ weight: plus(parcels.weight, sql.placeholder("more")) })
        .prepare("plus");
      await prepared.execute({ more: kg(-1n) });
      expect(await refusal(() => prepared.execute({ more: Q("1 lb") }))).toBe("UNIT_MISMATCH");
      expect(await all(parcels.weight)).toEqual([text(long - 1n)]);
      await prepared.execute({ more: null });
      expect(await all(parcels.weight)).toEqual([null]);
    });

    it("can be selected and compared, also on an alias", async () => {
      await insert([long, long + 1n, null]);
      const other = alias(parcels, "other");
      expect(await all(plus(other.weight, kg(1n)), other)).toEqual([text(long + 1n), text(long + 2n), null]);
      expect(await idsWhere(gt(plus(parcels.weight, kg(1n)), kg(long + 1n)))).toEqual([1]);
      expect(await refusal(() => idsWhere(gt(plus(parcels.weight, kg(1n)), Q("1 lb"))))).toBe("UNIT_MISMATCH");
    });

    it.each([
      [Q("1 USD"), "UNIT_MISMATCH"],
      [Q("0.005 EUR"), "PRECISION_LOSS"],
      [Q("10000 EUR"), "OUT_OF_RANGE"],
      [null, "INVALID_OPERATION"],
      [sql`1`, "INVALID_OPERATION"],
    ])("refuses an addend that the column could not hold (%#)", async (addend, code) => {
      expect(await refusal(() => db.update(parcels).set({ price: plus(parcels.price, addend) }))).toBe(code);
    });
  });

  describe("total", () => {
    it("keeps every digit, and leaves out NULL", async () => {
      const weights = sample(300, largest / 300n);
      await insert([...weights, null]);
      expect(await totalOf(db, parcels)).toBe(text(sumOf(weights)));
      const inner = db.select().from(parcels).as("inner");
      expect(await totalOf(db, inner)).toBe(text(sumOf(weights)));
    });

    it("is zero without a value", async () => {
      expect(await totalOf(db, parcels)).toBe(text(0n));
      await insert([null]);
      expect(await totalOf(db, parcels)).toBe(text(0n));
    });

    it("may be longer than the column, and so may its bound", async () => {
      await db.insert(parcels).values([0, 1, 2].map((id) => ({ id, price: Q("9999.99 EUR") })));
      const sum = total(parcels.price);
      expect(
        shown(
          await db
            .select({ sum })
            .from(parcels)
            .having(gt(sum, Q("29999.96 EUR"))),
        ),
      ).toEqual([{ sum: "29999.97 EUR" }]);
    });

    it("leaves plus on the table of its column in a correlated subquery", async () => {
      await db.insert(parcels).values([1n, 20n].map((steps, id) => ({ id, weight: kg(steps) })));
      const other = alias(parcels, "other");
      const inner = db
        .select({ more: plus(parcels.weight, kg(300n)) })
        .from(other)
        .where(eq(other.id, 1));
      const outer = db.select({ more: sql`(${inner})`.mapWith(parcels.weight) }).from(parcels);
      expect(shown(await outer.where(eq(parcels.id, 0)))).toEqual([{ more: text(301n) }]);
    });

    it("is grouped, ordered and compared by its last digit, also from a subquery", async () => {
      const rows = [0, 1, 2].flatMap((outerId) =>
        [long, BigInt(outerId)].map((steps) => ({ outerId, weight: kg(steps) })),
      );
      await db.insert(parcels).values(rows.map((row, id) => ({ id, ...row })));
      const groups = () =>
        db
          .select({ sum: total(parcels.weight).as("sum") })
          .from(parcels)
          .groupBy(parcels.outerId);
      const inner = groups().as("inner");
      const queries = [
        (bound) =>
          groups()
            .having(({ sum }) => gt(sum, bound))
            .orderBy(({ sum }) => desc(sum)),
        (bound) => db.select().from(inner).where(gt(inner.sum, bound)).orderBy(desc(inner.sum)),
      ];
      for (const above of queries) {
        expect(shown(await above(kg(long)))).toEqual([{ sum: text(long + 2n) }, { sum: text(long + 1n) }]);
        expect(await refusal(() => above(Q("1 lb")))).toBe("UNIT_MISMATCH");
      }
    });
  });

  it("takes only a quantity's column", () => {
    for (const column of [parcels.id, sql`1`, total(parcels.price), "price", null, undefined]) {
      expect([codeOf(() => total(column)), codeOf(() => plus(column, kg(1n)))]).toEqual([
        "INVALID_OPERATION",
        "INVALID_OPERATION",
      ]);
    }
  });
});

onEachDatabase(
  ({ db, parcels, insert, text, largest }) => {
    it("totals the largest values of a 30-digit column", async () => {
      await insert(Array(11).fill(largest));
      expect(await totalOf(db, parcels)).toBe(text(11n * largest));
    });
  },
  ["postgresql", "mysql"],
);

onEachDatabase(
  ({ db, parcels, createTable, quantity, insert, all, kg, text, largest }) => {
    it.each([0, 30, 38])(
      "totals up to 65 digits with %i decimals, and is rejected where a sum would stop there",
      async (scale) => {
        const { kg, text, largest } = amountsOf([65, scale]);
        const wide = await createTable(`wide${scale}`, {
          weight: quantity("weight", { digits: [65, scale], unit: "kg" }),
        });
        const grouped = () =>
          db
            .select({ sum: total(wide.weight) })
            .from(wide)
            .groupBy(sql`${wide.id} < 0`);
        await db.insert(wide).values([largest - 3n, 1n].map((steps, id) => ({ id, weight: kg(steps) })));
        await db
          .update(wide)
          .set({ weight: plus(wide.weight, kg(1n)) })
          .where(eq(wide.id, 0));
        expect(shown(await grouped())).toEqual([{ sum: text(largest - 1n) }]);
        // The true total fits again, but MariaDB's would be 0.
        await db.insert(wide).values([largest, -largest].map((steps, id) => ({ id: id + 2, weight: kg(steps) })));
        expect(await refusal(grouped)).toMatch("Qty: the total needs more than 65 digits");
      },
    );

    it("rejects a sum that does not fit outside strict mode too", async () => {
      await insert([largest - 1n]);
      const update = db.update(parcels).set({ weight: plus(parcels.weight, kg(2n)) });
      const loosely = sql`set statement sql_mode = '' for ${update.getSQL()}`;
      expect(await refusal(() => db.execute(loosely))).toMatch("Qty: the sum does not fit the column");
      expect(await all(parcels.weight)).toEqual([text(largest - 1n)]);
    });
  },
  ["mysql"],
);

onEachDatabase(
  ({ db, run, parcels, createTable, quantity, insert, all, text, largest }) => {
    const addCent = () => db.update(parcels).set({ price: plus(parcels.price, Q("0.01 EUR")) });

    it("totals up to 15 digits, also by way of a longer sum, and is rejected past them", async () => {
      await insert([...Array(20).fill(largest), 1n, ...Array(19).fill(-largest), -1n]);
      expect(await totalOf(db, parcels)).toBe(text(largest));
      await run("INSERT INTO parcels (id, weight) VALUES (-1, 0.000001)");
      expect(await refusal(() => totalOf(db, parcels))).toMatch("Qty: the sum needs more than 15 digits");
    });

    it("adds to a value that is one bit off, and returns the sum", async () => {
      await run("INSERT INTO parcels (id, price) VALUES (0, 0.1 + 0.2)");
      expect(await totalOf(db, parcels, parcels.price)).toBe("0.30 EUR");
      expect(shown(await addCent().returning({ sum: parcels.price }))).toEqual([{ sum: "0.31 EUR" }]);
    });

    it.each(["1.005", "1e-9", "1.00000000000001", "'heavy'", "x'00'", "1e300", "9e999"])(
      "does not round a stored %s away",
      async (value) => {
        await run(`INSERT INTO parcels (id, price) VALUES (0, ${value})`);
        expect(await refusal(addCent)).toMatch("Qty: a stored value");
        expect(await refusal(() => totalOf(db, parcels, parcels.price))).toMatch("Qty: a stored value");
      },
    );

    it("adds in a longer column while 15 digits reach its last decimal", async () => {
      const wide = await createTable("wide", {
        weight: quantity("weight", { digits: [30, 10], unit: "kg" }),
        fine: quantity("fine", { digits: [65, 30], unit: "kg" }),
      });
      const add = (amount) => db.update(wide).set({ weight: plus(wide.weight, Q(amount)) });
      await db.insert(wide).values({ id: 0, weight: Q("99999 kg") });
      await add("0.9999999999 kg");
      expect(await refusal(() => add("0.0000000001 kg"))).toMatch("Qty: the sum needs more than 15 digits");
      expect(await all(wide.weight, wide)).toEqual(["99999.9999999999 kg"]);
      expect(codeOf(() => total(wide.fine))).toBe("PRECISION_LOSS");
    });
  },
  ["sqlite"],
);
