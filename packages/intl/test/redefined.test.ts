import { Q, Quantity } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import { longRuns } from "@qty/tooling/sweeps";
import { defineUnits } from "@qty/units";
import * as packs from "@qty/units/packs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { QuantityField, QuantityFormat, QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const [en, de] = await Promise.all(["en", "de"].map((tag) => loadLocale(tag)));
const imperial = defineUnits({ gallon: "1 imp gal" });

it("never brings back a unit that the app has redefined", () => {
  const [cooking, energy] = [packs.cooking, packs.energy].map((pack) => defineUnits(pack));
  expect(codeOf(() => new QuantityField(en, { unit: "g", units: cooking }).parse("1 t"))).toBe("UNIT_MISMATCH");
  expect(codeOf(() => new QuantityField(en, { unit: "kW", units: energy }).parse("10 kva"))).toBe("UNIT_MISMATCH");
  expect(new QuantityField(en, { unit: "kW", units: energy }).tryParse("10 kvA").ok).toBe(false);
  expect(new QuantityParser(en, { only: ["mass"], units: cooking }).tryParse("1 t").ok).toBe(false);
  expect(new QuantityField(en, { unit: "g", units: defineUnits({ t: null }) }).tryParse("1 T").ok).toBe(false);
  expect(new QuantityField(en, { unit: "mL", units: defineUnits({ tbsp: "20 mL" }) }).tryParse("2 T").ok).toBe(false);
});

it("spells a built-in unit otherwise if its identifier is redefined, and refuses a word for both", () => {
  const { parse, tryParse } = new QuantityParser(en, { units: imperial });
  expect(["5 gallon", "5 US gal", "$5/gal"].map((text) => `${parse(text)}`)).toEqual([
    "5 gallon",
    "5 gal",
    "5 USD/gal",
  ]);
  expect(tryParse("5 gallons").error.candidates).toEqual(["gal", "gallon"]);
  expect(new QuantityParser(de, { units: imperial }).tryParse("5 Gallonen").error.code).toBe("AMBIGUOUS");
  expect(new QuantityParser(en, { units: imperial, only: ["gallon"] }).tryParse("5 gal").ok).toBe(false);
  // A US gallon is 231 cubic inches.
  expect(`${new QuantityField(en, { unit: "L", units: imperial }).parse("5 US gal")}`).toBe("18.92705892 L");
});

it.each([
  ["1 gallon", "1 gal"],
  ["1 mile/gallon", "1 mpg"],
  ["1 USD/gallon", "1 USD/gal"],
])("does not write %s as it writes %s", (own, builtIn) => {
  const { format } = new QuantityFormat(en, { units: imperial });
  expect(format(Q(own))).not.toBe(format(Q(builtIn)));
});

it("does not write a built-in divisor by a symbol that the app has taken", () => {
  const { format } = new QuantityFormat(en, { unitDisplay: "short", units: defineUnits({ d: "8 hour" }) });
  expect(format(Q("2 USD/d"))).not.toBe(format(Q("2 USD/day")));
});

it("gives in a field what the app's convert gives, or refuses", () => {
  const KINDS = [
    "g kg t tonne tonnes gram Gram kilogram lb pound pounds oz ounce",
    "L l liter liters mL gal gallon Gallon gallons tsp teaspoon cup cups ft³ cubic-foot",
    "cm meter meters km kilometer ft foot feet in inch mi mile",
    "s second h hr hour hours d day min minute",
    "W kW watt kVA kva VA kilowatt hp",
  ].map((kind) => kind.split(" "));
  const name = fc.constantFrom(...KINDS.flat());
  const redefinition = fc.tuple(
    name.filter((unit) => !unit.endsWith("³")),
    fc.constantFrom(null, {}, "7 carat", "3 bushel", "2 furlong", "5 fortnight", "4 megawatt"),
  );
  const definitions = fc
    .tuple(fc.constantFrom({}, ...Object.values(packs)), fc.array(redefinition, { maxLength: 3 }))
    .map(([pack, own]) => ({ ...pack, ...Object.fromEntries(own) }));
  const counts = { read: 0, refused: 0 };
  fc.assert(
    fc.property(definitions, fc.constantFrom(...KINDS), name, fc.nat(), (defined, kind, per, pick) => {
      const units = defineUnits(defined);
      for (const rate of ["", `/${per}`]) {
        const unit = kind[pick % kind.length] + rate;
        const field = new QuantityField(en, { unit, units });
        for (const typed of kind.map((one) => one + rate)) {
          const read = field.tryParse(`5 ${typed}`);
          counts[read.ok ? "read" : "refused"]++;
          // The parser also takes a name in another letter case, such as `kva`, which is a free-form one to `convert`.
          const isGuess =
            [typed, unit].some((one) => !units.tryDescribeUnit(one).ok) &&
            kind.some((one) => one + rate !== typed && (one + rate).toLowerCase() === typed.toLowerCase());
          if (!read.ok || isGuess) continue;
          expect(read.value.equals(units.convert(Quantity.of(5, typed), unit)), `${typed} in ${unit}`).toBe(true);
        }
      }
    }),
    { numRuns: longRuns(250) },
  );
  expect(counts.read).toBeGreaterThan(counts.refused);
}, 120_000);
