import { Q, Quantity } from "@qty/core";
import { readSeparators } from "@qty/tooling/cldr";
import { codeOf } from "@qty/tooling/expectations";
import { sweep } from "@qty/tooling/sweeps";
import { convert, defineUnits, listSymbols, unitSymbol } from "@qty/units";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { QuantityField } from "../dist/index.js";
import { listLocales, loadLocale } from "../dist/load.js";
import { SWEPT_LOCALES } from "./locales.js";

const fieldOf = async (tag, options) => new QuantityField(await loadLocale(tag), options);

describe("reading", () => {
  it.each([
    ["de", "kg", "1,250", "1.250 kg"],
    ["de", "kg", "1.250", "1250 kg"],
    ["de", "kg", "750 Gramm", "0.75 kg"],
    ["de", "kg", "1,250 Kilogramm", "1.250 kg"],
    ["de", ["kg"], "2", "2 kg"],
    ["de", "EUR", "12,50 €", "12.50 EUR"],
    ["de", "EUR/kWh", "250 €/MWh", "0.25 EUR/kWh"],
    ["en", "in", "5' 3 1/2\"", "63.5 in"],
    ["en", "in", "5'11\"", "71 in"],
    ["en", "°C", "20 C", "20 °C"],
    ["en", "°C", "68 F", "20 °C"],
    ["en", "°C", "20°", "20 °C"],
    ["de", "fahrenheit", "70 °", "70 fahrenheit"],
    ["de", "°C", "37 Grad", "37 °C"],
    ["en", "mg", "1/2", "0.5 mg"],
    ["en", "in", "2 3/16", "2.1875 in"],
    ["de-AT", "EUR", "1.250,50", "1250.50 EUR"],
    ["fr-CH", "CHF", "12.50", "12.50 CHF"],
    ["en", "W", "2 mW", "0.002 W"],
    ["en", "W", "2 MW", "2000000 W"],
    ["en", "mm", "10 nm", "0.00001 mm"],
    ["en", "cup", "3/2", "1.5 cup"],
    ["en", "kcal", "200 Cal", "200 kcal"],
    ["en", ["MW", "mW"], "5 mW", "5 mW"],
    ["en", "h", "1h 30m", "1.5 h"],
    ["en", "%", "19", "19 %"],
    ["en", "1", "19%", "0.19"],
    ["en", "box", "3 box", "3 box"],
    ["en", "$", "$5", "5 $"],
    ["en", "EUR/banana", "€2 per banana", "2 EUR/banana"],
    ["en", "pc", "5 pc", "5 pc"],
    ["en", "milligram-ofglucose-per-deciliter", "90 mg/dL", "90 milligram-ofglucose-per-deciliter"],
    ["en", ["kg", "lb", "L"], "2 pounds", "2 lb"],
    ["en", ["L", "lb", "kg"], "8 oz", "0.5 lb"],
    ["ar-EG", "kg", "١٫٢٥٠", "1.250 kg"],
    ["de", undefined, "3 Kubikmeter", "3 m³"],
    ["de", undefined, "3", "3"],
    ["de", undefined, "1,5 (Stück)", "1.5 Stück"],
  ])("in %s, a field of %j reads %j as %s", async (tag, unit, text, expected) => {
    expect((await fieldOf(tag, { unit })).parse(text)).toEqual(Q(expected));
  });

  it.each([
    ["de", "kg", "1.5", "INVALID_NUMBER"],
    ["de", "kg", " \u200f", "EMPTY"],
    ["de", "kg", "5 L", "UNIT_MISMATCH"],
    ["de", "kg", "5 Kilogarmm", "UNKNOWN_UNIT"],
    ["de", "EUR", "$5", "UNIT_MISMATCH"],
    ["de", "kg", "5 st", "AMBIGUOUS"],
    ["en", "m", "5 pc", "AMBIGUOUS"],
    ["en", "mg", "500 Mg", "AMBIGUOUS"],
    ["en-GB", "gal", "5 gal", "AMBIGUOUS"],
    ["fr-CA", "L", "1 gallon", "AMBIGUOUS"],
    ["en", "mmHg", "120/80", "AMBIGUOUS"],
    ["en", "mg", "5/325", "AMBIGUOUS"],
    ["en", "GB", "8/16", "AMBIGUOUS"],
    ["fa", "°C", "۳۷/۵", "AMBIGUOUS"],
    ["fa", "kg", "2/5", "AMBIGUOUS"],
    ["en", "mL", "250/5", "AMBIGUOUS"],
    ["en", "cm", "32/34", "AMBIGUOUS"],
    ["en", "kWh", "1.5 mWh", "AMBIGUOUS"],
    ["en", "GB", "500 Mb", "AMBIGUOUS"],
    ["en", "km", "10 nm", "AMBIGUOUS"],
    ["de", "kJ", "100 Kalorien", "AMBIGUOUS"],
    ["de", "EUR", "12.50", "INVALID_NUMBER"],
    ["en", "d", "3m", "AMBIGUOUS"],
    ["en", "d", "3 months", "UNIT_MISMATCH"],
    ["en", "MWh", "5 mWh", "AMBIGUOUS"],
    ["en", "MB", "5 Mb", "AMBIGUOUS"],
    ["en", "nmi", "5 nm", "AMBIGUOUS"],
    ["en", "kcal", "200 calories", "AMBIGUOUS"],
    ["de", "kcal", "200 Kalorien", "AMBIGUOUS"],
    ["en", ["kg", "lb"], "5", "UNIT_MISMATCH"],
    ["en", ["°C", "°F"], "20°", "UNIT_MISMATCH"],
    ["de", undefined, "3 Stück", "UNKNOWN_UNIT"],
  ])("in %s, a field of %j refuses %j as %s", async (tag, unit, text, code) => {
    expect((await fieldOf(tag, { unit })).tryParse(text).error?.code).toBe(code);
  });

  it("takes the comma for the decimal mark wherever CLDR does, even if the runtime lacks the language", async () => {
    const tags = listLocales().filter((tag) => readSeparators(tag).decimal === ",");
    expect(tags.filter((tag) => Intl.NumberFormat.supportedLocalesOf(tag).length === 0)).not.toEqual([]);
    for (const tag of sweep(tags, 10))
      expect(`${(await fieldOf(tag, { unit: "kg" })).parse("1,250")}`, tag).toBe("1.250 kg");
  });

  it.each(["en", "de", "fr"])("in %s, takes each everyday symbol in a field of any of its kind", async (tag) => {
    const KINDS = [
      "mcg mg g kg t oz lb",
      "mL cL dl L m³",
      "mm cm m km in ft mi",
      "ms s min h",
      "Wh kWh MWh kJ kcal",
      "W kW MW",
      "kB MB GB",
    ];
    for (const units of KINDS.map((kind) => kind.split(" "))) {
      for (const unit of units) {
        const { parse } = await fieldOf(tag, { unit });
        for (const typed of units) expect(parse(`5 ${typed}`)).toEqual(convert(Q(`5 ${typed}`), unit));
      }
    }
  });

  it("takes only the listed units beside its own", async () => {
    const { tryParse } = await fieldOf("en", { unit: "kg", only: ["g"] });
    const results = ["5", "5 kg", "5 g", "5 lb", "5 (lb)"].map((text) => tryParse(text).value?.toString());
    expect(results).toEqual(["5 kg", "5 kg", "0.005 kg", undefined, undefined]);
  });

  it("converts the app's own units, by the app's names", async () => {
    const units = defineUnits({ crate: "12 kg" });
    const names = { crate: { one: "{0} Kiste", other: "{0} Kisten" } };
    expect((await fieldOf("de", { unit: "kg", units, names })).parse("2 Kisten")).toEqual(Q("24 kg"));
    expect((await fieldOf("de", { unit: "crate", units })).format("18 kg")).toBe("1,5");
    expect((await fieldOf("de", { units, names })).format("1.5 crate")).toBe("1,5 Kisten");
  });

  it.each([{ unit: [] }, { unit: [5] }, { unit: null }, { units: "kg" }, { only: ["heft"] }, { decimalMark: "," }])(
    "refuses the options %j",
    async (options) => {
      const en = await loadLocale("en");
      expect(codeOf(() => new QuantityField(en, options))).toBe("INVALID_OPTION");
    },
  );
});

