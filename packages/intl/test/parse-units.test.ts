import { Q } from "@qty/core";
import { cleanText } from "@qty/core/grammar";
import { attempt } from "@qty/core/toolkit";
import { sameAmountBy } from "@qty/tooling/amounts";
import { codeOf } from "@qty/tooling/expectations";
import { longRuns } from "@qty/tooling/sweeps";
import { compare, defineUnits } from "@qty/units";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";
import { readVocabulary } from "../src/locale/vocabulary.js";
import { ANY_UNIT } from "../src/parsing/filter.js";
import { normalize } from "../src/parsing/text.js";
import { TextReader } from "../src/parsing/text-reader.js";

const isSameAmount = sameAmountBy(compare);

const parserOf = async (tag, options) => new QuantityParser(await loadLocale(tag), options);

function reads(rows) {
  it.each(rows)("%s reads %j as %s", async (tag, text, means, only) => {
    const quantity = (await parserOf(tag, { only })).parse(text);
    expect(isSameAmount(quantity, Q(means)), String(quantity)).toBe(true);
  });
}

function refuses(code, rows) {
  it.each(rows)(`%s refuses %j as ${code}`, async (tag, text, only) => {
    expect((await parserOf(tag, { only })).tryParse(text).error?.code).toBe(code);
  });
}

describe("numbers", () => {
  reads([
    ["en", "2-1/2 lb", "2.5 lb"],
    ["de", "1 ¾ Stunden", "105 min"],
    ["ru", "1/2 л", "0.5 L"],
    ["sw", "lita 1/2", "0.5 L"],
    ["en", "1/1000 in", "0.001 in"],
    ["en", "1.5×10^3 Wh", "1.5 kWh"],
    ["sv", "−1,2×10^−3 m", "-1.2 mm"],
    ["de", "1.234,- €", "1234 EUR"],
    ["en", "($5.00)/kg", "-5 USD/kg"],
    ["en", "$2/100 g", "20 USD/kg"],
    ["ja", "５００ｍｌ", "0.5 L"],
    ["en-IN", "1,234,567 m", "1234567 m"],
    ["en", "10 1/s", "10 1/s"],
    ["en", "1/4 mg", "0.25 mg"],
    ["en-IN", "Rs. 500/-", "500 INR"],
    ["sv", "99:- kr", "99 SEK"],
    ["en", "100K", "100 K", ["temperature"]],
  ]);
  refuses("AMBIGUOUS", [
    ...["1 / 2 cup", "1.5/2 cups", "1/1,000 in", "1,000 1/2 kg", "5/100 km", "1/3 months", "1/3rd cup"].map((text) => [
      "en",
      text,
    ]),
    ...["100K", "1B", "1000s", "6ft2", "A4", "B12", "5 kg2", "$0.50/1K", "11⁄2 cups"].map((text) => ["en", text]),
    ["en", "50/60 Hz", ["frequency"]],
    ["ru", "120/80 мм рт. ст."],
    ...["875/125 mg", "5/325 mg", "8/16 GB", "230V/50Hz", "5pm", "21st", "1990s", "250 K/uL", "1/2 CUP"].map((text) => [
      "en",
      text,
    ]),
    ["pt", "8/8h"],
    ["de-CH", "Fr. -.50"],
    ["de", "-,50 €"],
  ]);
});

describe("unit expressions", () => {
  reads([
    ["en", "5 mg/kg per day", "5 mg/kg*d"],
    ["en", "5 mg per kg/day", "5 mg/kg*d"],
    ["en", "$5 per mile per hour", "5 USD/mi*h"],
    ["fr", "12 €/m2/an", "12 EUR/m²*yr"],
    ["de", "5 kWh pro Quadratmeter pro Jahr", "5 kWh/m²*yr"],
    ["en", "$0.10 per 1,000 kWh", "0.10 USD/MWh"],
    ["en", "5 kg/(m·s²)", "5 Pa"],
    ["en", "5 (m/s)²", "5 J/kg"],
    ["en", "9.8 m s⁻²", "9.8 m/s²"],
    ["en", "0.3 W/m2K", "0.3 W/m²*K"],
    ["en", "5 kW h", "5 kWh"],
    ["en", "5 N.s", "5 N*s"],
    ["en", "5 meters per second-kelvin", "5 m/s*K"],
    ["en", "5 liter-per-kilometer-hour", "5 L/km*h"],
    ["de", "5 Kilometer pro Stunde·Sekunde", "5 km/h*s"],
    ["en", "5 volt seconds", "5 V*s"],
    ["en", "5 N⋅m²", "5 N*m*m"],
    ["en", "5 M2", "5 m²"],
    ["en", "5 sq. cm", "5 cm²"],
    ["ru", "50 кв.м", "50 m²"],
    ["ru", "5 МВт·ч", "5 MWh"],
    ["fr", "5 Kio", "5 KiB"],
    ["de", "5 J/kg", "5 J/kg"],
    ["de", "€/kg 12,50", "12.50 EUR/kg"],
    ["en", "5 light-years", "5 ly"],
    ["en", "5 kilo-watt", "5 kW"],
    ["en", "20 degrees C", "20 °C"],
    ["en", "5 m.p.h.", "5 mph"],
    ["it", "5 al 100 chilometri", "5 (1/100km)"],
  ]);
  refuses(
    "AMBIGUOUS",
    [
      "5 m.s",
      "60 km h",
      "24 V AC",
      "10 mph N",
      "25 in-lb",
      "2 pound bar",
      "30 lb/in2",
      "9.8 ms⁻²",
      "$5/m",
      "5 nm3",
    ].map((text) => ["en", text]),
  );
  refuses(
    "UNKNOWN_UNIT",
    ["5 kWh²", "5 NM3", "5 p.a.", "$2-3", "5 kg 3", "5 gram per liter 3"].map((text) => ["en", text]),
  );
});

