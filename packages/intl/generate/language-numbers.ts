// What each locale's module holds for its whole language: signs, money layouts, compact words and the usual region.
import { constant, required, writeGenerated } from "@qty/tooling/cldr";
import type { CompactStep, NumberSetting } from "../src/locale/data.js";
import type { TagTable } from "../src/locale/tag-table.js";
import {
  type CldrNumbers,
  defined,
  inArabicSystems,
  numbersOf,
  type Row,
  type Texts,
  toPattern,
} from "./cldr-numbers.js";
import { CURRENCY_CODES, perCurrency, signsOf } from "./currencies.js";
import { layoutsOf } from "./money-layouts.js";
import { LIKELY_SUBTAGS, languageOf, POSIX, SOURCES, toTagTable } from "./tag-table.js";

/** CLDR has a pattern for each magnitude and plural, such as `"10000-count-one": "00K"`. A lone `0` means no word. */
function toSteps(patterns: Texts): CompactStep[] {
  const byMagnitude = new Map<number, Record<string, string>>();
  for (const [key, pattern = ""] of Object.entries(patterns)) {
    const [, zeros, count] = /^1(0+)-count-(\w+)$/.exec(key) ?? [];
    if (zeros && count) byMagnitude.set(zeros.length, { ...byMagnitude.get(zeros.length), [count]: pattern });
  }
  const steps = [...byMagnitude].map(([magnitude, forms]): CompactStep => {
    const { other } = forms;
    if (other === "0") return [magnitude, 0, ""];
    const power = magnitude + 1 - required(/0+/.exec(other ?? "")?.[0], "digits in a compact pattern").length;
    const differing = Object.entries(forms).filter(([count, form]) => form !== other || count === "1");
    const own = Object.fromEntries(
      differing.map(([count, form]) => [count, toPattern(form === "0" ? `${other}` : form)]),
    );
    return differing.length > 0
      ? [magnitude, power, toPattern(`${other}`), own]
      : [magnitude, power, toPattern(`${other}`)];
  });
  const wordsOf = (step: CompactStep = [0, 0, ""]): string => JSON.stringify(step.slice(1));
  return steps.filter((step, index) => wordsOf(step) !== wordsOf(steps[index - 1]));
}

function compactWords(numbers: CldrNumbers, system: string): Record<string, CompactStep[]> {
  type Formats = Record<string, Record<string, Texts | undefined> | undefined>;
  const steps = (section: string, width: string, key: string): CompactStep[] => {
    const patternsIn = (id: string): Texts | undefined => numbers.section<Formats>(section, id)[width]?.[key];
    return toSteps(required(patternsIn(system) ?? patternsIn("latn"), "compact patterns"));
  };
  return {
    short: steps("decimalFormats", "short", "decimalFormat"),
    long: steps("decimalFormats", "long", "decimalFormat"),
    money: steps("currencyFormats", "short", "standard"),
  };
}

function signsIn(numbers: CldrNumbers, system: string): Row {
  const {
    minusSign: minus,
    plusSign: plus,
    exponential: exponent,
    approximatelySign,
  } = numbers.section("symbols", system);
  // Wolof's sign is a hyphen, which would make the number negative.
  return defined({ minus, plus, exponent, approximately: approximatelySign === "-" ? "~" : approximatelySign });
}

/** The least grouping, the signs, and the separators of money where they are not those of other numbers. */
function symbolsOf(id: string): Row {
  const numbers = numbersOf(id);
  const own = numbers.bySystem((system) => {
    const { currencyDecimal: decimal, currencyGroup: group } = numbers.section("symbols", system);
    const range = /^\{0\}(.+)\{1\}$/.exec(numbers.section("miscPatterns", system).range ?? "")?.[1];
    return defined({ ...signsIn(numbers, system), range: required(range, "plain range"), decimal, group });
  });
  const { minimumGrouping } = numbers;
  return defined({
    ...own,
    minimumGrouping,
    ...inArabicSystems(numbers, signsIn),
    ...perCurrency(id, ["decimal", "group"]),
  });
}

function settingsFor(tag: string, source: string): Record<string, NumberSetting> {
  const numbers = numbersOf(source);
  // A tag that names its region needs none here, so it keeps that of its language and script.
  const stem = /^[a-z]+(?:-[A-Z][a-z]{3})?/.exec(tag)?.[0] ?? tag;
  const region = (LIKELY_SUBTAGS[stem] ?? LIKELY_SUBTAGS[languageOf(tag)])?.split("-")[2];
  return {
    ...Object.fromEntries(CURRENCY_CODES.map((code) => [code, signsOf(numbers, code)])),
    ...layoutsOf(source),
    ...symbolsOf(source),
    ...numbers.bySystem((system) => compactWords(numbers, system)),
    ...(region && tag !== "und" && { region }),
  };
}

const ROOT = settingsFor("und", "und");
const tables = new Map<string, TagTable<NumberSetting>>();

/** How the tags of a language differ from the root. */
export function numberTableOf(language: string): TagTable<NumberSetting> {
  const known = tables.get(language);
  if (known) return known;
  const own = [...SOURCES].filter(([tag]) => languageOf(tag) === language);
  const settings = new Map([["und", ROOT], ...own.map(([tag, source]) => [tag, settingsFor(tag, source)] as const)]);
  if (language === "en") settings.set(POSIX, { ...settings.get("en"), standard: "¤\u00a0#" });
  const { und: _root, ...table } = toTagTable(settings);
  tables.set(language, table);
  return table;
}

/** The signs of the root are left out, as they go with the list of currencies. */
export function writeRootNumbers(): void {
  const und = Object.fromEntries(Object.entries(ROOT).filter(([key]) => !CURRENCY_CODES.includes(key)));
  writeGenerated(
    "src/generated/root-numbers.ts",
    `import type { NumberSetting } from "../locale/data.js";\nimport type { TagTable } from "../locale/tag-table.js";\n${constant("ROOT_NUMBERS", "TagTable<NumberSetting>", { und })}`,
  );
}
