import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const rangeIn = async (tag, text, options) =>
  new QuantityParser(await loadLocale(tag), { spelling: "symbol", ...options }).tryParseRange(text);

it.each([
  ["en", "1-1 1/2 cups", "1 cup", "1.5 cup"],
  ["en", "1/4-1/2 tsp", "0.25 tsp", "0.5 tsp"],
  ["en", "1-1/2 cups", "1.5 cup", "1.5 cup"],
  ["en", "from 2 to 3 kg", "2 kg", "3 kg"],
  ["en", "500 g – 1 kg", "500 g", "1 kg"],
  ["en", "500 mg - 1 g/day", "500 mg/d", "1 g/d"],
  ["en", "$2-3", "2 USD", "3 USD"],
  ["en", "$2-3/100 g", "2 USD/100g", "3 USD/100g"],
  ["en", "$2.00–$3.00 per gallon", "2.00 USD/gal", "3.00 USD/gal"],
  ["en", "-5–3 °C", "-5 °C", "3 °C"],
  ["en", "-5--3 °C", "-5 °C", "-3 °C"],
  ["en", "20°–25°C", "20 °C", "25 °C"],
  ["en", "5 ft 2 in – 5 ft 6 in", "62 in", "66 in"],
  ["en", "1e-3-2e-3 m", "0.001 m", "0.002 m"],
  ["en", "10 to 5 kg", "10 kg", "5 kg"],
  ["en", "2..3", "2", "3"],
  ["en", "~5 kg", "5 kg", "5 kg"],
  ["de", "von 1,5 bis 2 Stunden", "1.5 h", "2 h"],
  ["ru", "от 5 до 10 кг", "5 kg", "10 kg"],
  ["ja", "時速 50～60 キロメートル", "50 km/h", "60 km/h"],
])("%s reads %j", async (tag, text, ...ends) => expect(shown((await rangeIn(tag, text)).value)).toEqual(ends));

it.each([
  ["5 kg - 3 m", "UNIT_MISMATCH"],
  ["2 m - 3 m²", "UNIT_MISMATCH"],
  ["$5 - €6", "UNIT_MISMATCH"],
  ["2 kg - 3", "UNIT_MISMATCH"],
  ["5-6 ft 2 in", "UNIT_MISMATCH"],
  ["2 lb-3 oz", "AMBIGUOUS"],
  ["5-10 C", "AMBIGUOUS"],
  ["$50-60,000", "AMBIGUOUS"],
  ["750-1.5 L", "AMBIGUOUS"],
  ["4.5-11 x10^9/L", "AMBIGUOUS"],
  ["2-3 bananas", "UNKNOWN_UNIT"],
  ["1,5-2 kg", "INVALID_NUMBER"],
  [" ", "EMPTY"],
])("refuses %j as %s", async (text, code) => expect((await rangeIn("en", text)).error?.code).toBe(code));

it("applies `only` to both ends", async () => {
  expect(shown((await rangeIn("en", "5-10 C", { only: ["temperature"] })).value)).toEqual(["5 °C", "10 °C"]);
  expect((await rangeIn("en", "5-10 kg", { only: ["length"] })).error.message).toMatch(/allowed/);
});
