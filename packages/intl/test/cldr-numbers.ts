import { readFileSync } from "node:fs";
import { sweep } from "@qty/tooling/sweeps";
import { listLocales } from "../dist/load.js";

/** Chromium has no numbers for the first four, and Node none for Haitian. The rest have unusual ones. */
const ALWAYS = ["is", "ht", "mi", "kk", "en", "de-CH", "ar-EG"];

/** Every locale, or in a quick run a sample of them. */
export const NUMBER_LOCALES = [...new Set([...sweep(listLocales(), 160), ...ALWAYS])];

function readCldr(file) {
  return JSON.parse(readFileSync(new URL(`../node_modules/${file}.json`, import.meta.url), "utf8"));
}

const { numberingSystems } = readCldr("cldr-core/supplemental/numberingSystems").supplemental;

/** The digits of each numbering system that has any. */
export const CLDR_DIGITS = new Map(
  Object.entries(numberingSystems).flatMap(([name, { _digits }]) => (_digits ? [[name, [..._digits]]] : [])),
);

/** What CLDR's own files say of a locale's numbers. */
export function cldrNumbers(tag) {
  const read = (file) => readCldr(`cldr-numbers-full/main/${tag}/${file}`).main[tag].numbers;
  const numbers = read("numbers");
  const system = numbers.defaultNumberingSystem;
  return {
    ...numbers[`symbols-numberSystem-${system}`],
    digits: CLDR_DIGITS.get(system),
    currencies: read("currencies").currencies,
  };
}
