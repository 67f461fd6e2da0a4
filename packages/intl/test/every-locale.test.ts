import { Quantity } from "@qty/core";
import { sameAmountBy } from "@qty/tooling/amounts";
import { printFigures } from "@qty/tooling/figures";
import { compare, listUnits } from "@qty/units";
import { expect, it } from "vitest";
import { listUnitDisplays, QuantityFormat, QuantityParser, unitDisplayName } from "../dist/index.js";
import { listLocales, loadLocale } from "../dist/load.js";
import { SWEPT_LOCALES } from "./locales.js";

const isSameAmount = sameAmountBy(compare);

const units = listUnits();
const GLUCOSE = "milligram-ofglucose-per-deciliter";
const COMPOUNDS = [
  "cubic-megasecond",
  "gram-pascal-per-square-volt",
  "per-liter",
  "mile-per-100-gallon",
  "year-person",
  "USD/kWh",
];
const VALUES = ["1", "2", "-1", "0", "5", "-2", "11", "1.5", "-1234567.50", "3", "101"].map((value) =>
  Quantity.of(value),
);

it("has a module for each of CLDR's locales, which loadLocale finds by its own tag", async () => {
  expect(listLocales()).toHaveLength(766);
  for (const tag of listLocales()) {
    const { default: module } = await import(/* @vite-ignore */ `../generated/locales/${tag}.js`);
    expect((await loadLocale(tag)).data, tag).toBe(module.data);
  }
});

it("formats every unit in every width, and reads long and short text back or finds it ambiguous", async () => {
  const faults = [];
  let [turn, read, ambiguous] = [0, 0, 0];
  for (const tag of SWEPT_LOCALES) {
    const locale = await loadLocale(tag);
    const [usual, glucose] = [new QuantityParser(locale), new QuantityParser(locale, { only: [GLUCOSE] })];
    for (const unitDisplay of listUnitDisplays()) {
      const format = new QuantityFormat(locale, { unitDisplay });
      for (const unit of [...units, ...COMPOUNDS]) {
        // The values take turns, so that all plurals are met without multiplying the half million texts.
        const quantity = Quantity.of(VALUES[turn++ % VALUES.length], unit);
        const text = format.format(quantity);
        if (/undefined|null|[{}]/.test(text) || text === "") faults.push([tag, unit, text]);
        if (unitDisplay === "narrow" || COMPOUNDS.includes(unit)) continue;
        // Dutch writes a wind force as a bare number, which is read as one.
        if (unit === "beaufort" && /^[-\d.,]+$/.test(text)) continue;
        const result = (unit === GLUCOSE ? glucose : usual).tryParse(text);
        if (result.error?.code === "AMBIGUOUS") ambiguous++;
        else if (result.ok && isSameAmount(result.value, quantity)) read++;
        else faults.push([tag, unit, text, String(result.value ?? result.error)]);
      }
    }
    if (/undefined|[{}]|^$/.test(unitDisplayName(units[turn % units.length], locale)))
      faults.push([tag, "display name"]);
  }
  printFigures(`Round trips: ${read} read back, ${ambiguous} ambiguous\n`);
  expect(faults.slice(0, 40)).toEqual([]);
  expect(ambiguous / read).toBeLessThan(0.05);
}, 600_000);
