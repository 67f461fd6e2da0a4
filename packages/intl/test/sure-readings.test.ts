// Each rule of what is accepted, with texts on both sides of it. The meanings are model-labelled.
import { Q } from "@qty/core";
import { sameAmountBy } from "@qty/tooling/amounts";
import { compare } from "@qty/units";
import { describe, expect, it } from "vitest";
import { QuantityField, QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const isSameAmount = sameAmountBy(compare);

/** A row is a tag, a text and what it means. A fourth item is the unit of a field to type it into. */
function reads(rows) {
  it.each(rows)("%s reads %j as %s", async (tag, text, means, unit) => {
    const locale = await loadLocale(tag);
    const quantity = (unit ? new QuantityField(locale, { unit }) : new QuantityParser(locale)).parse(text);
    expect(isSameAmount(quantity, Q(means)), `${quantity}`).toBe(true);
  });
}

/** A row is a tag and a text. A third item is the unit of a field that must refuse it too. */
function doubts(rows) {
  it.each(rows)("%s finds %j ambiguous", async (tag, text, unit) => {
    const locale = await loadLocale(tag);
    expect(new QuantityParser(locale).tryParse(text).error?.code).toBe("AMBIGUOUS");
    if (unit) expect(new QuantityField(locale, { unit }).tryParse(text).error?.code).toBe("AMBIGUOUS");
  });
}

describe("a fraction has a denominator that people measure in, in a unit that they divide", () => {
  reads([
    ["en", "3/2 cups", "1.5 cup"],
    ["en", "5/4 in", "1.25 in"],
    ["en", "8/4 in", "2 in"],
    ["en", "2/4 cup", "0.5 cup"],
    ["en", "7/10 mile", "0.7 mi"],
    ["en", "4/10 mile", "0.4 mi"],
    ["en", "63/64 in", "0.984375 in"],
    ["en", "4/32 in", "0.125 in"],
    ["en", "1/250 s", "4 ms"],
    ["en", "3/4 hp", "0.75 hp"],
    ["en", "1/20 W", "50 mW"],
    ["en", "1/50 mm", "0.02 mm"],
    ["en", "1/100 mm", "0.01 mm", "mm"],
    ["en", "2/10 s", "0.2 s"],
    ["en", "3/4 day", "18 h"],
    ["en", "1/2 °C", "0.5 °C"],
    ["en", "3/4 cup/day", "0.75 cup/d"],
    ["en", "2 16/20 lb", "2.8 lb"],
    ["en", "16/20", "0.8"],
    ["de", "1/16 l", "62.5 mL"],
    ["en", "2/4", "0.5 cup", "cup"],
  ]);
  doubts([
    ["en", "16/20 lb", "kg"],
    ["en", "21/25 lb", "lb"],
    ["en", "8/12 oz", "oz"],
    ["en", "205/55 mm", "mm"],
    ["en", "30/32 in", "in"],
    ["en", "31/32 cm", "cm"],
    ["en", "20/25 °C", "°C"],
    ["en", "3/4 °C", "°C"],
    ["en", "4/8 GB", "GB"],
    ["en", "24/7 h", "h"],
    ["en", "5/10 mg", "mg"],
    ["en", "5/7 oz", "oz"],
    ["en", "11/4 cups", "cup"],
    ["en", "2/3 days", "d"],
    ["fr", "5/6 ans", "yr"],
    ["fr", "8/10 min", "min"],
    ["es", "6/12 meses", "month"],
  ]);
});

describe("a hyphen or a space multiplies only as a trade writes it", () => {
  reads([
    ["en", "5 kW-hr", "5 kWh"],
    ["en", "5 N-m", "5 N*m"],
    ["en", "5 GB-month", "5 GB*month"],
    ["en", "5 kg m/s²", "5 N"],
    ["en", "5 ha-m", "50000 m³"],
    ["en", "5 kg-m²", "5 kg*m²"],
    ["en", "5 W/m-K", "5 W/m*K"],
    ["en", "5 m²-K/W", "5 m²*K/W"],
    ["en", "5 kilogram-meters", "5 kg*m"],
  ]);
  doubts(
    ["24 V-AC", "5 kg-cm", "5 kg m", "5 oz-in", "5 oz-in/A", "60 km-h", "60 miles-hour", "5 kW min", "5 K m"].map(
      (text) => ["en", text],
    ),
  );
});

describe("a multiple that is guessed or composed is one in use", () => {
  reads([
    ["en", "75 CL", "750 mL"],
    ["en", "1013 HPA", "1013 hPa"],
    ["en-IN", "5 KL", "5000 L"],
    ["en", "90 fl", "90 fL"],
    ["ja", "5 kl", "5000 L"],
    ["cs", "2 pL", "2 pL"],
    ["pl", "25 dag", "250 g"],
    ["ru", "5 нг/мл", "5 ng/mL"],
    ["ru", "3000 об/мин", "3000 rpm"],
    ["cs", "2 pl", "2 pL", "pL"],
  ]);
  doubts([
    ["cs", "2 pl", "mL"],
    ["cs", "5 ks", "s"],
    ["sk", "1 KL", "tsp"],
    ["nl", "1 kl", "mL"],
    ["cs", "5 st", "g"],
    ["de", "5 Gl", "L"],
    ["hu", "5 fm", "m"],
    ["es", "2 cs", "s"],
    ["ru", "2 пл", "mL"],
    ["it", "34,9 centigradi", "deg"],
    ["es", "30 centigrados"],
    ["en", "2 gs"],
    ["en", "5 q"],
  ]);

  it("needs the very unit, and not just its category", async () => {
    const cs = await loadLocale("cs");
    const results = ["volume", "picoliter"].map((only) => new QuantityParser(cs, { only: [only] }).tryParse("2 pl").ok);
    expect(results).toEqual([false, true]);
  });
});

describe("a name that people use for two things is in doubt, and a field settles it", () => {
  const rows = [
    ["bg", "200 г", "200 g", "g"],
    ["sr", "5 м", "5 m", "m"],
    ["de", '24"', "24 in", "in"],
    ["ru", "35'", "35 ft", "ft"],
    ["fr", '30"', "30 arcsec", "arcsec"],
    ["ja", "36度", "36 °C", "°C"],
    ["mk", "1 ден", "1 MKD", "MKD"],
    ["mk", "1 ден", "1 d", "d"],
    ["ar-AE", "5 درهم", "5 AED", "AED"],
    ["hy", "500 դրամ", "500 AMD", "AMD"],
    ["fr-LB", "5 livres", "5 LBP", "LBP"],
    ["hu", "500 ft", "500 HUF", "HUF"],
  ];
  doubts([
    ...rows.map(([tag, text]) => [tag, text]),
    ["en", "$5/KGS"],
    ["ku", "5 st"],
    ["ja", "36度5分"],
    ["ko", "36도"],
  ]);
  reads([...rows, ["en-GB", "5 pounds", "5 lb"], ["fr", "5 livres", "5 lb"], ["de", "12°30'", "750 arcmin"]]);
});

describe("three digits after the decimal mark of a price", () => {
  reads([
    ["de", "1,799 €", "1.799 EUR"],
    ["de", "1,000 €/kg", "1 EUR/kg"],
    ["hu", "36,208 Ft/kWh", "36.208 HUF/kWh"],
    ["de", "1.234,000 €", "1234 EUR"],
    ["vi", "0,125 ₫", "0.125 VND"],
    ["vi", "880.000 ₫", "880000 VND"],
    ["fr-TN", "15,000 DT", "15 TND"],
    ["en", "15.000 USD", "15 USD"],
    ["en-ZA", "1,250 kg", "1.25 kg"],
    ["de", "15,000", "15 EUR", "EUR"],
  ]);
  doubts([
    ["vi", "880,000 ₫", "VND"],
    ["vi", "150,000 ₫/kg", "VND/kg"],
    ["hu", "3,990 Ft", "HUF"],
    ["id", "Rp 50,000", "IDR"],
    ["es-CL", "$12,990", "CLP"],
    ["ja", "1.500円", "JPY"],
    ["ru", "15,000 руб.", "RUB"],
    ["en", "$15.000", "USD"],
    ["en-ZA", "R8,499", "ZAR"],
  ]);

  it("names both amounts", async () => {
    const { error } = new QuantityParser(await loadLocale("vi")).tryParse("880,000 ₫");
    expect(error.candidates).toEqual(["880.000 VND", "880000 VND"]);
  });

  it.each([
    ["vi", "VND"],
    ["vi", "VND/kg"],
    ["en-ZA", "ZAR"],
  ])("is refused alone in a field in %s, which writes it in another way", async (tag, unit) => {
    const { format, parse, tryParse } = new QuantityField(await loadLocale(tag), { unit });
    expect(tryParse("880,000").error?.code).toBe("AMBIGUOUS");
    expect(parse(format(`880.000 ${unit}`))).toEqual(Q(`880.000 ${unit}`));
  });
});

it("refuses a narrow name in a field, where it is also the symbol of another unit", async () => {
  // CLDR's narrow Turkish name of the minute is `d`.
  const tr = await loadLocale("tr");
  expect(new QuantityField(tr, { unit: "min" }).tryParse("2d").error?.code).toBe("AMBIGUOUS");
  expect(new QuantityField(tr, { unit: "d" }).parse("2 d")).toEqual(Q("2 d"));
});

it("makes a multiplier part of the number, or refuses it", async () => {
  const [english, french] = [await loadLocale("en"), await loadLocale("fr")].map((one) => new QuantityParser(one));
  expect(`${english.parse("361 million pounds")}`).toBe("361000000 pound");
  expect(isSameAmount(english.parse("$2 per million gallons"), Q("0.000002 USD/gal"))).toBe(true);
  expect(french.tryParse("5 million liters").ok).toBe(false);
});

it("adds up a mixed quantity in a unit that holds it exactly", async () => {
  expect(`${new QuantityParser(await loadLocale("en")).parse("1 meter and 1 foot")}`).toBe("1.3048 meter");
});

it("folds letter case by the tag, also where two tags share their data", async () => {
  // Turkish lowers I to a dotless ı.
  const [turkish, root] = [await loadLocale("tr-Arab"), await loadLocale("und")];
  expect(turkish.data).toBe(root.data);
  new QuantityParser(turkish).tryParse("5 IN");
  expect(`${new QuantityParser(root).parse("5 IN")}`).toBe("5 inch");
});
