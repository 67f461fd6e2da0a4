import { deserialize } from "node:v8";
import { Decimal } from "@prisma/client/runtime/client";
import { fromUcum, toUcum } from "@qty/codes/ucum";
import { fromUnece, toUnece } from "@qty/codes/unece";
import { Quantity } from "@qty/core";
import { decode, reviver } from "@qty/format";
import { fromMinorUnits, toMinorUnits } from "@qty/money";
import { decimalColumn, textColumn } from "@qty/prisma";
import * as z from "@qty/zod";
import { expect, it } from "vitest";
import { codes, entries, minorUnits, rows, schemas } from "./stored-forms.json";

const columns = decimalColumn("v", { digits: [65, 30], unitColumn: "u", exponentColumn: "e" });

it.each(entries)("reads every stored form of $text", (entry) => {
  const restored = [
    Quantity.parse(entry.text),
    decode(entry.text),
    JSON.parse(entry.json, reviver(["amount"])).amount,
    Quantity.from(deserialize(Buffer.from(entry.clone, "hex"))),
    columns.read({ ...entry.columns, v: new Decimal(entry.columns.v) }),
    textColumn("t").read({ t: entry.text }),
  ];
  for (const { coefficient, exponent, unit } of restored) {
    expect([`${coefficient}`, exponent, unit]).toEqual([entry.coefficient, entry.exponent, entry.unit]);
  }
});

it.each(entries)("still writes $text in those forms", (entry) => {
  const amount = Quantity.fromParts(BigInt(entry.coefficient), entry.exponent, entry.unit);
  expect([String(amount), JSON.stringify({ amount }), structuredClone(amount), columns.data(amount)]).toEqual([
    entry.text,
    entry.json,
    deserialize(Buffer.from(entry.clone, "hex")),
    entry.columns,
  ]);
});

it.each(rows)("reads $row as $text, from the client and from raw SQL", ({ mapping, row, text }) => {
  const column = decimalColumn("v", mapping);
  expect([new Decimal(row.v), row.v].map((v) => `${column.read({ ...row, v })}`)).toEqual([text, text]);
});

it.each(schemas)("reads and writes $encoded by its schema", ({ options, encoded, text }) => {
  const schema = z.quantity(options);
  expect([`${schema.parse(encoded)}`, z.encode(schema, Quantity.parse(text))]).toEqual([text, encoded]);
});

it.each(codes)("reads and writes $value $code", ({ system, value, code, text }) => {
  const [from, to] = system === "ucum" ? [fromUcum, toUcum] : [fromUnece, toUnece];
  expect([`${from(value, code)}`, to(Quantity.parse(text))]).toEqual([text, { value, code }]);
});

it.each(minorUnits)("reads and writes $count minor units of $currency", ({ count, currency, text }) => {
  expect([`${fromMinorUnits(count, currency)}`, toMinorUnits(Quantity.parse(text))]).toEqual([text, count]);
});