describe("mixed quantities", () => {
  reads([
    ["en", "5ft3in", "63 in"],
    ["en", "1 year 6 months", "18 mo"],
    ["en", "1 day, 2 hours, and 30 minutes", "1590 min"],
    ["en", "5'-3 1/2\"", "63.5 in", ["length"]],
    ["en-GB", "11st 4lb", "158 lb"],
    ["fr", "1 heure et 30 minutes", "90 min"],
    ["zh", "5小时和30分钟", "330 min"],
    ["ja", "1時間30分", "90 min"],
  ]);
  refuses(
    "AMBIGUOUS",
    ["1 lb 454 g", "1 cup 250 ml", "1 L 1000 ml"].map((text) => ["en", text, ["mass", "volume"]]),
  );
  refuses(
    "UNKNOWN_UNIT",
    ["3 inches 5 feet", "1 month 5 days", "1 h 30"].map((text) => ["en", text]),
  );
});

describe("letter case", () => {
  reads([
    ["en", "5 kN.", "5 kN"],
    ["en", "5 pN", "5 pN"],
    ["en", "5000 mah", "5 Ah"],
    ["en", "120 MMHG", "120 mmHg"],
    ["en", "5 MILLILITERS", "5 mL"],
    ["en", "5 usd", "5 USD"],
    ["en", "8 H", "8 h", ["duration"]],
    ["ru", "5 мПа", "5 mPa", ["millipascal"]],
  ]);
  refuses("AMBIGUOUS", [
    ["en", "500 MG"],
    ["en", "5 mhz"],
    ["en", "3 Mbar", ["pressure"]],
    ["en", "500 MG", ["milligram"]],
    ["fr", "5 mo"],
  ]);
  refuses("UNKNOWN_UNIT", [
    ["en", "5 kN", ["speed"]],
    ["en", "5 mW", ["megawatt"]],
    ["en", "5 top"],
  ]);
});

describe("rare readings", () => {
  reads([
    ["en", "2 T", "2 tbsp", ["volume"]],
    ["en", "250G", "250 g", ["mass"]],
    ["en", "500 ML", "500 mL", ["milliliter"]],
    ["en", "5 C", "5 coulomb", ["coulomb"]],
    ["de", "80 qm", "80 m²", ["area"]],
    ["de", "1 Tl", "1 tsp", ["volume"]],
    ["en-GB", "1 pint", "1 imp pt", ["pint-imperial"]],
    ["en-GB", "1 US pint", "1 pt"],
    ["en", "R 100", "100 ZAR", ["currency"]],
    ["en-ZA", "R 100", "100 ZAR"],
    ["tr", "100 TL", "100 TRY"],
    ["ru", "100 р.", "100 RUB"],
    ["ja", "500円", "500 JPY"],
    ["ru", "500 гр", "500 g"],
    ["ru", "200 г.", "200 g", ["mass"]],
    ["zh", "5吨", "5 t", ["tonne"]],
    ["en", "2 tons", "4000 lb"],
    ["en", "20 c", "20 °C", ["temperature"]],
    ["en", "50 MCG", "50 μg"],
    ["en", "USD $10", "10 USD"],
    ["fr", "10 $ CA", "10 CAD"],
    ["en", "100 mg/dL", "1 g/L", ["concentr"]],
    ["en", "100 mg/dL", "100 milligram-ofglucose-per-deciliter", ["milligram-ofglucose-per-deciliter"]],
  ]);
  refuses("AMBIGUOUS", [
    ...["9 am", "68 f", "5k", "3 pc", "5 M3/H", "0.04 W/mK", "R 100"].map((text) => ["en", text]),
    ["en", "500 ML", ["volume"]],
    ["en", "500 Mg", ["mass"]],
    ["sv", "5 st"],
    ["zh", "5吨"],
    ["it", "2 tonnellate"],
    ["en-GB", "2 tons"],
    ["ru", "200 г."],
    ["vi", "50.000đ"],
    ["en-AU", "28 c/kWh"],
    ["en", "20 KN"],
    ["en", "100m 9.58s"],
    ["tr", "90 km/s"],
    ["it", "5 mc"],
    ["en-GB", "2 pints per hour"],
  ]);

  it("names what people mean among the candidates", async () => {
    expect((await parserOf("en")).tryParse("500 gr").error.candidates).toEqual(["grain", "gram"]);
  });
});

