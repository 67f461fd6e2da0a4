import { Q, Quantity } from "@qty/core";
import { defineUnits, listSymbols, unitSymbol } from "@qty/units";
import { expect, it } from "vitest";
import { listUnitDisplays, QuantityFormat, QuantityParser, unitDisplayName } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";
import { SWEPT_LOCALES } from "./locales.js";

async function write(tag, unitDisplay, text, options = {}) {
  const format = new QuantityFormat(await loadLocale(tag), { unitDisplay, ...options });
  return format.format(Q(text)).replace(/\s/g, " ");
}

it.each([
  ["en", "short", "5000 mAh", "5,000 mAh"],
  ["en", "narrow", "5000 mAh", "5,000mAh"],
  ["en", "short", "85 EUR/MWh", "€85.00/MWh"],
  ["en", "short", "5 GiB", "5 GiB"],
  ["en", "short", "50 Mbps", "50 Mbps"],
  ["ja", "short", "5 kVA", "5 kVA"],
  ["fr", "short", "5 GB", "5 Go"],
  ["ru", "short", "5 GiB", "5 ГиБ"],
  ["ru", "short", "5 MWh", "5 МВт⋅ч"],
  ["hi", "short", "5 megawatt-hour", "5 MWh"],
  ["en", "long", "5000 mAh", "5,000 milliampere-hours"],
  ["en", "long", "5000 hour-milliampere", "5,000 milliampere-hours"],
  ["en", "long", "5 GBh", "5 gigabyte-hours"],
  ["de", "long", "3690 Wh", "3.690 Wattstunden"],
  ["de", "long", "5 mAh", "5 Milliamperestunden"],
  ["de", "long", "5 kNm", "5 Kilonewtonmeter"],
  ["de", "long", "5 kVA", "5 Kilovolt-Ampere"],
  ["en", "long", "5 Mt", "5 Mt"],
  ["ja", "short", "5 Cal", "5 Cal"],
  ["fi", "narrow", "2 Mt", "2 megatonnia"],
  ["fr", "short", "2 kg/m*mo", "2 kg/m-mo"],
  ["pl", "long", "5 MWh", "5 megawatogodzin"],
  ["tr", "long", "100 TL", "100 TL"],
  ["en", "short", "500 ML", "500 ML"],
  ["en", "long", "100 teraliter", "100 teraliters"],
  ["en", "long", "5 Btu", "5 British thermal units"],
  ["en", "short", "5 BTU/h", "5 Btu/h"],
  ["en", "short", "5 british-thermal-unit", "5 Btu-th"],
  ["en", "long", "5 therm", "5 therms"],
  ["en", "long", "3 USD/MMBtu", "$3.00 per MMBtu"],
  ["en", "long", "3 USD/1e5-british-thermal-unit-it", "$3.00 per therm"],
  ["en", "long", "2 curr-usd-per-gallon", "$2.00 per gallon"],
  ["en", "long", "2 gallon-per-curr-usd", "2 gallons per US dollar"],
  ["de", "long", "1.10 USD/EUR", "1,10 $ pro Euro"],
  ["en", "short", "2 kg/EUR", "2 kg/EUR"],
  ["ru", "symbol", "1.5 kilowatt-hour", "1,5 kWh"],
  ["de", "symbol", "85 EUR/megawatt-hour", "85,00 €/MWh"],
  ["ar-EG", "symbol", "5 kilogram", "٥ kg"],
  ["en", "symbol", "5 per-second", "5/s"],
  ["en", "symbol", "90 degree", "90°"],
  ["en", "symbol", "5 Tl", "5 Tl"],
  ["en", "symbol", "3 (1000 requests)", "3 (1000 requests)"],
])("%s, %s: %s is %s", async (tag, unitDisplay, text, expected) => {
  expect(await write(tag, unitDisplay, text)).toBe(expected);
});

it("writes an alias by the patterns of its unit", async () => {
  const units = defineUnits({ pallet: { equals: "40 crate", aliases: ["plt"] } });
  const names = { pallet: { one: "{0} pallet", other: "{0} pallets" } };
  expect(await write("en", "long", "2 plt", { units, names })).toBe("2 pallets");
});

