import { Quantity } from "@qty/core";
import { longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  compare,
  convert,
  converter,
  convertToRatio,
  decompose,
  isCompatible,
  listUnits,
  sumIn,
} from "../src/index.js";

const units = listUnits().filter((unit) => unit !== "beaufort");
const number = fc
  .tuple(
    fc.oneof(fc.bigInt(1n, 10n ** 6n), fc.bigInt(1n, 2n ** 54n), fc.bigInt(1n, 10n ** 30n)),
    fc.boolean(),
    fc.integer({ min: -8, max: 3 }),
  )
  .map(([digits, negative, exponent]) => Quantity.fromParts(negative ? -digits : digits, exponent));
const family = fc.constantFrom(...units).chain((unit) => {
  const relative = fc.constantFrom(...listUnits({ compatibleWith: unit }).filter((other) => units.includes(other)));
  return fc.tuple(fc.constant(unit), relative, relative);
});

/** Converts a fraction exactly, by way of two points on the line or the hyperbola between the units. */
function convertFraction({ numerator, denominator }, from, to) {
  const [one, two] = [1, 2].map((value) => convertToRatio(Quantity.of(value, from), to));
  const slope = two.numerator * one.denominator - one.numerator * two.denominator;
  if (slope < 0n) return [one.numerator * denominator, one.denominator * numerator];
  const common = one.denominator * two.denominator;
  return [one.numerator * two.denominator * denominator + slope * (numerator - denominator), common * denominator];
}

it("is exact there and back, and transitive", () => {
  fc.assert(
    fc.property(number, family, (value, [a, b, c]) => {
      const start = Quantity.of(value, a);
      for (const end of [a, c]) {
        // Litres per kilometre convert both to an area and to miles per gallon, but those not to each other.
        if (!isCompatible(b, end)) continue;
        const direct = convertToRatio(start, end);
        const [numerator, denominator] = convertFraction(convertToRatio(start, b), b, end);
        expect(numerator * direct.denominator).toBe(direct.numerator * denominator);
      }
    }),
  );
});

it("gives the ratio's own quotient", () => {
  fc.assert(
    fc.property(number, family, (value, [from, to]) => {
      const quantity = Quantity.of(value, from);
      const { numerator, denominator } = convertToRatio(quantity, to);
      const result = converter(from, to)(quantity);
      expect(result.equals(Quantity.of(numerator, to).div(denominator))).toBe(true);
      expect(result).toEqual(convert(quantity, to, { roundingMode: "halfExpand" }));
    }),
    { numRuns: longRuns(2000) },
  );
});

it("compares as the ratios do, even against a rounded conversion", () => {
  const proportional = family.filter((names) => !names.some((name) => name.startsWith("mile-per-gallon")));
  fc.assert(
    fc.property(number, proportional, (value, [from, to]) => {
      const a = Quantity.of(value, from);
      const b = convert(a, to);
      const [left, right] = [convertToRatio(a, to), convertToRatio(b, to)];
      const expected = Math.sign(Number(left.numerator * right.denominator - right.numerator * left.denominator));
      expect([compare(a, b), compare(b, a)]).toEqual([expected, 0 - expected]);
    }),
  );
});

it("decomposes into whole parts that add up", () => {
  const ladders = fc.constantFrom(
    ["mi", "yd", "ft", "in"],
    ["d", "h", "min", "s"],
    ["st", "lb", "g"],
    ["km", "ft", "mm"],
  );
  fc.assert(
    fc.property(number, ladders, (value, ladder) => {
      const total = Quantity.of(value, ladder.at(-1));
      const parts = decompose(total, ladder);
      expect(sumIn(total.unit, parts).equals(total)).toBe(true);
      for (const part of parts) {
        const rung = ladder.indexOf(part.unit);
        expect(part.isNegative()).toBe(total.isNegative());
        if (part.unit !== total.unit) expect(part.exponent).toBe(0);
        if (rung > 0) expect(compare(part.abs(), Quantity.of(1, ladder[rung - 1]))).toBe(-1);
      }
    }),
  );
});

it("orders a wind force and a speed the same way from either side", () => {
  fc.assert(
    fc.property(fc.nat(17), fc.nat(6000), (force, speed) => {
      const [a, b] = [Quantity.of(force, "Bft"), Quantity.of(speed, "cm/s")];
      expect(compare(a, b) + compare(b, a)).toBe(0);
    }),
  );
});
