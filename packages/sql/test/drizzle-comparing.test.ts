import { Q } from "@qty/core";
import { between, eq, gt, gte, inArray, lt, lte, ne, notBetween, notInArray, sql } from "drizzle-orm";
import { expect, it } from "vitest";
import { refusal } from "./support/amounts.js";
import { onEachDatabase } from "./support/databases.js";

/** Each comparison with one or two bounds, and what it means for BigInts. */
const COMPARISONS = {
  eq: [eq, (x, a) => x === a],
  ne: [ne, (x, a) => x !== a],
  lt: [lt, (x, a) => x < a],
  lte: [lte, (x, a) => x <= a],
  gt: [gt, (x, a) => x > a],
  gte: [gte, (x, a) => x >= a],
  between: [between, (x, a, b) => x >= a && x <= b],
  notBetween: [notBetween, (x, a, b) => x < a || x > b],
  inArray: [(column, a, b) => inArray(column, [a, b]), (x, a, b) => x === a || x === b],
  notInArray: [(column, a, b) => notInArray(column, [a, b]), (x, a, b) => x !== a && x !== b],
};

onEachDatabase(({ db, parcels, alias, insert, idsWhere, kg, long, largest, sample }) => {
  const bounds = [long, -long, 0n, ...sample(5, largest - 3n)];
  const weights = bounds.flatMap((bound) => [-1n, 0n, 1n, 2n, 3n].map((step) => bound + step));
  const expected = (holds, a) => weights.flatMap((x, id) => (holds(x, a, a + 2n) ? [id] : []));

  it.each(Object.entries(COMPARISONS))("%s tells values apart by their last digit", async (name, [compare, holds]) => {
    await insert([...weights, null]);
    const [a, b] = ["a", "b"].map((name) => sql.param(sql.placeholder(name), parcels.weight));
    const prepared = db
      .select()
      .from(parcels)
      .where(compare(parcels.weight, a, b))
      .orderBy(parcels.id)
      .prepare(name);
    for (const bound of bounds) {
      expect(await idsWhere(compare(parcels.weight, kg(bound), kg(bound + 2n)))).toEqual(expected(holds, bound));
      const rows = await prepared.execute({ a: kg(bound), b: kg(bound + 2n) });
      expect(rows.map(({ id }) => id)).toEqual(expected(holds, bound));
    }
    for (const from of [alias(parcels, "other"), db.select().from(parcels).as("other")]) {
      expect(await idsWhere(compare(from.weight, kg(long), kg(long + 2n)), from)).toEqual(expected(holds, long));
    }
    expect(await refusal(() => prepared.execute({ a: Q("1 lb"), b: Q("1 lb") }))).toBe("UNIT_MISMATCH");
  });

  it.each(Object.entries(COMPARISONS))("%s refuses a bound that the column could not hold", async (_, [compare]) => {
    const refused = (bound) => refusal(() => idsWhere(compare(parcels.price, Q(bound), Q("1 EUR"))));
    expect(await refused("1 USD")).toBe("UNIT_MISMATCH");
    expect(await refused("1.005 EUR")).toBe("PRECISION_LOSS");
    expect(await refused("10000 EUR")).toBe("OUT_OF_RANGE");
  });
});

onEachDatabase(
  ({ db, parcels }) => {
    it("cannot check a bare placeholder in a filter, as the manual warns", async () => {
      await db.insert(parcels).values({ id: 0, price: Q("5 EUR") });
      const find = db
        .select()
        .from(parcels)
        .where(eq(parcels.price, sql.placeholder("price")))
        .prepare();
      expect(await find.execute({ price: Q("5 USD") })).toHaveLength(1);
    });
  },
  ["mysql"],
);
