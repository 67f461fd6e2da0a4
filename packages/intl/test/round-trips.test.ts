import { Quantity } from "@qty/core";
import { sameAmountBy } from "@qty/tooling/amounts";
import { printFigures } from "@qty/tooling/figures";
import { compare } from "@qty/units";
import { expect, it } from "vitest";
import { QuantityFormat, QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";
import { SWEPT_LOCALES } from "./locales.js";

const isSameAmount = sameAmountBy(compare);

const COMPOUNDS = [
  ..."MB/s Mt MWh mAh kVA Ws GiB kN mPa kg*m/s² W/m*K kWh/m²*yr mg/kg*d mg/dL μg/m³ m³/h m³/t m/h mm/d kg/month".split(
    " ",
  ),
  ..."mmol/L*d km/h*s mo/kg yr/kg L/100km 1/s m⁴ EUR/kWh EUR/m² EUR/month USD/GB*month USD/gal USD/100g kg/EUR".split(
    " ",
  ),
];
const PRICES = ["EUR", "JPY", "USD/kg", "CHF/h"];
const PRICE_STYLES = [
  { currencySign: "accounting" },
  { currencySign: "accounting", currencyDisplay: "code", unitDisplay: "short" },
  { currencyDisplay: "name" },
  { notation: "scientific", unitDisplay: "short" },
  { signDisplay: "always" },
];
const VALUES = ["1", "2", "-1234.50", "5", "21", "0.5", "-3"];
const RANGES = [
  ["1", "2"],
  ["2.5", "1234.75"],
  ["-5", "-3"],
  ["-5", "3"],
  ["3", "3"],
];

/** Counts what reads back and what is refused, by code, and lists what reads back as something else. */
function tally() {
  const counts = { read: 0, AMBIGUOUS: 0, other: 0 };
  const misread = [];
  const record = (tag, text, result, expected) => {
    if (!result.ok) counts[result.error.code === "AMBIGUOUS" ? "AMBIGUOUS" : "other"]++;
    else if ([result.value].flat().every((end, index) => isSameAmount(end, expected[index]))) counts.read++;
    else misread.push([tag, text, String(result.value)]);
  };
  return { counts, misread, record };
}

it("reads back compounds, prices and ranges in every locale, or refuses them", async () => {
  const [compounds, prices, ranges] = [tally(), tally(), tally()];
  let turn = 0;
  for (const tag of SWEPT_LOCALES) {
    const locale = await loadLocale(tag);
    const parser = new QuantityParser(locale);
    const trip = ({ record }, { format }, quantity) =>
      record(tag, format(quantity), parser.tryParse(format(quantity)), [quantity]);
    for (const unitDisplay of ["long", "short"]) {
      const format = new QuantityFormat(locale, { unitDisplay });
      // The values take turns, so that all plurals are met without multiplying the texts.
      for (const unit of COMPOUNDS) trip(compounds, format, Quantity.of(VALUES[turn++ % VALUES.length], unit));
      for (const unit of ["kg", "°C", "L/100km", "EUR", "USD/kg", "day"]) {
        const ends = RANGES[turn++ % RANGES.length].map((value) => Quantity.of(value, unit));
        const text = format.formatRange(...ends);
        ranges.record(tag, text, parser.tryParseRange(text), ends);
      }
    }
    for (const style of PRICE_STYLES) {
      const format = new QuantityFormat(locale, style);
      for (const unit of PRICES) for (const value of ["-1234.50", "2"]) trip(prices, format, Quantity.of(value, unit));
    }
  }
  for (const [name, { counts }] of Object.entries({ compounds, prices, ranges })) {
    printFigures(
      `Round trips of ${name}: ${counts.read} read back, ${counts.AMBIGUOUS} ambiguous, ${counts.other} not read\n`,
    );
  }
  expect([compounds, prices, ranges].flatMap(({ misread }) => misread).slice(0, 40)).toEqual([]);
  expect([prices.counts.other, ranges.counts.other]).toEqual([0, 0]);
  // A price per "m" may be by the metre or the month in most locales.
  expect(compounds.counts.AMBIGUOUS / compounds.counts.read).toBeLessThan(0.05);
  expect(compounds.counts.other / compounds.counts.read).toBeLessThan(0.001);
  expect((prices.counts.AMBIGUOUS + ranges.counts.AMBIGUOUS) / prices.counts.read).toBeLessThan(0.02);
}, 900_000);

it.each([
  ["fr", "short", "5 MB/s"],
  ["sv", "long", "5 Mt"],
  ["fi", "short", "5 Mt"],
  ["en", "short", "5 kg/month"],
  ["en-CA", "short", "5 m³"],
  ["und", "long", "5 kN"],
  ["zu", "short", "2 kg"],
])("%s reads back its %s text of %s", async (tag, unitDisplay, text) => {
  const [locale, quantity] = [await loadLocale(tag), Quantity.parse(text)];
  const written = new QuantityFormat(locale, { unitDisplay }).format(quantity);
  expect(isSameAmount(new QuantityParser(locale).parse(written), quantity), written).toBe(true);
});
