// Runs in a process of its own, with a 256 MB heap. It fails if an input is not refused or memory grows.
import { getHeapStatistics } from "node:v8";
import { fromUcum } from "@qty/codes/ucum";
import { allocate, Q, Quantity, sqrt, sum } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { decode } from "@qty/format";
import { QuantityFormat, QuantityParser } from "@qty/intl";
import en from "@qty/intl/locales/en";
import { convert, defineUnits, tryConvert } from "@qty/units";
import { flat } from "./inputs.js";
import { printTable } from "./report.js";
import { median } from "./timing.js";

const { format } = new QuantityFormat(en);
const { parse } = new QuantityParser(en);
const MAX_GROWTH_BYTES = 4_000_000;

/** The median of five runs, after one that warms up. */
function milliseconds(action: () => unknown): number {
  attempt(action);
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    attempt(action);
    return performance.now() - start;
  });
  return median(times);
}

function refusals(): void {
  const [huge, digits] = [flat("1".repeat(10_000_000)), flat("9".repeat(10_001))];
  const cases: Record<string, () => unknown> = {
    "10 MB of text, in core": () => Q(huge),
    "10 MB of text, in decode": () => decode(huge),
    "10 MB of text, in a language": () => parse(huge),
    "a unit of 10 MB": () => convert(Q("1 m"), huge),
    "10,001 digits": () => Q(digits),
    "an exponent of 999999999": () => Q("1E999999999 m"),
    "a divisor of 1E-999999999": () => Q("1 kg").div("1E-999999999"),
    "a sum of 20,001 digits": () => Q("1E10000").add(Q("1E-10000")),
    "rounding to 1e9 decimals": () => Q("1").round(1e9),
    "a power of 1e9": () => Q("9").pow(1e9),
    "65 factors": () => Q("1 m").pow(65),
    "a unit to the power 1e9": () => convert(Q("1 m^1000000000"), "m"),
    "an enormous factor": () => convert(Q("1 Qm^64*Rm^64*Ym^64*Zm^64"), "m"),
    "a UCUM code of 10 MB": () => fromUcum(1, huge),
    "a UCUM exponent of 1e9": () => fromUcum(1, "10*1000000000"),
    "a cycle of definitions": () => defineUnits({ a: "2 b", b: "2 a" }),
  };
  const rows = Object.entries(cases).map(([name, action]) => {
    const result = attempt(action);
    if (result.ok) throw new Error(`${name} was not refused`);
    return [name, result.error.code, milliseconds(action).toFixed(2)];
  });
  printTable(["Past a limit", "Error", "ms"], rows);
}

/** Each case makes an input of a given size, and returns the work on it. The larger size is at or near the limit. */
function growth(): void {
  const number = (size: number): string => "7".repeat(size);
  const onText =
    (make: (size: number) => string, read: (text: string) => unknown): ((size: number) => () => unknown) =>
    (size) => {
      const text = flat(make(size));
      return () => read(text);
    };
  const cases: [string, number, (size: number) => () => unknown][] = [
    ["parse and print digits", 1000, onText(number, (text) => Q(text).toString())],
    [
      "reduce trailing zeros",
      999,
      onText(
        (size) => `1${"0".repeat(size)}`,
        (text) => Q(text).reduce(),
      ),
    ],
    [
      "add across exponents",
      999,
      onText(
        (size) => `1E${size}`,
        (text) => Q(text).add(Q("1")),
      ),
    ],
    ["divide long numbers", 1000, onText(number, (text) => Q(text).div(`${text.slice(1)}3`))],
    ["square root", 1000, onText(number, (text) => sqrt(Q(text)))],
    [
      "convert °F to °C",
      999,
      onText(
        (size) => `0.${number(size)} °F`,
        (text) => convert(Q(text), "°C"),
      ),
    ],
    ["format digits", 1000, onText(number, (text) => format(Q(text)))],
    ["decode groups", 300, onText((size) => `1${",000".repeat(size)}`, decode)],
    ["decode spaces", 2400, onText((size) => `1${" ".repeat(size)}x`, decode)],
    ["decode a currency and spaces", 2400, onText((size) => `$${" ".repeat(size)}x`, decode)],
    ["decode separators", 2400, onText((size) => `1${".,".repeat(size / 2)}`, decode)],
    [
      "nested parentheses",
      49,
      onText(
        (size) => `${"(".repeat(size)}m*${")".repeat(size)}`,
        (text) => Quantity.of(1, text),
      ),
    ],
    ["a language's numbers", 1200, onText((size) => "1 ".repeat(size), parse)],
    ["a language's words", 400, onText((size) => `1${" per m".repeat(size)}`, parse)],
    ["a language's parentheses", 2400, onText((size) => `${"(".repeat(size)}1`, parse)],
    // The codes end badly, so that no cache answers for them.
    [
      "UCUM parentheses",
      49,
      onText(
        (size) => `${"(".repeat(size)}m${")".repeat(size)}/`,
        (text) => fromUcum(1, text),
      ),
    ],
    [
      "UCUM factors",
      49,
      onText(
        (size) => `${"m.".repeat(size)}?`,
        (text) => fromUcum(1, text),
      ),
    ],
    ["sum", 10_000, (size) => sum.bind(null, Array(size).fill(Q("1.25 m")), {})],
    [
      "allocate",
      1000,
      (size) => () =>
        allocate(
          Q("100.00 EUR"),
          Array.from({ length: size }, (_, index) => index % 7),
        ),
    ],
  ];
  const rows = cases.map(([name, size, prepare]) => {
    const [usual, large] = [milliseconds(prepare(size)), milliseconds(prepare(10 * size))];
    return [name, `${size}`, usual.toFixed(3), large.toFixed(3), `${(large / usual).toFixed(0)}x`];
  });
  printTable(["Growth", "Size", "ms", "ms at ten times", "Ratio"], rows);
}

function distinctUnits(count: number): void {
  const heaps: number[] = [];
  for (let index = 1; index <= count; index++) {
    const quantity = decode(`2 unit${index}x`).mul(Q("3 EUR/h"));
    if (!tryConvert(quantity, `EUR*unit${index}x/min`).ok) throw new Error(`${quantity} did not convert`);
    format(quantity);
    fromUcum(1, `{unit${index}}`);
    if (index % (count / 4) !== 0) continue;
    globalThis.gc?.();
    heaps.push(getHeapStatistics().used_heap_size);
  }
  printTable(
    ["Distinct units", "Heap, MB"],
    heaps.map((bytes, index) => [`${((index + 1) * count) / 4}`, (bytes / 1e6).toFixed(1)]),
  );
  if (Math.max(...heaps) - (heaps[0] as number) > MAX_GROWTH_BYTES)
    throw new Error("Memory grows with the number of units");
}

refusals();
growth();
distinctUnits(1_000_000);
