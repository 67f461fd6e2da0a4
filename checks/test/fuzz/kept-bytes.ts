// Prints how many bytes each reader keeps of each shape of text, and of many locales.
// It needs a process of its own, with --expose-gc.

import { fromUcum, toUcum } from "@qty/codes/ucum";
import { fromUnece, toUnece } from "@qty/codes/unece";
import { Q, Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { decode, encode } from "@qty/format";
import { QuantityField, QuantityFormat, QuantityParser } from "@qty/intl";
import en from "@qty/intl/locales/en";
import { minorUnits } from "@qty/money";
import { sweep } from "@qty/tooling/sweeps";
import { convert, describeUnit, localize, simplify, toBest, unitSymbol } from "@qty/units";
import * as z from "@qty/zod";

const [parser, field, format] = [new QuantityParser(en), new QuantityField(en), new QuantityFormat(en)];
const schema = z.quantity({ unit: "EUR" });
const one = (unit) => Quantity.of(1, unit);

/** Each takes a unit, a code or a tag. */
const READERS = {
  Q: (unit) => String(Q(`1 ${unit}`)),
  mul: (unit) => one(unit).mul(one("s")).div(one(unit)),
  decode: (unit) => encode(decode(`1 ${unit}`, { unitStyle: "caret" })),
  "decode's default": (unit) => decode("1", { defaultUnit: unit }),
  convert: (unit) => convert(one(unit), unit),
  "convert's target": (unit) => convert(one("kg"), unit),
  unitSymbol,
  describeUnit,
  simplify: (unit) => simplify(one(unit)),
  toBest: (unit) => toBest(one(unit)),
  localize: (unit) => localize(one(unit), { region: "US" }),
  "localize's usage": (text) => localize(one("m"), { usage: `road-${text}` }),
  "localize's locale": (text) => localize(one("m"), { locale: text }),
  QuantityFormat: (unit) => format.format(one(unit)),
  QuantityParser: (unit) => parser.parse(`1 ${unit}`),
  QuantityField: (unit) => field.parse(field.format(one(unit))),
  zod: (unit) => schema.safeParse({ value: 1, unit }),
  minorUnits,
  ucum: (text) => toUcum(fromUcum(1, `{${text}}`)),
  unece: (text) => [attempt(() => fromUnece(1, text)), toUnece(one(text))],
};

const name = (index) => `u${index.toString(36)}`;

/** How many texts to make, and how. A cache that kept each of them would be far past the bound. */
const SHAPES = {
  "padded with spaces": [200, (index) => `${" ".repeat(24_000 - index)}kg`],
  "padded within the limit of a unit": [400, (index) => `${"\u2003".repeat(990 - index)}kg`],
  "with long names": [2000, (index) => name(index).padEnd(700 + (index % 290), "é")],
  // The engine copies a slice of under 13 characters, and points a longer one into its file.
  "cut from large files": [20, (index) => `${name(index)}longenoughtobeaslice${"x".repeat(500_000)}`.slice(0, 20)],
};

function heapSize() {
  // The engine keeps the last text that a pattern was tried on.
  /x/.test("x");
  gc();
  return process.memoryUsage().heapUsed;
}

// Tables that are built on first use are not what is measured.
for (const read of Object.values(READERS)) for (const unit of ["kg", "no-such-unit"]) attempt(() => read(unit));

const kept = [];
let before = heapSize();
for (const [shape, [count, textAt]] of sweep(Object.entries(SHAPES), 3)) {
  for (const [reader, read] of Object.entries(READERS)) {
    let accepted = 0;
    for (let index = 0; index < count; index++) if (attempt(() => read(textAt(index))).ok) accepted++;
    const after = heapSize();
    kept.push({ shape, reader, accepted, bytes: after - before });
    before = after;
  }
}

// The first locales fill the cache, and the later ones should take their place. Copies of one are all the same size.
const locales = Array.from({ length: 44 }, () => ({ ...en, data: { ...en.data } }));
const parseIn = (some) => some.filter((locale) => new QuantityParser(locale).tryParse("1 kg").ok).length;
parseIn(locales.slice(0, 32));
before = heapSize();
const accepted = parseIn(locales.slice(32));
console.log(JSON.stringify({ texts: kept, locales: { accepted, bytes: heapSize() - before } }));