it.each([
  ["1,5 kg", /misplaced separator/],
  ["1 2 cups", /two numbers in a row/],
  ["2 x 125 g", /second number/],
  ["2-3 cups", /parseRange/],
  ["--5 m", /more than one sign/],
  ["5 kg-", /minus sign after/],
  ["(5 kg", /parenthesis/],
  ["5 kg/", /operator/],
  ["5 kg 3 m", /two quantities/],
  ["$10 EUR", /currency before its number and "EUR"/],
  ["5 kg/banana per day", /^"banana" is not a known unit/],
  ["100 Nm³/h", /volume of gas/],
  ["100 Nm3/h", /volume of gas/],
  ["5 kWh²", /power/],
  ["9.81 m s-2", /negative power/],
  ["2.5 mg/0.5 mL", /no whole number/],
  ["£30,000 p.a.", /"p.a." is not a known unit/],
])("names the cause of refusing %j", async (text, cause) => {
  expect((await parserOf("en")).tryParse(text).error.message).toMatch(cause);
});

it("spells results with symbols if asked, and keeps their digits", async () => {
  const { parse } = await parserOf("de", { spelling: "symbol" });
  expect(["5,0 Kilogramm", "0,25 € pro Kilowattstunde", "2 Cups", "7"].map((text) => String(parse(text)))).toEqual([
    "5.0 kg",
    "0.25 EUR/kWh",
    "2 cup",
    "7",
  ]);
  const de = await loadLocale("de");
  expect(codeOf(() => new QuantityParser(de, { spelling: "short" }))).toBe("INVALID_OPTION");
});

it("keeps a compound of the app's units as typed, unless the language means something else by a part", async () => {
  const { parse } = await parserOf("fr", { units: defineUnits({ crate: "12 banana" }) });
  expect(["5 crate/h", "5 Mo/crate"].map((text) => String(parse(text)))).toEqual(["5 crate/h", "5 megabyte/crate"]);
});

it("gives the same on its fast path as on the general one", async () => {
  const parsers = await Promise.all(
    ["en", "en-IN", "en-DE", "de", "de-CH", "de-AT", "fr", "fr-CH", "ar-EG", "tr", "ko", "fy", "en-ZA"].map(
      async (tag) => {
        const vocabulary = readVocabulary({});
        const reader = new TextReader(await loadLocale(tag), vocabulary, ANY_UNIT);
        return {
          tryParse: (await parserOf(tag)).tryParse,
          parseInFull: (text) => reader.read(normalize(cleanText(text))),
        };
      },
    ),
  );
  const number = fc.oneof(
    fc.stringMatching(/^\d{1,4}([.,' \u202f]\d{1,4}){0,3}$/),
    fc.stringMatching(/^[1-9]\d{0,2}([., ]\d{3}){0,2}([.,]\d{1,2})?$/),
    fc.constantFrom("9007199254740991", "9007199254740992", "1000", "100", "6", "0", "15,000", "15.000"),
    fc.stringMatching(/^\d{1,3} \d{1,3}\/\d{1,3}$/),
  );
  const before = fc.constantFrom("", "", "", "-", "€", "-$", "($", "Rs.", "EUR ", "kg ", "A");
  const after = fc.constantFrom(
    ...["", " kg", "kg", "s", "K", "ft2", " m3", " €/m2", " €", "/h", "/100 km", ")", ",-", "-", "e3 m", " ft 3 in"],
    ...[" kilometre/1 kilowatt-saat", " km당 7 L", " ½ cup", " %", " CUP", "th", " JPY"],
  );
  fc.assert(
    fc.property(fc.nat(parsers.length - 1), before, number, after, (index, lead, digits, trail) => {
      const [{ tryParse, parseInFull }, text] = [parsers[index], lead + digits + trail];
      expect(tryParse(text)).toEqual(attempt(() => parseInFull(text)));
    }),
    { numRuns: longRuns(5000) },
  );
});
