import { Q } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import { convert } from "@qty/units";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decimalColumn, textColumn } from "../src/index.js";
import { amountsOf, decimalText } from "./support/amounts.js";

const price = decimalColumn("price", { digits: [30, 10], unitColumn: "currency", exponentColumn: "exponent" });
const note = textColumn("note");

it("has only what needs no query builder", () => {
  expect({ ...price }).toEqual({
    type: "decimal",
    columns: ["price", "currency", "exponent"],
    data: expect.any(Function),
    read: expect.any(Function),
  });
  expect({ ...note }).toEqual({
    type: "text",
    columns: ["note"],
    data: expect.any(Function),
    read: expect.any(Function),
  });
});

it("writes and reads any value with its precision", () => {
  fc.assert(
    fc.property(fc.bigInt(1n - 10n ** 20n, 10n ** 20n - 1n), fc.integer({ min: 1, max: 10 }), (steps, scale) => {
      const value = decimalText(steps, scale);
      const row = price.data(Q(`${value} EUR`));
      expect(row).toEqual({ price: value, currency: "EUR", exponent: -scale });
      // A database pads the value to the column's scale.
      expect(`${price.read({ ...row, price: value + "0".repeat(10 - scale) })}`).toBe(`${value} EUR`);
      expect(`${note.read(note.data(Q(`${value} EUR`)))}`).toBe(`${value} EUR`);
    }),
  );
});

it("clears the columns for null, and leaves them out for undefined", () => {
  expect([price.data(null), note.data(null)]).toEqual([
    { price: null, currency: null, exponent: null },
    { note: null },
  ]);
  expect([price.data(undefined), note.data(undefined)]).toEqual([{}, {}]);
  expect([price.read(price.data(null)), note.read({ note: null })]).toEqual([null, null]);
});

it("rounds and converts only when asked to", () => {
  const options = { digits: [6, 2], unit: "kg" };
  const written = ["1.005 kg", "1 g", "10000 kg"].map((text) =>
    codeOf(() => decimalColumn("v", options).data(Q(text))),
  );
  expect(written).toEqual(["PRECISION_LOSS", "UNIT_MISMATCH", "OUT_OF_RANGE"]);
  expect(decimalColumn("v", { ...options, convert, roundingMode: "ceil" }).data(Q("1001 g"))).toEqual({ v: "1.01" });
});

it.each([[[16, 0]], [[30, 10]], ["unlimited"]])("refuses any number from a column of %j digits", (digits) => {
  const column = decimalColumn("v", { digits, unit: "kg" });
  for (const v of [0, 1, 12345678901234568]) expect(codeOf(() => column.read({ v }))).toBe("PRECISION_LOSS");
  expect(() => column.read({ v: 1 })).toThrow(/"v".*select the column as text/);
  expect(column.read({ v: 9007199254740993n }).toString()).toMatch(/^9007199254740993(\.0+)? kg$/);
});

it("reads any number from a column of 15 digits", () => {
  fc.assert(
    fc.property(fc.bigInt(1n - 10n ** 15n, 10n ** 15n - 1n), fc.nat(15), (steps, scale) => {
      const column = decimalColumn("v", { digits: [15, scale], unit: "kg" });
      expect(`${column.read({ v: Number(decimalText(steps, scale)) })}`).toBe(amountsOf([15, scale]).text(steps));
    }),
  );
});

it.each([
  [{ price: "1", currency: "EUR" }, "INVALID_OPERATION"],
  [undefined, "INVALID_OPERATION"],
  [{ price: "1", currency: null, exponent: 0 }, "INVALID_UNIT"],
  [{ price: "NaN", currency: "EUR", exponent: 0 }, "INVALID_NUMBER"],
])("refuses the row %j", (row, code) => {
  expect(codeOf(() => price.read(row))).toBe(code);
});

it.each(["__proto__", "constructor", "net weight", "重量", "1"])("takes %s as the name of a column", (name) => {
  const mappings = [
    [decimalColumn(name, { digits: [6, 2], unit: "kg" }), "1.50"],
    [decimalColumn("v", { digits: [6, 2], unitColumn: name }), "kg"],
    [decimalColumn("v", { digits: [6, 3], unit: "kg", exponentColumn: name }), -2],
    [textColumn(name), "1.50 kg"],
  ];
  for (const [mapping, stored] of mappings) {
    const row = mapping.data(Q("1.50 kg"));
    expect(Object.entries(row)).toContainEqual([name, stored]);
    expect(`${mapping.read(row)}`).toBe("1.50 kg");
    expect(codeOf(() => mapping.read({ v: "1.50" }))).toBe("INVALID_OPERATION");
  }
});

it("refuses an unknown option, and a column without a name", () => {
  const calls = [
    () => decimalColumn("v", { digits: [6, 2], unit: "kg", scale: 2 }),
    () => decimalColumn("v", { digits: [6, 2] }),
    () => decimalColumn("", { digits: [6, 2], unit: "kg" }),
    () => textColumn(""),
  ];
  expect(calls.map(codeOf)).toEqual(calls.map(() => "INVALID_OPTION"));
});
