// Reads CLDR's number data, whose JSON has inheritance already applied.
import { readdirSync, readFileSync } from "node:fs";
import { required } from "@qty/tooling/cldr";

const FOLDER = "node_modules/cldr-numbers-full/main";

export const LOCALE_IDS: readonly string[] = readdirSync(FOLDER).sort();

export type Texts = Readonly<Record<string, string | undefined>>;

export type Row = Record<string, string>;

export function defined(texts: Texts): Row {
  return Object.fromEntries(Object.entries(texts).filter(([, value]) => value !== undefined)) as Row;
}

function readNumbersIn(id: string, file: string): Record<string, unknown> {
  return JSON.parse(readFileSync(`${FOLDER}/${id}/${file}.json`, "utf8")).main[id].numbers;
}

/** A locale's `numbers.json` and `currencies.json`. */
export class CldrNumbers {
  readonly currencies: Readonly<Record<string, Texts | undefined>>;
  readonly defaultSystem: string;
  readonly minimumGrouping: string;
  /** The numbering systems that it has symbols for. */
  readonly systems: readonly string[];
  readonly #numbers: Record<string, unknown>;

  constructor(id: string) {
    this.#numbers = readNumbersIn(id, "numbers");
    this.currencies = readNumbersIn(id, "currencies").currencies as Record<string, Texts>;
    this.defaultSystem = this.#numbers.defaultNumberingSystem as string;
    this.minimumGrouping = this.#numbers.minimumGroupingDigits as string;
    this.systems = Object.keys(this.#numbers).flatMap((key) => /^symbols-numberSystem-(\w+)$/.exec(key)?.[1] ?? []);
  }

  /** A section such as `symbols` or `currencyFormats`. */
  section<T = Texts>(name: string, system: string): T {
    return required(this.#numbers[`${name}-numberSystem-${system}`], `${name} for ${system}`) as T;
  }

  /** The settings of Latin digits, and under keys such as `"arab decimal"` those that differ in another system. */
  bySystem<T>(read: (system: string) => Record<string, T>): Record<string, T> {
    const latin = read("latn");
    const others = this.systems.flatMap((system) =>
      Object.entries(read(system))
        .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(latin[key]))
        .map(([key, value]) => [`${system} ${key}`, value]),
    );
    return { ...latin, ...Object.fromEntries(others) };
  }
}

/**
 * Other digits take a locale's Latin symbols, but CLDR's root has its own for the two Arabic systems. The JSON leaves
 * them out of the root, so they are read from a locale that inherits them.
 */
const HEIRS_OF_ROOT = { arab: "sdh", arabext: "lrc" };

/** What `read` gives for the Arabic systems, from the locale or else from the root, under keys such as `"arab decimal"`. */
export function inArabicSystems(
  numbers: CldrNumbers,
  read: (numbers: CldrNumbers, system: string) => Row,
  systems: readonly (keyof typeof HEIRS_OF_ROOT)[] = ["arab", "arabext"],
): Row {
  const entries = systems.flatMap((system) => {
    const row = read(numbers.systems.includes(system) ? numbers : numbersOf(HEIRS_OF_ROOT[system]), system);
    return Object.entries(row).map(([key, value]) => [`${system} ${key}`, value]);
  });
  return Object.fromEntries(entries);
}

const loaded = new Map<string, CldrNumbers>();

export function numbersOf(id: string): CldrNumbers {
  const numbers = loaded.get(id) ?? new CldrNumbers(id);
  loaded.set(id, numbers);
  return numbers;
}

/** A pattern as the formatter reads it: `#` for digits, no decimals, `±` for the sign, and no quotes. A hyphen inside a word stays. */
export function toPattern(cldr: string): string {
  if (/[±%‰+]|¤¤/.test(cldr)) throw new Error(`The formatter cannot read CLDR's pattern ${cldr}`);
  return cldr.replace(/'([^']*)'|[#,]*0+(?:\.[#0]+)?|-(?!\p{L}{3}$)/gu, (token, quoted) => {
    if (quoted !== undefined) return quoted || "'";
    return token === "-" ? "±" : token.replace(/\..*/, "").replace(/0+/, "#");
  });
}