it("reads an alias, alone or in a price", async () => {
  const units = defineUnits({ var: { prefixes: ["M"], aliases: ["VAR"] }, c: { equals: "1 cup", aliases: ["c."] } });
  const parser = new QuantityParser(await loadLocale("en"), { units });
  const texts = ["5 MVAR", "2 c.", "$3 per VAR"];
  expect(texts.map((text) => parser.parse(text).unit)).toEqual(["MVAR", "c.", "USD/var"]);
});

it("does not write a unit by a name that a definition has taken", async () => {
  const units = defineUnits({ t: "1 tsp", PS: "735.49875 W" });
  expect([await write("en", "short", "2 tonne", { units }), await write("de", "short", "2 hp", { units })]).toEqual([
    "2 tonne",
    "2 hp",
  ]);
});

it("gives a label as the symbol", async () => {
  const ru = await loadLocale("ru");
  const labels = ["kilowatt-hour", "EUR/kilogram"].map((unit) => unitDisplayName(unit, ru, { unitDisplay: "symbol" }));
  expect(labels).toEqual(["kWh", "EUR/kg"]);
});

it("reads the symbols of heat as convert does, and finds CLDR's words for the Btu ambiguous", async () => {
  const parser = new QuantityParser(await loadLocale("en"), { spelling: "symbol" });
  const texts = ["5 Btu", "5 BTU/h", "5 therms", "5 Btu-th"];
  expect(texts.map((text) => parser.parse(text).unit)).toEqual(["Btu", "Btu/h", "therm", "british-thermal-unit"]);
  expect(parser.tryParse("5 British thermal units").error.code).toBe("AMBIGUOUS");
});

it.each([
  ["de", "100 Sm³"],
  ["da", "0,50 €/Sm3"],
  ["ar", "2 Btu"],
])("%s does not read its text of %s as another unit", async (tag, text) => {
  const written = tag === "ar" ? await write(tag, "long", text) : text;
  expect(new QuantityParser(await loadLocale(tag)).tryParse(written).error?.code).toBe("AMBIGUOUS");
});

it.each(["en", "de", "fr", "ru", "ja"])("%s has a readable text for every published symbol", async (tag) => {
  const locale = await loadLocale(tag);
  const faults = [...listUnitDisplays(), "symbol"].flatMap((unitDisplay) => {
    const { format } = new QuantityFormat(locale, { unitDisplay });
    const isFaulty = (text, symbol) =>
      /undefined|[{}]|\de\d|-per-|\s\s/.test(text) ||
      // A symbol's prefix before a word, as in "Gibyte", or the hour first, as in "hr⋅mA".
      /^5\s?(?:[KMGTPEZY]i?(?:byte|octet)|(?:hr|Std\.|h)⋅)/.test(text) ||
      (unitDisplay === "symbol" && ![unitSymbol(symbol), symbol].includes(text.slice(1).trim()));
    return listSymbols()
      .map(({ symbol }) => [format(Quantity.of(5, symbol)), symbol])
      .filter((row) => isFaulty(...row));
  });
  expect(faults).toEqual([]);
});

it("writes no two everyday divisors alike, in any locale or width", async () => {
  const divisors = "s min h d wk mo yr m km cm mi ft L mL gal g kg t lb m² m³ W kW kWh J B MB GB night".split(" ");
  const alike = [];
  for (const tag of SWEPT_LOCALES) {
    for (const unitDisplay of listUnitDisplays()) {
      const { format } = new QuantityFormat(await loadLocale(tag), { unitDisplay });
      const texts = divisors.map((unit) =>
        format(Q(`5 m³/${unit === "m³" ? "cubic-meter" : unit}`)).replace(/\s|\.$/g, ""),
      );
      alike.push(
        ...texts.flatMap((text, index) => (texts.indexOf(text) < index ? `${tag} ${unitDisplay} ${text}` : [])),
      );
    }
  }
  expect(alike).toEqual([]);
}, 300_000);