describe("writing", () => {
  it.each([
    ["de", "kg", "1.250 kg", "1,250"],
    ["de", "kg", "1234567.50 kilogram", "1234567,50"],
    ["de", "kg", "42E3 kg", "42000"],
    ["de", "kg", "1E-25 kg", "0,0000000000000000000000001"],
    ["de", "kg", "2 lb", "0,90718474"],
    ["de", "kg", "1.250", "1,250"],
    ["de", "kg", "", ""],
    ["de", "EUR", "12.5 EUR", "12,5"],
    ["en", "h", "20 min", "20 min"],
    ["ar-EG", "kg", "-1.250 kg", "-١٫٢٥٠"],
    ["de", ["kg", "lb"], "2.0 lb", "2,0 lb"],
    ["de", undefined, "3 cubic-meter", "3 m³"],
    ["de", undefined, "2 TL", "2 (TL)"],
    ["en", undefined, "1.5 cups", "1.5 (cups)"],
    ["nb", ["t", "h"], "5 t", "5 tonn"],
  ])("in %s, a field of %j writes %j as %j", async (tag, unit, value, expected) => {
    expect((await fieldOf(tag, { unit })).format(value)).toBe(expected);
  });

  it("refuses what it could not read back, and typed text", async () => {
    const { format } = await fieldOf("de", { unit: "kg" });
    expect(["5 L", "1E10000 kg", "1,5 kg"].map((value) => codeOf(() => format(value)))).toEqual([
      "UNIT_MISMATCH",
      "OUT_OF_RANGE",
      "INVALID_NUMBER",
    ]);
  });
});

