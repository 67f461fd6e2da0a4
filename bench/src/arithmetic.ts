import { Decimal as Phensley } from "@phensley/decimal";
import { Quantity } from "@qty/core";
import BigJs from "big.js";
import { Big as bigDecimal, MC, RoundingMode } from "bigdecimal.js";
import { BigNumber } from "bignumber.js";
import { Decimal } from "decimal.js";
import { COUNT, decimalText, flat, randomSource } from "./inputs.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { over, race, type Task, type Times } from "./timing.js";

interface Library<T> {
  parse(text: string): T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  round(a: T): unknown;
  compare(a: T, b: T): number;
  /** Parses two values, multiplies, rounds to cents and prints. The printed value is always a fresh one. */
  line(quantity: string, price: string): string;
}

const OPERATIONS = ["parse", "add", "mul", "div", "round", "compare", "line"] as const;
const UNITS = ["kWh", "kg", "GB", "h", "m³", "requests"];
const CURRENCIES = ["EUR", "USD"];

const random = randomSource();
const rows = Array.from({ length: COUNT }, (_, index) => ({
  quantity: decimalText(random, 4, index % 4),
  other: decimalText(random, 4, Math.floor(random() * 4)),
  price: decimalText(random, 2, 2 + (index % 3)),
  unit: UNITS[Math.floor(random() * UNITS.length)] as string,
  currency: CURRENCIES[Math.floor(random() * CURRENCIES.length)] as string,
}));

/** Qty reads, checks and prints units. The others get bare numbers. */
function tasksOf<T>(
  library: Library<T>,
  withUnits: boolean = false,
): Record<(typeof OPERATIONS)[number], Task> & { printed: string[] } {
  const quantities = rows.map(({ quantity, unit }) => flat(withUnits ? `${quantity} ${unit}` : quantity));
  const others = rows.map(({ other, unit }) => flat(withUnits ? `${other} ${unit}` : other));
  const prices = rows.map(({ price, unit, currency }) => flat(withUnits ? `${price} ${currency}/${unit}` : price));
  const { parse, add, mul, div, round, compare, line } = library;
  const [a, b, rates] = [quantities, others, prices].map((texts) => texts.map((text) => parse(text))) as [
    T[],
    T[],
    T[],
  ];
  return {
    parse: over(quantities, parse),
    add: over(a, add, b),
    mul: over(a, mul, rates),
    div: over(a, div, rates),
    round: over(
      a.map((value, index) => mul(value, rates[index] as T)),
      round,
    ),
    compare: over(a, compare, b),
    line: over(quantities, line, prices),
    printed: quantities.map((quantity, index) => line(quantity, prices[index] as string).replace(/ .*/, "")),
  };
}

function peers(): Record<string, ReturnType<typeof tasksOf>> {
  // Every quotient has 28 digits, or 26 decimals, which is about as many here, where a library counts those.
  const DecimalJs = Decimal.clone({ precision: 28 });
  const BigNumberJs = BigNumber.clone({ DECIMAL_PLACES: 26 });
  BigJs.DP = 26;
  const context = MC(28, RoundingMode.HALF_UP);
  const phensleyContext = { precision: 28, round: "half-up" } as const;
  return {
    "decimal.js": tasksOf<Decimal>({
      parse: (text) => new DecimalJs(text),
      add: (a, b) => a.add(b),
      mul: (a, b) => a.mul(b),
      div: (a, b) => a.div(b),
      round: (a) => a.toDecimalPlaces(2),
      compare: (a, b) => a.cmp(b),
      line: (quantity, price) => new DecimalJs(quantity).mul(price).toFixed(2),
    }),
    "big.js": tasksOf<BigJs>({
      parse: (text) => new BigJs(text),
      add: (a, b) => a.plus(b),
      mul: (a, b) => a.times(b),
      div: (a, b) => a.div(b),
      round: (a) => a.round(2),
      compare: (a, b) => a.cmp(b),
      line: (quantity, price) => new BigJs(quantity).times(price).toFixed(2),
    }),
    "bignumber.js": tasksOf<BigNumber>({
      parse: (text) => new BigNumberJs(text),
      add: (a, b) => a.plus(b),
      mul: (a, b) => a.times(b),
      div: (a, b) => a.div(b),
      round: (a) => a.decimalPlaces(2),
      compare: (a, b) => a.comparedTo(b) as number,
      line: (quantity, price) => new BigNumberJs(quantity).times(price).toFixed(2),
    }),
    "bigdecimal.js": tasksOf<ReturnType<typeof bigDecimal>>({
      parse: (text) => bigDecimal(text),
      add: (a, b) => a.add(b),
      mul: (a, b) => a.multiply(b),
      div: (a, b) => a.divideWithMathContext(b, context),
      round: (a) => a.setScale(2, RoundingMode.HALF_UP),
      compare: (a, b) => a.compareTo(b),
      line: (quantity, price) =>
        bigDecimal(quantity).multiply(bigDecimal(price)).setScale(2, RoundingMode.HALF_UP).toString(),
    }),
    "@phensley/decimal": tasksOf<Phensley>({
      parse: (text) => new Phensley(text),
      add: (a, b) => a.add(b),
      mul: (a, b) => a.multiply(b),
      div: (a, b) => a.divide(b, phensleyContext),
      round: (a) => a.setScale(2, "half-up"),
      compare: (a, b) => a.compare(b),
      line: (quantity, price) => new Phensley(quantity).multiply(price).setScale(2, "half-up").toString(),
    }),
  };
}

/** Returns the times of a priced line, for the chart. */
export async function benchArithmetic(): Promise<Times> {
  const qty = tasksOf<Quantity>(
    {
      parse: (text) => Quantity.parse(text),
      add: (a, b) => a.add(b),
      mul: (a, b) => a.mul(b),
      div: (a, b) => a.div(b),
      round: (a) => a.round(2),
      compare: (a, b) => a.compare(b),
      line: (quantity, price) => Quantity.parse(quantity).mul(Quantity.parse(price)).round(2).toString(),
    },
    true,
  );
  const floats = tasksOf<number>({
    parse: (text) => Number.parseFloat(text),
    add: (a, b) => a + b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    round: (a) => Math.round(a * 100) / 100,
    compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    line: (quantity, price) => (Number.parseFloat(quantity) * Number.parseFloat(price)).toFixed(2),
  });
  const exact = peers();
  for (const [name, { printed }] of Object.entries(exact)) {
    if (printed.join() !== qty.printed.join()) throw new Error(`${name} and Qty price the lines differently`);
  }

  const libraries = Object.entries({ Qty: qty, floats, ...exact });
  const times: Record<string, Times> = {};
  for (const operation of OPERATIONS) {
    times[operation] = await race(Object.fromEntries(libraries.map(([name, tasks]) => [name, tasks[operation]])));
  }
  const line = times.line as Times;
  const leads = Object.entries(times).map(([operation, row]) => ({
    label: `${operation}, against the fastest peer`,
    value: Math.min(...Object.keys(exact).map((name) => ratio(row, name, "Qty"))),
    target: operation === "line" ? "1x" : "0.7x",
  }));
  printTimes("Arithmetic, ns", times);
  printRatios("Speed of Qty", [
    ...leads,
    {
      label: "geometric mean of those",
      value: leads.reduce((product, { value }) => product * value, 1) ** (1 / leads.length),
      target: "1.5x",
    },
    { label: "line, against decimal.js", value: ratio(line, "decimal.js", "Qty"), target: "5x" },
    { label: "line, against floats", value: ratio(line, "floats", "Qty"), target: "aim 1x" },
  ]);
  return line;
}
