// Text that people typed, in over fifty languages. The fixture holds what version 1.4.0 of @qty/intl read in each line
// of the samples, and nothing for a line that it refused. Never change the fixture.
import { readFileSync } from "node:fs";
import { Quantity } from "@qty/core";
import { QuantityField, QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { sameAmountBy } from "@qty/tooling/amounts";
import { printFigures } from "@qty/tooling/figures";
import { describeShared, jsonLines } from "@qty/tooling/shared-data";
import { sweep } from "@qty/tooling/sweeps";
import { compare, convert } from "@qty/units";
import { expect, it } from "vitest";

const isSameAmount = sameAmountBy(compare);

const RELEASED = new Map(
  readFileSync(new URL("world-released.tsv", import.meta.url), "utf8")
    .split("\n")
    .map((line) => line.split("\t"))
    .map(([file, line, parser = "", field = ""]) => [`${file} ${line}`, { parser, field }]),
);

/** These labels went through a float. Each text is given with its true amount. */
const MENDED_LABELS = {
  "202107211321363588510367 美元": "202107211321363588510367 USD",
  "12 ft 2 in": "146 in",
  "5 ft 2 in": "62 in",
  "5 feet 2 inches": "62 in",
  "5 feet and 2 inches": "62 in",
};

/** Every released answer that has changed, with the one of today. An empty one is a refusal. */
const CHANGED = {
  duckling: {
    "parser bg-BG 5''": "",
    'parser bg-BG 5"': "",
    "parser bg-BG 35'": "",
    "parser de-DE 5''": "",
    'parser de-DE 5"': "",
    "parser en-US 1 meter and 1 foot": "1.3048 meter",
    "field en-US 1 meter and 1 foot": "1.3048 meter",
    "parser ru-RU 5''": "",
    'parser ru-RU 5"': "",
    "parser ru-RU 35'": "",
    "parser en-US 2 gs": "",
    "parser en-US 1000 gs": "",
  },
  prices: {
    "parser ar-AE 3,439.00 درهم": "",
    "parser vi-VN 880,000 ₫": "",
    "field vi-VN 880,000 ₫": "",
    "parser hu-HU 3,990 Ft": "",
    "field hu-HU 3,990 Ft": "",
    "parser ru-RU 15,000 руб.": "",
    "field ru-RU 15,000 руб.": "",
    "parser en-ZA R8,499": "",
    "field en-ZA R8,499": "",
    "parser ka-GE 1 ლ": "",
    "parser mk-MK 1 ден": "",
    "parser my-MM 1 Ks": "1 MMK",
  },
  recipes: { "parser sk 1 KL": "", "field sk 1 KL": "" },
  recognizers: {
    // The only two that were right before. They are the same amount, with the million in the number.
    "parser en-US 1.5 million gallon": "1500000 gallon",
    "field en-US 1.5 million gallon": "1500000 gallon",
    "parser it-IT 34,9 centigradi": "",
    'parser sv-SE 10 "': "",
  },
};

/** What the parser and a field in the row's unit read, each as a list of ends, which is empty for a refusal. */
function answersTo({ text, to, unit }, parser, field) {
  const [one, range] = [parser.tryParse(text), to === undefined ? undefined : parser.tryParseRange(text)];
  // Half of a range is a misreading too.
  const read = range && !one.ok ? range : one;
  return { parser: read.value ?? [], field: field(unit).tryParse(text).value ?? [] };
}

function isRight(answer, { text, amount, to, unit }, reader) {
  const ends = [amount, to ?? []].flat().map((end) => Quantity.of(end, unit));
  const mended = MENDED_LABELS[text] && Quantity.parse(MENDED_LABELS[text]);
  const expected = mended ? [reader === "field" ? convert(mended, unit) : mended] : ends;
  return expected.length === answer.length && answer.every((end, index) => isSameAmount(end, expected[index]));
}

for (const [file, changes] of Object.entries(CHANGED)) {
  describeShared(`samples/world/${file}.jsonl`, (lines) => {
    it("misreads no row, and changes only the listed answers", async () => {
      const rows = jsonLines(lines).map((row, index) => ({ ...row, released: RELEASED.get(`${file} ${index + 1}`) }));
      const tags = sweep([...new Set(rows.map(({ locale }) => locale))], 8);
      const counts = { parser: 0, field: 0, rows: 0 };
      const [misread, changed] = [[], {}];
      for (const tag of tags) {
        const locale = await loadLocale(tag);
        const [parser, fields] = [new QuantityParser(locale), {}];
        const field = (unit) => (fields[unit] ??= new QuantityField(locale, { unit }));
        for (const row of rows.filter((other) => other.locale === tag)) {
          counts.rows++;
          for (const [reader, answer] of Object.entries(answersTo(row, parser, field))) {
            const [ends, key] = [[answer].flat(), `${reader} ${tag} ${row.text}`];
            if (ends.length > 0 && isRight(ends, row, reader)) counts[reader]++;
            else if (ends.length > 0) misread.push(`${key}: ${ends}`);
            if (row.released?.[reader] && row.released[reader] !== `${ends}`) changed[key] = `${ends}`;
          }
        }
      }
      printFigures(
        `World, ${file}: of ${counts.rows}, the parser reads ${counts.parser} rightly and a field ${counts.field}; ${misread.length} misread\n`,
      );
      expect(misread).toEqual([]);
      const expected = Object.entries(changes).filter(([key]) => tags.includes(key.split(" ")[1]));
      expect(changed).toEqual(Object.fromEntries(expected));
    }, 120_000);
  });
}
