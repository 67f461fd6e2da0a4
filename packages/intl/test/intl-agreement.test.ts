import { readFileSync } from "node:fs";
import { Quantity } from "@qty/core";
import { longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { QuantityFormat } from "../dist/index.js";
import { listLocales, loadLocale } from "../dist/load.js";
import { currencyCodes } from "../src/locale/currencies.js";
import { pluralOf } from "../src/numbers/plural.js";
import { NUMBER_LOCALES } from "./cldr-numbers.js";

const { version } = JSON.parse(
  readFileSync(new URL("../node_modules/cldr-core/package.json", import.meta.url), "utf8"),
);
const sameCldr = process.versions.cldr?.split(".")[0] === version.split(".")[0];
if (!sameCldr)
  process.stderr.write(`Notice: not comparing with Intl, whose CLDR is ${process.versions.cldr} and not ${version}\n`);

const tags = "en en-IN de de-CH fr es pt-PT it pl ru cs lt sv fi tr ar-EG he fa hi bn ja zh zh-TW ko th sw cy".split(
  " ",
);
const locales = await Promise.all(tags.map((tag) => loadLocale(tag)));
const locale = fc.constantFrom(...locales.map((loaded) => ({ ...loaded, [fc.toStringMethod]: () => loaded.tag })));
const number = fc
  .tuple(
    fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer(), fc.constantFrom(1000, 999_999, 1_000_000)),
    fc.integer({ min: -3, max: 0 }),
  )
  .map(([digits, exponent]) => Quantity.fromParts(digits, exponent));

