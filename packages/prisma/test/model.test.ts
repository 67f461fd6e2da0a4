// Random calls on each database, beside the same operations on a list in memory.

import { max, min, Quantity, QuantityError, sumByUnit } from "@qty/core";
import { longRuns, sweep } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { makeBinary, onEachDatabase } from "./support/databases.js";
import { energy, price, quantities, wide } from "./support/mappings.js";
import { stacksOn } from "./support/stacks.js";

const FIELDS = { price: [price, 18, 6], energy: [energy, 12, 3], wide: [wide, 65, 30] };
const UNITS = ["EUR", "mW", "MW", "m2", "m²", "e", "é"];

/** Small amounts meet each other often, and long ones that differ in their last digit are one float. */
function amountsOf(field) {
  const [, precision, scale] = FIELDS[field];
  const digits = Math.min(precision, 30);
  const long = 10n ** BigInt(digits) / 7n;
  const parts = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.bigInt(-9n, 12n), fc.integer({ min: -2, max: 1 })) },
    fc.tuple(fc.bigInt(long, long + 2n), fc.constant(-Math.min(scale, 12))),
    fc.tuple(
      fc.bigInt(1n - 10n ** BigInt(digits), 10n ** BigInt(digits) - 1n),
      fc.integer({ min: -scale - 1, max: Math.min(3, precision - scale - digits + 1) }),
    ),
  );
  const unit = field === "energy" ? fc.constant("kWh") : fc.oneof(fc.constant("mW"), fc.constantFrom(...UNITS));
  return fc
    .tuple(parts, unit)
    .map(([[coefficient, exponent], name]) => Quantity.fromParts(coefficient, exponent, name));
}

const HOLDS = {
  equals: (value, bound) => value.equals(bound),
  not: (value, bound) => !value.equals(bound),
  in: (value, list) => list.some((item) => value.equals(item)),
  notIn: (value, list) => !list.some((item) => value.equals(item)),
  ...Object.fromEntries(
    ["lt", "lte", "gt", "gte"].map((name) => [name, (value, bound) => value.unit === bound.unit && value[name](bound)]),
  ),
};

const fieldNames = fc.constantFrom(...Object.keys(FIELDS));
const filters = fc
  .tuple(fieldNames, fc.constantFrom(...Object.keys(HOLDS)), fc.boolean())
  .chain(([field, operator, byWhere]) =>
    fc.record({
      field: fc.constant(field),
      operator: fc.constant(operator),
      operand: /in$/i.test(operator) ? fc.array(amountsOf(field), { minLength: 1, maxLength: 3 }) : amountsOf(field),
      byWhere: fc.constant(byWhere && operator !== "notIn"),
    }),
  );
const command = (kind, more = {}) =>
  fieldNames.chain((field) =>
    fc.record({
      kind: fc.constant(kind),
      field: fc.constant(field),
      amount: amountsOf(field),
      filter: fc.option(filters, { freq: 2 }),
      ...more,
    }),
  );
const creation = fc.record({
  kind: fc.constant("create"),
  item: fc.constantFrom("a", "b"),
  price: amountsOf("price"),
  energy: fc.option(amountsOf("energy")),
  wide: fc.option(amountsOf("wide")),
});
const scripts = fc
  .tuple(
    fc.array(creation, { minLength: 6, maxLength: 6 }),
    fc.array(
      fc.oneof(
        creation,
        command("set"),
        command("adjust"),
        command("adjust", { inBatch: fc.constant(true) }),
        command("find"),
        command("group"),
        command("delete", { filter: filters }),
      ),
      { minLength: 14, maxLength: 14 },
    ),
  )
  .map((parts) => parts.flat());

function whereOf(filter) {
  if (filter === null) return {};
  const [mapping] = FIELDS[filter.field];
  const conditions = { [filter.operator]: filter.operand };
  return filter.byWhere ? mapping.where(conditions) : { AND: mapping.conditions(conditions) };
}

/** A column without an exponent reads at its scale. */
const asRead = (field, amount) =>
  field === "energy" && amount ? amount.round(3).equals(amount) && amount.round(3) : amount;