describe("what a field writes, it reads back with the same digits", () => {
  const UNITS = ["kg", "t", "h", "mo", "gal", "°C", "%", "m³", "EUR", "CHF", "USD/kWh", "box", "1000 requests"];
  // Three decimals are what a group separator can be mistaken for.
  const numbers = fc
    .tuple(
      fc.oneof(fc.bigInt(-99999n, 99999n), fc.bigInt(-(10n ** 40n), 10n ** 40n)),
      fc.oneof(fc.constant(-3), fc.integer({ min: -45, max: 0 })),
    )
    .map(([coefficient, exponent]) => Quantity.fromParts(coefficient, exponent).value);

  it("in every locale, with one unit, a list or none", async () => {
    for (const tag of SWEPT_LOCALES) {
      const locale = await loadLocale(tag);
      const [list, free] = [new QuantityField(locale, { unit: UNITS }), new QuantityField(locale)];
      const sole = ["kg", "EUR"].map((unit) => [unit, new QuantityField(locale, { unit })]);
      const readsBack = (number, typical) => {
        for (const [unit, field] of [...sole, [typical, list], [typical, free]]) {
          const value = Quantity.of(number, unit);
          const text = field.format(value);
          expect(`${field.parse(text)}`, `${tag}: ${text}`).toBe(`${value}`);
        }
      };
      const examples = UNITS.map((unit) => ["-1.250", unit]);
      fc.assert(fc.property(numbers, fc.constantFrom(...UNITS), readsBack), { numRuns: 25, examples });
    }
  }, 600_000);

  it("in every numbering system", async () => {
    for (const system of sweep(Intl.supportedValuesOf("numberingSystem"), 8)) {
      const { format, parse } = await fieldOf(`de-u-nu-${system}`, { unit: "kg" });
      expect(`${parse(format("-1234567890.250 kg"))}`, system).toBe("-1234567890.250 kg");
    }
  });

  it.each(sweep(["en", "en-GB", "de", "fr", "nb", "tr", "ru", "ja", "ar"], 4))(
    "for every symbol, in %s",
    async (tag) => {
      const { format, parse } = await fieldOf(tag);
      for (const { symbol } of listSymbols()) {
        expect(`${parse(format(Quantity.of("1.250", symbol)))}`).toBe(`${Quantity.of("1.250", unitSymbol(symbol))}`);
      }
    },
  );
});
