// The tables of number symbols, which all locales share and which go by tag.
import { constant, readSupplemental, required, writeGenerated } from "@qty/tooling/cldr";
import { type CldrNumbers, defined, inArabicSystem, numbersOf, type Row, toPattern } from "./cldr-numbers.js";
import { perCurrency } from "./currencies.js";
import { layoutsOf } from "./money-layouts.js";
import { POSIX, SOURCES, toTagTable } from "./tag-table.js";

function signsIn(numbers: CldrNumbers, system: string): Row {
  const { decimal, group, minusSign, plusSign, exponential, approximatelySign } = numbers.section("symbols", system);
  // Wolof's sign is a hyphen, which would make the number negative.
  const approximately = approximatelySign === "-" ? "~" : approximatelySign;
  return defined({ decimal, group, minus: minusSign, plus: plusSign, exponent: exponential, approximately });
}

function symbolsOf(id: string): Row {
  const numbers = numbersOf(id);
  const own = numbers.bySystem((system) => ({
    ...signsIn(numbers, system),
    pattern: toPattern(required(numbers.section("decimalFormats", system).standard, "decimal pattern")),
    range: required(/^\{0\}(.+)\{1\}$/.exec(numbers.section("miscPatterns", system).range ?? "")?.[1], "plain range"),
  }));
  const { defaultSystem: system, minimumGrouping } = numbers;
  const arabic = { ...inArabicSystem(numbers, "arab", signsIn), ...inArabicSystem(numbers, "arabext", signsIn) };
  return { system, minimumGrouping, ...own, ...arabic };
}

/** How money differs from other numbers, as far as a reader needs to know. */
function moneySymbolsOf(id: string): Row {
  const numbers = numbersOf(id);
  const separators = numbers.bySystem((system) => {
    const { currencyDecimal: decimal, currencyGroup: group } = numbers.section("symbols", system);
    return defined({ decimal, group });
  });
  const { standard = "" } = layoutsOf(id);
  const grouping = /[#,]+/.exec(standard)?.[0];
  return defined({
    ...separators,
    ...perCurrency(id, ["decimal", "group"]),
    grouping: grouping === symbolsOf(id).pattern ? undefined : grouping,
    minus: standard.endsWith("±") ? "trailing" : undefined,
  });
}

function byTag(read: (id: string) => Row): Map<string, Row> {
  return new Map([...SOURCES].map(([tag, source]) => [tag, read(source)]));
}

/** Each system's name, and how far its zero is from that of the one before. */
function packZeros(): string {
  type Systems = Record<string, { _digits?: string }>;
  const systems = Object.entries(readSupplemental<{ numberingSystems: Systems }>("numberingSystems").numberingSystems);
  const zeros = systems.flatMap(([name, { _digits = "" }]) => {
    const points = Array.from(_digits, (digit) => digit.codePointAt(0) as number);
    if (name !== "hanidec" && points.some((point, digit) => point - digit !== points[0]))
      throw new Error(`The digits of ${name} are not ten code points in a row`);
    return points.slice(0, 1).map((zero) => ({ name, zero }));
  });
  zeros.sort((a, b) => a.zero - b.zero);
  return zeros.map(({ name, zero }, index) => name + (zero - (zeros[index - 1]?.zero ?? 0))).join("");
}

export function writeNumberTables(): void {
  const symbols = byTag(symbolsOf).set(POSIX, { ...symbolsOf("en"), pattern: "#" });
  const topicOf = (key: string): string => key.replace(/group$/, "decimal").replace(/plus$/, "minus");
  const lines = [
    'import type { TagTable } from "../locale/tag-table.js";',
    constant("NUMBER_SYMBOLS", "TagTable<string>", toTagTable(symbols, topicOf)),
    constant("MONEY_SYMBOLS", "TagTable<string>", toTagTable(byTag(moneySymbolsOf), topicOf)),
    constant("ZEROS", "string", packZeros()),
  ];
  writeGenerated("src/generated/number-symbols.ts", lines.join("\n"));
}
