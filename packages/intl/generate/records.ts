// Reads the files in `languages/`, and stops the build on a mistake in one.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { readSupplemental } from "@qty/tooling/cldr";
import { tryDescribeUnit } from "@qty/units";
import type { LanguageRecord, RegionRecord, UnitRecord } from "../src/locale/language.js";
import { normalize } from "../src/parsing/text.js";

type Check = (value: unknown) => boolean;

const { region: REGIONS } = readSupplemental<{ currencyData: { region: Record<string, object[]> } }>(
  "currencyData",
).currencyData;
const CURRENCIES = new Set(Object.values(REGIONS).flat().flatMap(Object.keys));

function text(accepts: (value: string) => boolean): Check {
  return (value) => typeof value === "string" && accepts(value);
}

function listOf(isItem: Check): Check {
  return (value) => Array.isArray(value) && value.length > 0 && value.every(isItem);
}

function tableOf(isKey: Check, isValue: Check): Check {
  return (value) => !Array.isArray(value) && Object.entries(value ?? [0]).every(([k, v]) => isKey(k) && isValue(v));
}

function isIdentifier(name: string): boolean {
  const described = tryDescribeUnit(name);
  return described.ok && described.value.id === name;
}

/** Typed text is normalised before it is looked up, so any other spelling would never be found. */
const isSpelling = text((name) => name !== "" && name === normalize(name));
const isLowerCase = text((name) => isSpelling(name) && name === name.toLowerCase());
const isWord = text((word) => isLowerCase(word) && /^\p{L}+$/u.test(word));
const isCurrency = text((code) => CURRENCIES.has(code));
const isUnit = text((name) => isCurrency(name) || isIdentifier(name));
const isMeaning = text((name) => isUnit(name) || /^\(.+\)$/.test(name));
const isPattern = text((pattern) => isLowerCase(pattern) && pattern.includes("{0}"));
const isRegion = text((region) => region in REGIONS);
const isTrue: Check = (value) => value === true;

const LANGUAGE_CHECKS: Record<keyof LanguageRecord, Check> = {
  names: tableOf(isSpelling, listOf(isUnit)),
  alsoMeans: tableOf(isSpelling, listOf(isMeaning)),
  alsoMeansInCompounds: tableOf(isSpelling, listOf(isMeaning)),
  squareWords: listOf(isPattern),
  cubeWords: listOf(isPattern),
  multipliers: tableOf(isWord, Number.isInteger),
  rangeFrom: listOf(isWord),
  rangeTo: listOf(isWord),
  namesImperialVolumes: isTrue,
  usesLaboratorySymbols: isTrue,
  slashMarksDecimals: isTrue,
  caseOnPowerWord: isTrue,
  symbolWords: tableOf(isSpelling, tableOf(isWord, isPattern)),
};

const REGION_CHECKS: Record<keyof RegionRecord, Check> = {
  homeSigns: tableOf(isCurrency, listOf(isSpelling)),
  signsAbroad: tableOf(isCurrency, isSpelling),
  codesThatAreWords: listOf(isCurrency),
  imperialVolumes: listOf(isRegion),
  bothDecimalMarks: listOf(isRegion),
};

const isPrefixTable = tableOf(text(isIdentifier), listOf(text((prefix) => isIdentifier(`${prefix}meter`))));

const UNIT_CHECKS: Record<keyof UnitRecord, Check> = {
  everyday: listOf(text(isIdentifier)),
  takeEveryPrefix: listOf(text(isIdentifier)),
  everydayPrefixes: isPrefixTable,
  tradePrefixes: isPrefixTable,
  laboratoryPrefixes: isPrefixTable,
};

function checked<T>(file: string, record: object, checks: Record<string, Check>): T {
  for (const [key, value] of Object.entries(record)) {
    const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
    if (!check) throw new Error(`${file} has "${key}", which is not one of ${Object.keys(checks).join(", ")}`);
    if (check(value)) continue;
    // The error names the one line of a table that is wrong.
    const lines = Object.entries(value?.constructor === Object ? value : {}).map((line) => Object.fromEntries([line]));
    const wrong = JSON.stringify(lines.find((line) => !check(line)) ?? value);
    throw new Error(`${file} has ${wrong} in "${key}"; src/locale/language.ts says what belongs there`);
  }
  return record as T;
}

export function checkLanguageRecord(file: string, record: object): LanguageRecord {
  return checked(file, record, LANGUAGE_CHECKS);
}

function readRecord<T>(name: string, checks: Record<string, Check>): T {
  const file = `languages/${name}.json`;
  return checked(file, JSON.parse(readFileSync(file, "utf8")), checks);
}

/** The record of a language, which is empty if it has no file. */
export function readLanguageRecord(language: string): LanguageRecord {
  return existsSync(`languages/${language}.json`) ? readRecord(language, LANGUAGE_CHECKS) : {};
}

export function readSharedRecords(): [RegionRecord, UnitRecord] {
  return [readRecord("regions", REGION_CHECKS), readRecord("units", UNIT_CHECKS)];
}

/** A misspelled file name would leave its record unread. */
export function checkRecordFiles(locales: readonly string[]): void {
  const expected = ["regions", "units", ...locales.filter((id) => !id.includes("-"))].map((name) => `${name}.json`);
  const stray = readdirSync("languages").find((file) => !expected.includes(file));
  if (stray) throw new Error(`languages/${stray} is not named after one of CLDR's languages`);
}
