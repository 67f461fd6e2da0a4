import { Q, Quantity } from "@qty/core";
import { longRuns } from "@qty/tooling/sweeps";
import { convert, convertToRatio } from "@qty/units";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as z from "../src/index.js";
import { accepted } from "./flavours.js";

const rounding = (options) => (quantity, unit) => convert(quantity, unit, options);
const kg = z.quantity({ unit: "kg", convert: rounding({ decimals: 2 }) });

it("compares with the bound itself, and not with what the converter rounds it to", () => {
  const inputs = ["0.45", "0.451", "0.45359236", "0.45359237", "0.4536", "0.46"];
  expect(accepted(kg.min("1 lb"), inputs)).toEqual(inputs.slice(3));
  expect(accepted(kg.max("1 lb"), inputs)).toEqual(inputs.slice(0, 4));
});

it("holds a converted amount to the bound both as given and as returned", () => {
  expect(accepted(kg.min("1 lb"), ["0.999 lb", "453 g", "16 oz", "1 lb"])).toEqual(["16 oz", "1 lb"]);
  expect(accepted(kg.max(1), ["999 g", "1000 g", "1001 g"])).toEqual(["999 g", "1000 g"]);
  expect(accepted(kg.min("0.451"), ["452 g", "456 g"])).toEqual(["456 g"]);
});

it("counts the step itself, and not what the converter rounds it to", () => {
  // Twice 0.45 is the rounded size of 2 lb when rounding goes down.
  const schema = z.quantity({ unit: "kg", convert: rounding({ decimals: 2, roundingMode: "floor" }) });
  expect(accepted(schema.multipleOf("1 lb"), ["0.45", "0.9", "0.90718474", "32 oz"])).toEqual(["0.90718474", "32 oz"]);
});

it("does not take an exact result of 28 digits for a rounded one", () => {
  const grams = `1.${"0".repeat(26)}1`;
  expect(z.quantity({ unit: "kg", convert }).multipleOf(`${grams} g`).safeParse(`${grams}E-3`).success).toBe(true);
});

it("takes zero as zero in any unit that shares it", () => {
  expect(accepted(kg.min("0 g"), ["0", "0 lb", "-1 g"])).toEqual(["0", "0 lb"]);
});

it("does not take Beaufort's bands for a factor", () => {
  // Force 4 is 6.75 m/s.
  const wind = z.quantity({ unit: "beaufort", convert });
  expect(accepted(wind.multipleOf("6 m/s"), ["4", "12 m/s"])).toEqual(["12 m/s"]);
  expect(accepted(wind.max("2 km/h"), ["2 km/h", "3 km/h"])).toEqual(["2 km/h"]);
});

it("never throws for an amount at the limits", () => {
  const inputs = ["9".repeat(10_000), "1E10000", "1E-9990"].flatMap((number) => [`${number} g`, `${number} kg`]);
  const schema = z.quantity({ unit: "kg", convert }).max("1 lb").multipleOf("1 oz t");
  for (const input of inputs) expect(schema.safeParse(input).success).toBe(false);
});

const FAMILIES = [
  ["s", "min", "h"],
  ["kg", "g", "lb", "oz", "oz t"],
  ["m", "ft", "in", "mi"],
  ["°C", "°F", "K"],
  ["mpg", "L/100km", "km/L"],
];
const MODES = "halfExpand halfEven halfTrunc halfCeil halfFloor expand trunc ceil floor".split(" ");
const ALLOWED = { min: [0, 1], max: [-1, 0], gt: [1], lt: [-1] };

function trueOrder(a, b, unit) {
  const [left, right] = [convertToRatio(a, unit), convertToRatio(b, unit)];
  return Math.sign(Number(left.numerator * right.denominator - right.numerator * left.denominator));
}

/** A bound, and an amount at it or a last digit away from it. */
const nearBound = fc
  .record({
    units: fc.constantFrom(...FAMILIES).chain((units) => fc.tuple(...Array(3).fill(fc.constantFrom(...units)))),
    size: fc.integer({ min: 1, max: 400 }),
    exponent: fc.integer({ min: -2, max: 0 }),
    digits: fc.integer({ min: 2, max: 24 }),
    offset: fc.integer({ min: -1, max: 1 }),
    check: fc.constantFrom(...Object.keys(ALLOWED)),
  })
  .map(({ units: [unit, ofBound, typed], size, exponent, digits, offset, check }) => {
    const bound = Quantity.fromParts(size, exponent, ofBound);
    const near = convert(bound, typed, { significantDigits: digits + 1 });
    const input = near.add(Quantity.fromParts(offset, near.exponent - 1, typed));
    return { unit, bound, input, check, isMet: ALLOWED[check].includes(trueOrder(input, bound, unit)) };
  });

it("passes nothing that breaks a bound or a step, however the converter rounds", () => {
  const roundingMode = fc.constantFrom(...MODES);
  const options = fc.oneof(
    fc.record({ decimals: fc.integer({ min: -1, max: 30 }), roundingMode }),
    fc.record({ significantDigits: fc.integer({ min: 1, max: 30 }), roundingMode }),
  );
  fc.assert(
    fc.property(nearBound, options, fc.boolean(), ({ unit, bound, input, check, isMet }, chosen, dropsZeros) => {
      const round = rounding(chosen);
      // Zero to the nearest ten would become a zero that claims to be right to the nearest one.
      const mayReduce = dropsZeros && !(chosen.decimals < 0);
      const schema = z.quantity({ unit, convert: mayReduce ? (...args) => round(...args).reduce() : round });
      const { success, data } = schema[check](bound).safeParse(input);
      if (success) {
        expect(isMet).toBe(true);
        expect(ALLOWED[check].includes(trueOrder(data, bound, unit)) || data.equals(round(bound, unit))).toBe(true);
      }
      const stepped = schema.multipleOf(bound).safeParse(input);
      const isStep = (amount) => {
        const [have, step] = [convertToRatio(amount, bound.unit), convertToRatio(bound, bound.unit)];
        return (have.numerator * step.denominator) % (have.denominator * step.numerator) === 0n;
      };
      if (stepped.success) expect(isStep(input) || isStep(stepped.data)).toBe(true);
    }),
    { numRuns: longRuns(1500) },
  );
});

it("gives just the true answer with the plain convert", () => {
  fc.assert(
    fc.property(nearBound, ({ unit, bound, input, check, isMet }) => {
      expect(z.quantity({ unit, convert })[check](bound).safeParse(input).success).toBe(isMet);
    }),
    { numRuns: longRuns(1500) },
  );
});

it("takes its own rounded result at the output end, and no other amount near it", () => {
  expect(accepted(kg.min("1 lb").def.out, [Q("0.45 kg"), Q("0.451 kg")])).toEqual([Q("0.45 kg")]);
});
