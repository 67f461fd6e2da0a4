import { Quantity } from "@qty/core";
import { decode } from "@qty/format";
import { QuantityFormat, QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { decimalText, flat, measurements, randomSource } from "./inputs.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { over, race, type Times } from "./timing.js";

const UNITS = ["kg", "km", "kWh", "mL", "EUR", "h"];

/** Each reader gets the same values as `Quantity.parse`, in its own notation, with six units in turn. */
export async function benchReading(): Promise<void> {
  const inTurn = (values: readonly string[]): Quantity[] =>
    values.map((value, index) => Quantity.of(value, UNITS[index % UNITS.length]));
  const random = randomSource();
  const small = inTurn(measurements());
  const large = inTurn(
    small.map(() => `${1 + Math.floor(random() * 999)}${decimalText(random, 1, 2).padStart(6, "0")}`),
  );
  const [en, de] = [await loadLocale("en"), await loadLocale("de")];
  const grouped = (tag: string): ((quantity: Quantity) => string) => {
    const { format } = new Intl.NumberFormat(tag, { minimumFractionDigits: 2 });
    return ({ value, unit }) => `${format(value as Intl.StringNumericLiteral)} ${unit}`;
  };
  const withComma = { decimalMark: "," } as const;
  const rows: [string, Quantity[], (quantity: Quantity) => string, (text: string) => Quantity, string][] = [
    ["decode, 12.5 kg", small, String, (text) => decode(text), "at most 4x"],
    ["decode, 1,234.50 kg", large, grouped("en"), (text) => decode(text), "at most 6x"],
    ["decode, 1.234,50 kg with decimalMark", large, grouped("de"), (text) => decode(text, withComma), "at most 6x"],
    ["parser, English symbols", small, String, new QuantityParser(en).parse, "at most 12x"],
    ["parser, English names and $", small, new QuantityFormat(en).format, new QuantityParser(en).parse, "at most 12x"],
    ["parser, German names", small, new QuantityFormat(de).format, new QuantityParser(de).parse, "at most 12x"],
  ];
  const eighths = inTurn(small.map((_, index) => `${1 + (index % 9)}.${(1 + (index % 7)) * 125}`));
  const asFraction = ({ value, unit }: Quantity): string => `${value[0]} ${Number(value.slice(2)) / 125}/8 ${unit}`;
  rows.push(
    ["decode, 1 3/8 kg", eighths, asFraction, (text) => decode(text), "at most 40x"],
    ["parser, 1 3/8 kg", eighths, asFraction, new QuantityParser(en).parse, "at most 40x"],
  );

  const times: Record<string, Times> = {};
  for (const [label, quantities, write, read] of rows) {
    const texts = quantities.map((quantity) => flat(write(quantity)));
    const wrong = texts.find(
      (text, index) => !Quantity.of(read(text).value).equals(Quantity.of(quantities[index]?.value ?? 0)),
    );
    if (wrong !== undefined) throw new Error(`${label} misreads ${wrong}`);
    times[label] = await race({
      reader: over(texts, read),
      "Quantity.parse": over(
        quantities.map((quantity) => flat(`${quantity}`)),
        (text) => Quantity.parse(text),
      ),
    });
  }
  printTimes("Reading, ns", times);
  printRatios(
    "Time against Quantity.parse",
    rows.map(([label, , , , target]) => ({
      label,
      value: ratio(times[label] as Times, "reader", "Quantity.parse"),
      target,
    })),
  );
}
