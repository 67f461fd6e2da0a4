import { Quantity } from "@qty/core";
import { QuantityFormat } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { add, converter } from "@qty/units";
import * as z from "@qty/zod";
import { Big as bigDecimal } from "bigdecimal.js";
import { COUNT, flat, measurements, randomSource } from "./inputs.js";
import { printRatios, printTable, type Ratio, ratio } from "./report.js";
import { over, race, type Task } from "./timing.js";

/** A piece of work, what it is timed against, and the most that it should cost beside that. */
type Row = readonly [label: string, work: Task, against: string, baseline: Task, most: string];

const PARSE = "Quantity.parse";
const UNITS = ["kWh", "kg", "GB", "h"];

/** Each row of Qty alone is beside `Quantity.parse` of its own inputs. */
function besideParse(label: string, inputs: readonly Quantity[], work: Task, most: string): Row {
  const texts = inputs.map((quantity) => flat(`${quantity}`));
  return [label, work, PARSE, over(texts, (text) => Quantity.parse(text)), most];
}

function conversions(): Row[] {
  const inUnit = (unit: string): Quantity[] => measurements().map((text) => Quantity.of(text, unit));
  const [energies, temperatures] = [inUnit("kWh"), inUnit("°C")];
  const adding = over(energies, (a, b) => add(a, b), inUnit("Wh").reverse());
  return [
    besideParse("add of Wh to kWh", energies, adding, "5x"),
    besideParse("a prepared °C to °F", temperatures, over(temperatures, converter("°C", "°F")), "4x"),
  ];
}

async function usages(): Promise<Row[]> {
  const random = randomSource();
  const distances = measurements().map((text) => Quantity.of(text, "m"));
  const heights = distances.map(() => Quantity.of((1.4 + random() * 0.7).toFixed(2), "m"));
  const rows: Row[] = [];
  for (const [tag, usage, inputs] of [
    ["de", "road", distances],
    ["en", "road", distances],
    ["en", "person-height", heights],
  ] as const) {
    const { format } = new QuantityFormat(await loadLocale(tag), { usage });
    rows.push(besideParse(`format with the usage ${usage}, ${tag}`, inputs, over(inputs, format), "30x"));
  }
  return rows;
}

/** zod's own schema gets the bare numbers. */
function schemas(): Row[] {
  const numbers = measurements();
  const [quantity, number] = [z.quantity({ unit: "kg" }).positive(), z.coerce.number().positive()];
  return Object.entries({ "12.5 kg": numbers.map((text) => flat(`${text} kg`)), "12.5": numbers }).map(
    ([example, texts]) => [
      `z.quantity({ unit }).positive(), ${example}`,
      over(texts, (text) => quantity.parse(text)),
      "z.coerce.number().positive()",
      over(numbers, (text) => number.parse(text)),
      "5x",
    ],
  );
}

/** Products this short are the best case of bigdecimal.js, which has no units to cancel. */
function smallProducts(): Row {
  const random = randomSource();
  const rows = Array.from({ length: COUNT }, (_, index) => ({
    amount: (random() * 9999).toFixed(1 + (index % 3)),
    price: (0.05 + random() * 0.999).toFixed(4),
    unit: UNITS[index % UNITS.length],
  }));
  const qty = over<Quantity>(
    rows.map(({ amount, unit }) => Quantity.parse(flat(`${amount} ${unit}`))),
    (a, b) => a.mul(b),
    rows.map(({ price, unit }) => Quantity.parse(flat(`${price} EUR/${unit}`))),
  );
  const peer = over(
    rows.map(({ amount }) => bigDecimal(amount)),
    (a, b) => a.multiply(b),
    rows.map(({ price }) => bigDecimal(price)),
  );
  return ["mul of small amounts and prices", qty, "bigdecimal.js", peer, "1.25x"];
}

export async function benchEveryday(): Promise<void> {
  const cells: string[][] = [];
  const ratios: Ratio[] = [];
  const rows = [smallProducts(), ...conversions(), ...(await usages()), ...schemas()];
  for (const [label, work, against, baseline, most] of rows) {
    const times = await race({ work, baseline });
    cells.push([label, `${times.work?.toFixed(1)}`, against, `${times.baseline?.toFixed(1)}`]);
    ratios.push({ label, value: ratio(times, "work", "baseline"), target: `at most ${most}` });
  }
  printTable(["Everyday work", "ns", "Against", "ns"], cells);
  printRatios("Time against that", ratios);
}
