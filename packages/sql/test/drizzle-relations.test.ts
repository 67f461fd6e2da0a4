import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { beforeEach, describe, expect, it } from "vitest";
import { plus } from "../src/drizzle/index.js";
import { refusal } from "./support/amounts.js";
import { isCandidate, onEachDatabase } from "./support/databases.js";

/** A test that does not apply to a version or database is left out, as a skipped one means that something is missing. */
const when = (applies, define) => (applies ? define : () => {});

onEachDatabase(({ dialect, db, parcels, kg, text, long, sample }) => {
  const weights = [long, long + 1n, long + 2n, 0n, 1n, ...sample(200)];
  const price = "9999.99 EUR";
  const comesAsFloat = !isCandidate && dialect !== "sqlite";
  const first = (config) => db.query.parcels.findFirst({ orderBy: ({ id }) => id, ...config });
  const nested = (columns) => first({ with: { inner: { columns, with: { inner: { columns } } } } });

  // Parcel 1 lies in parcel 0, and all others in parcel 1.
  beforeEach(async () => {
    const outerOf = (id) => (id === 0 ? null : Math.min(id - 1, 1));
    const rows = weights.map((steps, id) => ({ id, outerId: outerOf(id), weight: kg(steps) }));
    await db.insert(parcels).values(rows.map((row) => ({ ...row, price: row.id === 1 ? null : Q(price) })));
  });

  it("reads a long column of the main table", async () => {
    const rows = await db.query.parcels.findMany({ orderBy: ({ id }) => id });
    expect(rows.map(({ weight }) => `${weight}`)).toEqual(weights.map(text));
  });

  // Drizzle 1.0 writes each `with` as a lateral join, which MariaDB does not have.
  const hasWith = !isCandidate || dialect !== "mysql";

  when(!hasWith, it)("asks for a column in a `with` as text", () => {
    expect(
      nested({ weight: true })
        .toSQL()
        .sql.match(/cast\(`\w+`\.`weight` as char\)/g),
    ).toHaveLength(2);
  });

  when(hasWith, describe)("a nested `with`", () => {
    it("reads a column of up to 15 digits", async () => {
      const { inner } = await nested({ price: true });
      expect(shown(inner)).toEqual([{ price: null, inner: weights.slice(2).map(() => ({ price })) }]);
    });

    when(!comesAsFloat, it)("reads every digit", async () => {
      const [{ weight, inner }] = shown((await nested({ weight: true })).inner);
      expect(weight).toBe(text(long + 1n));
      expect(inner.map((row) => row.weight).sort()).toEqual(weights.slice(2).map(text).sort());
    });

    when(comesAsFloat, it)("refuses a longer column, which comes as floats", async () => {
      expect(await refusal(() => nested({ weight: true }))).toBe("PRECISION_LOSS");
    });

    // A relation to one row needs a correlated subquery in `from`, which MariaDB does not have either.
    when(dialect !== "mysql", it)("reads a relation to one row", async () => {
      const columns = { price: true };
      const { inner } = await first({ with: { inner: { columns, with: { outer: { columns } } } } });
      expect(shown(inner)).toEqual([{ price: null, outer: { price } }]);
    });

    when(isCandidate, it)("reads a sum among its extras", async () => {
      const extras = { more: ({ weight }) => plus(weight, kg(1n)) };
      const { more, inner } = await first({ extras, with: { inner: { extras } } });
      expect(shown([more, inner[0].more])).toEqual([text(long + 1n), text(long + 2n)]);
    });
  });

  when(!isCandidate, it)("leaves a sum among the extras undecoded, as the manual warns", async () => {
    const { more } = await first({ extras: ({ weight }) => ({ more: plus(weight, kg(1n)).as("more") }) });
    expect(`${more} kg`).toBe(text(long + 1n));
  });
});
