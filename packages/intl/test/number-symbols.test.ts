import { Q, Quantity } from "@qty/core";
import { describe, expect, it } from "vitest";
import * as intl from "../dist/index.js";
import { loadLocale } from "../dist/load.js";
import de from "../generated/locales/de.js";
import en from "../generated/locales/en.js";
import { currencyCodes } from "../src/locale/currencies.js";
import { regionOf } from "../src/locale/locale.js";
import { CLDR_DIGITS } from "./cldr-numbers.js";

const { QuantityField, QuantityFormat, QuantityParser } = intl;
const write = (locale, amount, options) => new QuantityFormat(locale, options).format(Q(amount)).replace(/\s/g, " ");

describe("a tag", () => {
  it("sets the symbols of numbers, whatever the language of the data", () => {
    expect(write({ ...de, tag: "de-CH" }, "1234.5")).toBe("1'234.5");
    expect(write({ ...en, tag: "is" }, "1234.5")).toBe("1.234,5");
  });

  it("sets the signs and layout of money within the language of the data", () => {
    expect(write({ ...en, tag: "en-CA" }, "5 CAD")).toBe("$5.00");
    expect(write({ ...en, tag: "en-CA" }, "5 USD")).toBe("US$5.00");
    expect(write({ ...de, tag: "de-AT" }, "1234.5 EUR")).toBe("€ 1.234,50");
  });

  it("of another language has the root's money and compact words, which mislead nobody", () => {
    expect(write({ ...en, tag: "mi" }, "5 USD")).toBe("US$ 5.00");
    expect(write({ ...en, tag: "de" }, "1200000000", { notation: "compact" })).toBe("1,2G");
  });

  it.each([
    ["de-US", "de"],
    ["de-Latn-CH", "de-CH"],
    ["zh-TW", "zh-Hant"],
    ["zh-SG", "zh-Hans-SG"],
    ["zh-Hans-TW", "zh-Hans"],
    ["sr-ME", "sr-Latn-ME"],
    ["pa-PK", "pa-Arab"],
    ["es-JP", "es-419"],
    ["iw", "he"],
  ])("%s, which has no module, follows %s", async (tag, source) => {
    const locale = await loadLocale(source);
    for (const amount of ["-1234567.5", "-1234567.5 USD", "1234567 CNY"])
      for (const notation of ["standard", "compact"])
        expect(write({ ...locale, tag }, amount, { notation })).toBe(write(locale, amount, { notation }));
  });

  it("has the region that CLDR finds likely, unless it names one", async () => {
    const locales = await Promise.all(["ht", "zh-Hant", "de-CH", "und"].map(loadLocale));
    expect(locales.map(regionOf)).toEqual(["HT", "TW", "CH", undefined]);
  });
});

it("writes the digits of every numbering system, by option or by tag", () => {
  for (const [numberingSystem, digits] of CLDR_DIGITS) {
    const expected = [...digits].reverse().join("");
    expect(write(en, "9876543210", { numberingSystem, useGrouping: false })).toBe(expected);
    expect(write({ ...en, tag: `en-u-nu-${numberingSystem}` }, "9876543210", { useGrouping: false })).toBe(expected);
  }
  expect(write({ ...en, tag: "en-u-nu-roman" }, "12")).toBe("12");
  expect(() => write(en, "12", { numberingSystem: "roman" })).toThrow(
    expect.objectContaining({ code: "INVALID_OPTION" }),
  );
});

it("knows the currencies that Node and Chromium have listed", () => {
  expect([...currencyCodes()]).toEqual(expect.arrayContaining(["EUR", "HRK", "SLE", "SVC", "XCG", "XDR", "ZWG"]));
  expect(write(en, "5 XCG")).toBe("Cg. 5.00");
});

describe.each([
  ["no locale", undefined],
  ["null", null],
  ["a tag alone", "de"],
  ["a malformed tag", { ...de, tag: "de_CH" }],
  ["an empty tag", { ...de, tag: "" }],
])("%s", (_, locale) => {
  const uses = {
    QuantityFormat: () => new QuantityFormat(locale),
    QuantityParser: () => new QuantityParser(locale),
    QuantityField: () => new QuantityField(locale, { unit: "kg" }),
    unitDisplayName: () => intl.unitDisplayName("kg", locale),
    grammaticalGender: () => intl.grammaticalGender(Quantity.of(1, "kg"), locale),
    // Without a locale these two list those of all languages.
    ...(locale !== undefined && {
      listGrammaticalCases: () => intl.listGrammaticalCases(locale),
      listGrammaticalGenders: () => intl.listGrammaticalGenders(locale),
    }),
  };
  it.each(Object.keys(uses))("is UNKNOWN_LOCALE in %s", (name) => {
    expect(uses[name]).toThrow(expect.objectContaining({ code: "UNKNOWN_LOCALE" }));
  });
});