describe.skipIf(!sameCldr)("the running Intl.NumberFormat", () => {
  it("agrees on its units, in text and in parts", () => {
    // For percent Intl uses the pattern of percentages, and not that of the unit.
    const unit = fc.constantFrom(...Intl.supportedValuesOf("unit").filter((name) => name !== "percent"));
    fc.assert(
      fc.property(
        locale,
        unit,
        fc.constantFrom("long", "short", "narrow"),
        number,
        (where, name, unitDisplay, value) => {
          const digits = { minimumFractionDigits: -value.exponent + 0, maximumFractionDigits: -value.exponent + 0 };
          const expected = new Intl.NumberFormat(where.tag, {
            style: "unit",
            unit: name,
            unitDisplay,
            ...digits,
          }).formatToParts(value.value);
          // Intl drops the sign with the number of a dual.
          fc.pre(expected.some((part) => part.type === "integer") || !value.isNegative());
          const format = new QuantityFormat(where, { unitDisplay });
          expect(format.formatToParts(Quantity.of(value, name))).toEqual(expected);
          expect(format.format(Quantity.of(value, name))).toBe(expected.map((part) => part.value).join(""));
        },
      ),
      { numRuns: longRuns(4000) },
    );
  });

  it("agrees on number options, for plain numbers and money", () => {
    const digits = fc.oneof(
      fc.record({ maximumFractionDigits: fc.nat(3) }),
      fc.record({
        minimumFractionDigits: fc.nat(2),
        maximumFractionDigits: fc.constant(2),
        minimumIntegerDigits: fc.constantFrom(1, 5),
      }),
      fc.record({ minimumSignificantDigits: fc.constantFrom(1, 2), maximumSignificantDigits: fc.constantFrom(2, 4) }),
      fc.record({
        minimumFractionDigits: fc.constant(2),
        maximumFractionDigits: fc.constant(2),
        roundingIncrement: fc.constantFrom(5, 25),
      }),
    );
    const style = fc.record(
      {
        signDisplay: fc.constantFrom("always", "exceptZero", "negative", "never"),
        useGrouping: fc.constantFrom(true, false, "min2"),
        roundingMode: fc.constantFrom("floor", "ceil", "halfEven", "trunc"),
        trailingZeroDisplay: fc.constant("stripIfInteger"),
        numberingSystem: fc.constantFrom("arab", "hanidec", "adlm"),
        currencyDisplay: fc.constantFrom("code", "name", "narrowSymbol"),
        currencySign: fc.constant("accounting"),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(
        locale,
        fc.constantFrom("1", "USD", "JPY", "CHF"),
        digits,
        style,
        number,
        (where, unit, a, b, value) => {
          // ICU has symbols of these languages for Arabic digits that CLDR's JSON leaves out. Qty uses the root's.
          fc.pre(b.numberingSystem !== "arab" || !/^(?:fa|fr|ko|sv|zh)/.test(where.tag));
          const money = unit === "1" ? {} : { style: "currency", currency: unit };
          expect(new QuantityFormat(where, { ...a, ...b }).format(Quantity.of(value, unit))).toBe(
            new Intl.NumberFormat(where.tag, { ...a, ...b, ...money }).format(value.value),
          );
        },
      ),
      { numRuns: longRuns(1500) },
    );
  });

  it("lists no currency that Qty lacks", () => {
    expect(Intl.supportedValuesOf("currency").filter((code) => !currencyCodes().has(code))).toEqual([]);
  });

  it("agrees on the parts of numbers and money in every locale that it has", async () => {
    const styles = [
      ["1", { signDisplay: "always" }],
      ["1", { notation: "scientific" }],
      ["USD", {}],
      ["EUR", { currencySign: "accounting" }],
      ["CHF", { currencyDisplay: "code", signDisplay: "exceptZero" }],
    ];
    // CLDR 48.2 groups Swiss French digits with an apostrophe, and 48.0 with a space.
    const known = NUMBER_LOCALES.filter(
      (tag) => tag !== "fr-CH" && new Intl.NumberFormat(tag).resolvedOptions().locale === tag,
    );
    for (const tag of known) {
      for (const [unit, style] of styles) {
        const options = { ...style, minimumFractionDigits: 2, maximumFractionDigits: 2 };
        const money = unit === "1" ? {} : { style: "currency", currency: unit };
        const own = new QuantityFormat(await loadLocale(tag), options);
        const expected = new Intl.NumberFormat(tag, { ...options, ...money });
        for (const value of ["0.01", "1234.5", "-123456789"])
          expect(own.formatToParts(Quantity.of(value, unit)), tag).toEqual(expected.formatToParts(value));
      }
    }
  });

  it("agrees on compact, scientific and engineering notation", () => {
    const options = fc.oneof(
      fc.record({ notation: fc.constant("compact"), compactDisplay: fc.constantFrom("short", "long") }),
      fc.record({
        notation: fc.constantFrom("compact", "scientific", "engineering"),
        maximumFractionDigits: fc.nat(2),
      }),
    );
    fc.assert(
      fc.property(locale, options, number, (where, chosen, value) => {
        expect(new QuantityFormat(where, chosen).format(value)).toBe(
          new Intl.NumberFormat(where.tag, chosen).format(value.value),
        );
      }),
      { numRuns: longRuns(1500) },
    );
  });
});

it.skipIf(!sameCldr)("gives the plurals that Intl.PluralRules does, in every language", async () => {
  const integers = [...Array(125).keys(), 200, 800, 1000, 1001, 21_000, 100_000, 1_000_000, 20_000_000, 100_000_021];
  const languages = Intl.PluralRules.supportedLocalesOf(
    listLocales().filter((tag) => !tag.includes("-") || tag === "pt-PT"),
  );
  expect(languages.length).toBeGreaterThan(150);
  const differences = [];
  for (const tag of languages) {
    const { data } = await loadLocale(tag);
    for (const fraction of ["", "0", "1", "2", "5", "00", "01", "10", "11", "21", "101", "110", "000001"]) {
      const rules = new Intl.PluralRules(tag, {
        minimumFractionDigits: fraction.length,
        maximumFractionDigits: fraction.length,
      });
      const wrong = integers.filter(
        (integer) => pluralOf(data, `${integer}`, fraction) !== rules.select(Number(`${integer}.${fraction}`)),
      );
      differences.push(...wrong.map((integer) => `${tag} ${integer}.${fraction}`));
    }
  }
  expect(differences.slice(0, 20)).toEqual([]);
});
