// The tables of number symbols, which all locales share and which go by tag.
import { constant, required, writeGenerated } from "@qty/tooling/cldr";
import { type CldrNumbers, defined, inArabicSystems, numbersOf, type Row, toPattern } from "./cldr-numbers.js";
import { POSIX, SOURCES, toTagTable } from "./tag-table.js";

function separatorsIn(numbers: CldrNumbers, system: string): Row {
  const { decimal, group } = numbers.section("symbols", system);
  return defined({ decimal, group });
}

function symbolsOf(id: string): Row {
  const numbers = numbersOf(id);
  const own = numbers.bySystem((system) => ({
    ...separatorsIn(numbers, system),
    pattern: toPattern(required(numbers.section("decimalFormats", system).standard, "decimal pattern")),
  }));
  return { system: numbers.defaultSystem, ...own, ...inArabicSystems(numbers, separatorsIn) };
}

function byTag(read: (id: string) => Row): Map<string, Row> {
  return new Map([...SOURCES].map(([tag, source]) => [tag, read(source)]));
}

export function writeNumberTables(): void {
  const symbols = byTag(symbolsOf).set(POSIX, { ...symbolsOf("en"), pattern: "#" });
  const topicOf = (key: string): string => key.replace(/group$/, "decimal");
  const lines = [
    'import type { TagTable } from "../locale/tag-table.js";',
    constant("NUMBER_SYMBOLS", "TagTable<string>", toTagTable(symbols, topicOf)),
  ];
  writeGenerated("src/generated/number-symbols.ts", lines.join("\n"));
}
