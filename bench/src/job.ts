// The whole job of a bill's line: read typed text, multiply, convert, round to the currency and write it in German.
import { decode } from "@qty/format";
import { QuantityFormat } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { roundMoney } from "@qty/money";
import { convert } from "@qty/units";
import { convert as floatConvert } from "convert";
import { Decimal } from "decimal.js";
import { COUNT, decimalText, flat, randomSource } from "./inputs.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { over, race } from "./timing.js";

type Job = (amount: string, price: string) => string;

/** The unit that is typed, the one that is priced, and the size of the first in the second. */
const PAIRS = [
  ["Wh", "kWh", 0.001],
  ["g", "kg", 0.001],
  ["mi", "km", 1.609344],
  ["MB", "GB", 0.001],
] as const;
const FACTORS: Record<string, number> = Object.fromEntries(PAIRS.map(([typed, , factor]) => [typed, factor]));

async function jobs(): Promise<Record<string, Job>> {
  const { format } = new QuantityFormat(await loadLocale("de"));
  const intl = new Intl.NumberFormat("de", { style: "currency", currency: "EUR" });
  const [typed, cents] = [{ decimalMark: "," } as const, { decimals: 2 }];
  const Exact = Decimal.clone({ precision: 28 });
  // The others check nothing: they cut the text at the space and the slash.
  const numberIn = (text: string): string => text.slice(0, text.indexOf(" ")).replace(",", ".");
  const after = (text: string, mark: string): "g" => text.slice(text.indexOf(mark) + 1) as "g";
  return {
    Qty: (amount, price) => format(convert(decode(amount, typed).mul(decode(price, typed)), "EUR", cents)),
    "Qty, roundMoney": (amount, price) =>
      format(roundMoney(convert(decode(amount, typed).mul(decode(price, typed)), "EUR"))),
    "decimal.js, convert, Intl": (amount, price) => {
      const factor = floatConvert(1, after(amount, " ")).to(after(price, "/"));
      const cost = new Exact(numberIn(amount)).mul(numberIn(price)).mul(factor);
      return intl.format(cost.toFixed(2) as Intl.StringNumericLiteral);
    },
    "floats, Intl": (amount, price) =>
      intl.format(Number(numberIn(amount)) * Number(numberIn(price)) * (FACTORS[after(amount, " ")] as number)),
  };
}

export async function benchJob(): Promise<void> {
  const random = randomSource();
  const typed = (number: string, unit: string): string => flat(`${number.replace(".", ",")} ${unit}`);
  const pairs = Array.from({ length: COUNT }, (_, index) => PAIRS[index % PAIRS.length] as (typeof PAIRS)[number]);
  const amounts = pairs.map(([unit], index) => typed(decimalText(random, 4, index % 3), unit));
  const prices = pairs.map(([, unit], index) => typed(decimalText(random, 2, 2 + (index % 3)), `EUR/${unit}`));
  const all = Object.entries(await jobs());

  const [expected = [], ...printed] = all.map(([, job]) => amounts.map((text, at) => job(text, prices[at] as string)));
  const differences = printed.map((texts) => texts.filter((text, index) => text !== expected[index]).length);
  // Floats miss a tie now and then. More than that would mean that the candidates do different work.
  if (differences.some((count) => count > COUNT / 100)) throw new Error(`The jobs differ: ${differences} lines`);

  const times = await race(Object.fromEntries(all.map(([name, job]) => [name, over(amounts, job, prices)])));
  printTimes("The whole job, ns", { "a line": times });
  console.log(`Lines of ${COUNT} that differ from Qty's, in that order: ${differences.join(", ")}\n`);
  printRatios(
    "Speed of Qty",
    ["Qty", "Qty, roundMoney"].flatMap((name) => [
      { label: `${name}, against decimal.js`, value: ratio(times, "decimal.js, convert, Intl", name), target: "3x" },
      { label: `${name}, against floats`, value: ratio(times, "floats, Intl", name), target: "aim 1x" },
    ]),
  );
}
