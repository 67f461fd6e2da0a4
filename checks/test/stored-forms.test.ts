import { deserialize } from "node:v8";
import { Decimal } from "@prisma/client/runtime/client";
import { Quantity } from "@qty/core";
import { decode, reviver } from "@qty/format";
import { decimalColumn, textColumn } from "@qty/prisma";
import { expect, it } from "vitest";
import { entries } from "./stored-forms.json";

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
