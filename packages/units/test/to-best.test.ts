import { Q, Quantity } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import { longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compare, convert, defineUnits, listSymbols, listUnits, toBest } from "../src/index.js";
import { cloud, cooking, energy } from "../src/packs/index.js";

it.each([
  ["1500 g", "1.5 kg"],
  ["2500 kgs", "2.5 t"],
  ["0.5 tonne", "500 kilogram"],
  ["0.00047 F", "470 μF"],
  ["1500 ml", "1.5 l"],
  ["150 cm", "1.5 m"],
  ["384400000 m", "384400 km"],
  ["0.5 m²", "5000 cm²"],
  ["2048 KiB", "2 MiB"],
  ["0.5 KiB", "512 B"],
  ["0.99 KiB", "0.99 KiB"],
  ["0.5 B", "0.5 B"],
  ["2500000 B/s", "2.5 MB/s"],
  ["1500 Mbps", "1.5 Gbps"],
  ["1500 GB-Months", "1.5 TB-Months"],
  ["1500 kwh", "1.5 MWh"],
  ["1500 kW*h", "1.5 MW*h"],
  ["1500 kilowatt-hour", "1.5 megawatt-hour"],
  ["5400 s", "1.5 h"],
  ["48 hrs", "2 d"],
  ["-48 oz", "-3 lb"],
  ["24 in", "2 ft"],
  ["2880 in²", "20 ft²"],
  ["768 tsp", "1 gal"],
  ["1500 g/kg", "1500 g/kg"],
  ["1500 EUR/kWh", "1500 EUR/kWh"],
  ["1500 °C", "1500 °C"],
  ["0.5 mph", "0.5 mph"],
  ["0.00 kg", "0 kg"],
  ["15.0E2 banana", "1500 banana"],
])("shows %s as %s", (given, expected) => expect(String(toBest(Q(given)))).toBe(expected));

it.each([
  ["1572864 B", { binary: true }, "1.5 MiB"],
  ["1000 KiB", { binary: false }, "1.024 MB"],
  ["1500 g", { binary: true }, "1.5 kg"],
  ["999999 Wh", { significantDigits: 3 }, "1 MWh"],
  ["1023 B", { binary: true, significantDigits: 2 }, "1 KiB"],
  ["0.97657 KiB", { significantDigits: 1, roundingMode: "floor" }, "1 kB"],
  ["999.96 g", { decimals: 1 }, "1.0 kg"],
  ["-59.7 min", { decimals: 0 }, "-1 h"],
  ["600 g", { decimals: 0 }, "600 g"],
  ["1.2 g", { decimals: 0, roundingMode: "ceil" }, "2 g"],
  ["999.96 g", { decimals: 1, roundingMode: "floor" }, "999.9 g"],
  ["1500 g", { decimals: 2 }, "1.50 kg"],
  ["48 tsp", { units: ["tbsp", "cup", "tsp"] }, "1 cup"],
  ["0.5 tsp", { units: ["tbsp", "tsp"] }, "0.5 tsp"],
  ["0 L", { units: ["tbsp", "tsp"] }, "0 tsp"],
])("shows %s with %j as %s", (given, options, expected) => expect(String(toBest(Q(given), options))).toBe(expected));

it("moves a custom unit along its prefixes, and never onto a symbol that is taken", () => {
  const units = defineUnits({ ...energy, ...cloud, ...cooking });
  const best = ["1500 kvarh", "2048 GiBy.h", "2500 kg", "1500 t"].map((text) => String(units.toBest(Q(text))));
  expect(best).toEqual(["1.5 Mvarh", "2 TiBy.h", "2.5 tonne", "1500 t"]);
});

it.each([
  [{ units: [] }, "EMPTY"],
  [{ units: "kg" }, "INVALID_OPTION"],
  [{ units: ["kg", "m"] }, "UNIT_MISMATCH"],
  [{ units: ["m"] }, "UNIT_MISMATCH"],
  [{ units: ["kg"], binary: true }, "INVALID_OPTION"],
  [{ binary: 1 }, "INVALID_OPTION"],
  [{ digits: 1 }, "INVALID_OPTION"],
])("refuses %j", (options, code) => expect(codeOf(() => toBest(Q("1 g"), options))).toBe(code));

const names = fc.constantFrom(...listSymbols().map(({ symbol }) => symbol), ...listUnits(), "m²", "ft3", "banana");
const everyday = fc.constantFrom(..."g kg t oz lb in ft mi s min h B KiB tsp cup Wh m² gram".split(" "));
const name = fc.oneof(names, everyday);
const unit = fc.oneof(
  name,
  fc.tuple(name, fc.constantFrom("/", "*"), name).map((parts) => parts.join("")),
);
const quantity = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.integer({ min: -9, max: 9 }), unit)
  .map((parts) => Quantity.fromParts(...parts));

it("keeps the amount, exactly or to the 28 digits of a quotient that never ends", () => {
  fc.assert(
    fc.property(quantity, (given) => {
      const best = toBest(given);
      if (`${best.abs().coefficient}`.length < 20) expect(compare(given, best)).toBe(0);
      else expect(convert(best, given.unit, { significantDigits: 20 }).equals(given)).toBe(true);
      expect(best.value).not.toMatch(/E|\.\d*0$/);
    }),
    { numRuns: longRuns(3000) },
  );
});

it("gives a result that does not change when it is applied again", () => {
  const digits = fc.oneof(
    fc.record({ decimals: fc.integer({ min: 0, max: 3 }) }, { requiredKeys: [] }),
    fc.record({ significantDigits: fc.integer({ min: 1, max: 4 }) }),
  );
  const others = fc.record(
    { binary: fc.boolean(), roundingMode: fc.constantFrom("ceil", "floor", "halfEven") },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(quantity, digits, others, (given, ...parts) => {
      const options = Object.assign({}, ...parts);
      const best = toBest(given, options);
      expect(String(toBest(best, options))).toBe(String(best));
    }),
    { numRuns: longRuns(3000) },
  );
});
