// The fixture holds what version 1.0.0 of the parser read. Never change a row: a new answer needs a class below.

import { readFileSync } from "node:fs";
import { Q } from "@qty/core";
import { tryDecode } from "@qty/format";
import { QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { sameAmountBy } from "@qty/tooling/amounts";
import { printFigures } from "@qty/tooling/figures";
import { compare } from "@qty/units";
import { expect, it } from "vitest";

const isSameAmount = sameAmountBy(compare);

/** Texts that only a person can settle, with what they mean. */
const MEANINGS = {
  "en 2 hours 15 minutes": "135 min",
  "en 6 feet 2 inches": "74 in",
  "en $4/ft2": "4 USD/ft²",
  "en $1/kg/day": "1 USD/kg*d",
  "en 3 N.m": "3 N*m",
  "en-GB 5 ft²/gal": "5 ft²/imp gal",
  "fr 2 N/Mo": "2 N/MB",
  "nl 1,5": "1.5",
};

const isRefused = (pattern) => (row) => !row.now && pattern.test(row.text);

/** Guesses that gave a unit or a multiple in no everyday use, and marks that may be feet and inches or an angle. */
const GUESSES = [
  ..."en 5 ks|en 2 WB|en 1q|de 5 cs|de-CH 5 ds|nb 5 HG|pl 5 U|pl 2 u|he 1 WB|zh 1PN|zh 1.5HG".split("|"),
  ..."de 1,5″|fr 5′ 3″|fi 5′ 3″|pl 21′|tr 5′ 3″|ko 5′ 3″".split("|"),
];

const CORRECTIONS = {
  "a guess": ({ tag, text, now }) => !now && GUESSES.includes(`${tag} ${text}`),
  "mg/dL is mass per volume": ({ was, now }) => was.includes("glucose") && `${now}` === was.replace("-ofglucose", ""),
  "now what decode and convert give": ({ text, now }) =>
    now && tryDecode(text).ok && isSameAmount(now, tryDecode(text).value),
  "now what the text means": ({ tag, text, now }) =>
    now && `${tag} ${text}` in MEANINGS && isSameAmount(now, Q(MEANINGS[`${tag} ${text}`])),
  "another letter case would change a prefix": isRefused(/\s(?:M[MGL]|PM|MBAR|МБАР)(?:\/DL)?$/u),
  "another country's letters, or a sign in another case": isRefused(/^-?R\s|\sR$|\d ?(?:p|db)$/),
  "a far prefix": isRefused(
    /(?:[\d\s]|\/)(?:[qryzaEZYRQ]|[MGTP](?=[mLlgs]$))(?:m|L|l|g|s|Hz|J|W|Wh|W[·⋅]h|Pa|mol)\.?$/u,
  ),
  "a lone letter or another rare abbreviation": isRefused(
    /[\d\s](?:[CFTGMacfk]|gr|Mi|st|pc|kt|rd|CD|mc)\.?(?:$|\/)|\/(?:[TH]|K)$|\dK\//iu,
  ),
  "a name that the language has for two units": isRefused(/\/(?:J|mo|m\.)$|\st\//),
  "the Btu in words, which stands for two sizes": ({ was, now }) => !now && was.endsWith("british-thermal-unit"),
  "two nouns side by side, or a time of day": isRefused(/pound bar|\dpm$/),
};

it("gives each answer of the released parser again, or corrects it", async () => {
  const lines = readFileSync(new URL("released-readings.tsv", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1);
  const parsers = new Map();
  const changed = [];
  for (const [tag, text, was] of lines.map((line) => line.split("\t"))) {
    if (!parsers.has(tag)) parsers.set(tag, new QuantityParser(await loadLocale(tag)));
    const now = parsers.get(tag).tryParse(text).value;
    if (`${now}` !== was) changed.push({ tag, text: text.replace(/\s/g, " "), was, now });
  }
  const classOf = (row) => Object.keys(CORRECTIONS).find((name) => CORRECTIONS[name](row));
  const counts = Object.keys(CORRECTIONS).map(
    (name) => `  ${changed.filter((row) => classOf(row) === name).length} ${name}\n`,
  );
  printFigures(
    `Released readings: ${lines.length - changed.length} of ${lines.length} are unchanged\n${counts.join("")}`,
  );
  expect(changed.filter((row) => !classOf(row)).map((row) => Object.values(row).join(" | "))).toEqual([]);
  expect(changed.length / lines.length).toBeLessThan(0.1);
});
