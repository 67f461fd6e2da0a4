// Writes a module for each locale to generated/, and the small tables that all locales share to src/generated/.

import { createHash } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { constant, readUnitNames, writeGenerated } from "@qty/tooling/cldr";
import { tryDescribeUnit } from "@qty/units";
import type { LocaleData, Widths } from "../src/locale/data.js";
import { clearerForms } from "./clearer.js";
import { compactEntries } from "./compact.js";
import { HOME_CURRENCIES, writeCurrencyFacts } from "./currencies.js";
import { allValues, derivationsOf, featuresOf } from "./grammar.js";
import { packLanguage, scriptSymbols } from "./language.js";
import { numberTableOf, writeRootNumbers } from "./language-numbers.js";
import { withoutMisleading } from "./misleading.js";
import { withMultiples } from "./multiples.js";
import { writeNumberTables } from "./number-tables.js";
import { oncePer } from "./once.js";
import { pack } from "./pack.js";
import { compilePlural, rangePlurals } from "./plurals.js";
import { checkRecordFiles, readLanguageRecord, readSharedRecords } from "./records.js";
import { languageOf, PARENT_LOCALES, withAncestors } from "./tag-table.js";

const ids = readdirSync("node_modules/cldr-units-full/main").sort();
const entriesByNames = new Map<string, Record<string, Widths>>();
const entriesById = new Map(ids.map((id) => [id, readEntries(id)]));
const packWhole = oncePer(pack);
const symbolsOfScripts = scriptSymbols(entriesByNames.values());
const currenciesInUse = [...new Set(HOME_CURRENCIES.values())];

/** More than half of the locales have the very names of another, and share its entries. */
function readEntries(id: string): Record<string, Widths> {
  const names = readUnitNames(id);
  const key = createHash("sha256").update(JSON.stringify(names)).digest("hex");
  const entries = entriesByNames.get(key) ?? withMultiples(compactEntries(withoutMisleading(names)));
  entriesByNames.set(key, entries);
  return entries;
}

/** The entries that differ from `base`. One that the locale lacks becomes null, to hide that of the base. */
function differences(entries: Record<string, Widths>, base: Record<string, Widths>): Record<string, Widths | null> {
  const keys = Object.keys({ ...base, ...entries }).filter(
    (key) => entries !== base && JSON.stringify(entries[key]) !== JSON.stringify(base[key]),
  );
  return Object.fromEntries(keys.map((key) => [key, entries[key] ?? null]));
}

/** A locale that is mostly its parent imports it. Any other stands alone, so that a bundle holds no data that it hides. */
function writeEntries(id: string, entries: Record<string, Widths>): { imports: string; code: string } {
  const whole = JSON.stringify(packWhole(entries));
  const [, parent] = withAncestors(id);
  const own = parent ? JSON.stringify(pack(differences(entries, entriesById.get(parent) ?? {}))) : whole;
  const imports = 'import { unpack } from "../../dist/locale/unpack.js";\n';
  if (own.length > whole.length / 2) return { imports, code: `/* @__PURE__ */ unpack(${whole})` };
  return {
    imports: `${imports}import parent from "./${parent}.js";\n`,
    code: `/* @__PURE__ */ unpack(${own},parent.data.entries)`,
  };
}

function writeLocale(id: string, entries: Record<string, Widths>): void {
  const language = languageOf(id);
  const plural = compilePlural([
    ...withAncestors(id).filter((one) => one === id || one.startsWith(`${language}-`)),
    language,
  ]);
  const { imports, code } = writeEntries(id, entries);
  const derivations = derivationsOf(language);
  const grammar = {
    language: packLanguage(id, entries, symbolsOfScripts, currenciesInUse),
    derivations,
    clearer: clearerForms({ entries, derivations } as LocaleData),
    rangePlurals: rangePlurals(language),
    ...featuresOf(entries),
  };
  const sharesTable = imports.includes("import parent") && withAncestors(id)[1]?.split("-")[0] === language;
  const table = sharesTable ? "parent.data.numbers" : JSON.stringify(numberTableOf(language));
  const data = `{plural:${plural},numbers:${table},${JSON.stringify(grammar).slice(1, -1)},entries:${code}}`;
  writeGenerated(`generated/locales/${id}.js`, `${imports}export default {tag:"${id}",data:${data}};`);
  writeGenerated(
    `generated/locales/${id}.d.ts`,
    'import type { QuantityLocale } from "../../dist/index.js";\ndeclare const locale: QuantityLocale;\nexport default locale;',
  );
}

/** Each path is written out, so that bundlers find every locale and no tag ever becomes part of a path. */
function writeLoaders(): void {
  const loaders = ids.map((id) => `["${id}", () => import("./locales/${id}.js")],`).join("\n");
  const parents = Object.entries(PARENT_LOCALES).filter(([id]) => !entriesById.has(id));
  writeGenerated(
    "generated/loaders.js",
    `export const LOADERS = new Map([\n${loaders}\n]);\nexport const PARENTS = new Map(${JSON.stringify(parents)});`,
  );
  writeGenerated(
    "generated/loaders.d.ts",
    "export declare const LOADERS: ReadonlyMap<string, () => Promise<{ default: { data: object } }>>;\nexport declare const PARENTS: ReadonlyMap<string, string>;",
  );
}

function writeShared(): void {
  const list = (name: string, type: string, doc: string, values: string[]): string =>
    `/** ${doc} */\nexport type ${type} = ${values.map((value) => `"${value}"`).join(" | ")};\n${constant(name, `readonly ${type}[]`, values)}`;
  writeGenerated(
    "src/generated/grammar.ts",
    `${list("CASES", "GrammaticalCase", "A grammatical case of any CLDR language.", allValues("grammaticalCase"))}\n${list("GENDERS", "GrammaticalGender", "A grammatical gender of any CLDR language.", allValues("grammaticalGender"))}`,
  );
  // A symbol is international when CLDR's language-neutral root and our symbol table agree on it.
  const symbols = Object.entries(entriesById.get("und") ?? {}).flatMap(([id, [short]]) => {
    const symbol = short.other?.replace("{0}", "").trim() ?? "";
    const described = tryDescribeUnit(symbol);
    return described.ok && described.value.id === id && symbol !== id ? symbol : [];
  });
  writeGenerated("src/generated/symbols.ts", constant("INTERNATIONAL_SYMBOLS", "readonly string[]", symbols));
}

/** `CHF` for Switzerland, whose currency starts with its own letters, and `DEEUR` for Germany. */
function packRegion([region, currency]: [string, string]): string {
  return currency.startsWith(region) ? currency : region + currency;
}

function writeRecords(): void {
  const [regions, units] = readSharedRecords();
  const records = [
    'import type { LanguageRecord, RegionRecord, UnitRecord } from "../locale/language.js";',
    constant("EVERY_LANGUAGE", "LanguageRecord", readLanguageRecord("und")),
    constant("REGIONS", "RegionRecord", regions),
    constant("UNITS", "UnitRecord", units),
    constant("REGION_CURRENCIES", "string", [...HOME_CURRENCIES].map(packRegion).join(" ")),
  ];
  writeGenerated("src/generated/records.ts", records.join("\n"));
}

checkRecordFiles(ids);
rmSync("generated", { recursive: true, force: true });
for (const [id, entries] of entriesById) writeLocale(id, entries);
writeLoaders();
writeShared();
writeRecords();
writeCurrencyFacts();
writeNumberTables();
writeRootNumbers();