/** The answer to a command, and the rows after it. */
function inMemory(rows, { kind, field, amount, filter, ...values }, id) {
  const meets = (row) =>
    filter === null || (row[filter.field] !== null && HOLDS[filter.operator](row[filter.field], filter.operand));
  const changing = (test, change) => [
    rows.filter(test).length,
    rows.map((row) => (test(row) ? { ...row, [field]: asRead(field, change(row[field])) } : row)),
  ];
  switch (kind) {
    case "create":
      return [id, [...rows, { id, ...values, energy: asRead("energy", values.energy) }]];
    case "set":
      return changing(meets, () => amount);
    case "adjust":
      return changing(
        (row) => meets(row) && (field === "energy" || row[field]?.unit === amount.unit),
        (value) => value?.add(amount) ?? null,
      );
    case "delete":
      return [rows.filter(meets).length, rows.filter((row) => !meets(row))];
    case "find":
      return [rows.filter(meets).map((row) => row.id), rows];
    default:
      return [
        ["a", "b"].flatMap((item) =>
          figuresOf(
            item,
            rows.filter((row) => meets(row) && row.item === item).flatMap((row) => row[field] ?? []),
          ),
        ),
        rows,
      ];
  }
}

function figuresOf(item, amounts) {
  const finestFirst = amounts.toSorted((a, b) => a.exponent - b.exponent);
  return sumByUnit(amounts)
    .sort((a, b) => (a.unit < b.unit ? -1 : 1))
    .map((sum) => {
      const own = finestFirst.filter(({ unit }) => unit === sum.unit);
      const finest = (extreme) => own.find((amount) => amount.equals(extreme));
      return { item, count: own.length, sum, min: finest(min(own)), max: finest(max(own)), mean: sum.div(own.length) };
    });
}

async function inDatabase(db, { kind, field, amount, filter, inBatch, ...values }, id) {
  if (kind === "create") {
    const data = {
      id,
      item: values.item,
      ...price.data(values.price),
      ...energy.data(values.energy),
      ...wide.data(values.wide),
    };
    return (await db.line.create({ data })).id;
  }
  const [[mapping], where] = [FIELDS[field], whereOf(filter)];
  if (kind === "find") return (await db.line.findMany({ where, orderBy: { id: "asc" } })).map((line) => line.id);
  if (kind === "group") return db.line.groupQuantity(field, { by: "item", where });
  if (kind === "delete") return (await db.line.deleteMany({ where })).count;
  if (kind === "set") return (await db.line.updateMany({ where, data: mapping.data(amount) })).count;
  const adjustment = mapping.adjust(amount);
  const update = db.line.updateMany({ where: { AND: [where, adjustment.where] }, data: adjustment.data });
  return (inBatch ? (await db.$transaction([update]))[0] : await update).count;
}

onEachDatabase(async (database) => {
  const { provider, client } = database;
  const select = { id: true, item: true, price: true, energy: true, wide: true };

  const { stacks } = await stacksOn(database);

  async function agreesOrRefuses(extend, numRuns) {
    const answered = { all: 0, same: 0 };
    await fc.assert(
      fc.asyncProperty(scripts, async (script) => {
        await client.line.deleteMany();
        const db = extend();
        let rows = [];
        for (const [index, step] of script.entries()) {
          const answer = await inDatabase(db, step, index + 1).catch((error) =>
            error instanceof QuantityError ? error : Promise.reject(error),
          );
          answered.all++;
          if (!(answer instanceof QuantityError)) {
            const [expected, after] = inMemory(rows, step, index + 1);
            expect(answer).toEqual(expected);
            rows = after;
            answered.same++;
          }
          expect(await db.line.findManyQuantities({ select, orderBy: { id: "asc" } })).toEqual(rows);
        }
      }),
      { numRuns, endOnFailure: true },
    );
    // Refusing everything must not pass.
    expect(answered.same / answered.all).toBeGreaterThan(0.5);
  }

  describe.each(provider === "mysql" ? ["Prisma's", "a binary"] : ["its"])("under %s collation", (collation) => {
    if (collation === "a binary") beforeAll(() => makeBinary(database));
    it("agrees with memory or refuses", () => agreesOrRefuses(() => client.$extends(quantities), longRuns(50)));
    it.each(sweep(stacks, 3))("does so with %s", (_, extend) => agreesOrRefuses(extend, longRuns(8)));
  });
});
