// Each path through safe integers, against the one through fractions of bigints.

import { Quantity } from "@qty/core";
import { longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { expect, it } from "vitest";
import { add, convert, convertToRatio, decompose, localize, preferredUnits, sumIn } from "../src/index.js";
import { toQuantity } from "../src/ratio.js";

const RUNS = { numRuns: longRuns(3000) };
const LENGTHS = ["m", "km", "cm", "mi", "ft", "in", "nmi", "light-year"];

/** Small numbers, ties, and those that pass 2^53 after a factor of any size. */
const digits = fc.oneof(
  fc.bigInt(0n, 2000n),
  fc.bigInt(0n, 2000n).map((count) => count * 5n),
  fc
    .tuple(fc.integer({ min: 0, max: 12 }), fc.bigInt(-9n, 9n))
    .map(([zeros, near]) => 2n ** 53n / 10n ** BigInt(zeros) + near),
  fc.bigInt(0n, 2n ** 54n),
);
const number = fc
  .tuple(digits, fc.boolean(), fc.oneof(fc.integer({ min: -3, max: 0 }), fc.integer({ min: -17, max: 2 })))
  .map(([size, negative, exponent]) => Quantity.fromParts(negative ? -size : size, exponent));
const roundingMode = fc.constantFrom(
  undefined,
  "halfEven",
  "halfTrunc",
  "halfCeil",
  "expand",
  "trunc",
  "ceil",
  "floor",
);
const rounding = fc.oneof(
  fc.constant(undefined),
  fc.record({ decimals: fc.integer({ min: -2, max: 6 }), roundingMode }),
  fc.record({ significantDigits: fc.integer({ min: 1, max: 18 }), roundingMode }),
);
const pairIn = (...families) =>
  fc.oneof(...families.map((units) => fc.tuple(fc.constantFrom(...units), fc.constantFrom(...units))));

it("converts as the exact ratio rounds", () => {
  const pair = pairIn(LENGTHS, ["°C", "°F", "K", "rankine"], ["kg", "lb", "g", "oz"]);
  fc.assert(
    fc.property(number, pair, rounding, (value, [from, to], options) => {
      const quantity = Quantity.of(value, from);
      const expected = toQuantity(convertToRatio(quantity, to), value.exponent, to, options);
      expect(convert(quantity, to, options)).toEqual(expected);
    }),
    RUNS,
  );
});

it("adds as sumIn does", () => {
  const pair = pairIn(LENGTHS, ["Wh", "kWh", "J", "kcal"], ["h", "min", "s"]);
  fc.assert(
    fc.property(number, number, pair, rounding, (x, y, [first, second], options) => {
      const [a, b] = [Quantity.of(x, first), Quantity.of(y, second)];
      expect(add(a, b, options)).toEqual(sumIn(first, [a, b], options));
    }),
    RUNS,
  );
});

it("splits in two units as in three whose first is never reached", () => {
  const units = fc.constantFrom(["ft", "in"], ["yd", "ft"], ["m", "cm"], ["km", "ft"]);
  fc.assert(
    fc.property(number, fc.constantFrom(...LENGTHS.slice(0, -1)), units, rounding, (value, from, two, options) => {
      const quantity = Quantity.of(value, from);
      const nonZero = (ladder) => decompose(quantity, ladder, options).filter((part) => !part.isZero());
      expect(nonZero(two)).toEqual(nonZero(["Qm", ...two]));
    }),
    RUNS,
  );
});

it("chooses and rounds a region's units as for the same amount with too many decimals to be short", () => {
  const limits = ["900", "300", "10", "804.672", "30.48", "3.048", "0.9144", "0.254", "1609.344", "16093.44"];
  const nearLimit = fc
    .tuple(fc.constantFrom(...limits), fc.constantFrom("0", "1E-11", "-1E-11", "0.001", "-0.001"))
    .map(([limit, gap]) => Quantity.of(limit).add(Quantity.of(gap)));
  const where = fc.record({
    region: fc.constantFrom("US", "GB", "DE", "SE"),
    usage: fc.constantFrom("default", "road", "person-height"),
  });
  fc.assert(
    fc.property(fc.oneof(number, nearLimit), where, roundingMode, (value, place, mode) => {
      const [short, long] = [Quantity.of(value, "m"), Quantity.of(value, "m").round(20)];
      const options = { ...place, round: true, roundingMode: mode };
      expect(preferredUnits(short, place)).toEqual(preferredUnits(long, place));
      expect(localize(short, options)).toEqual(localize(long, options));
    }),
    RUNS,
  );
});

it("gives each caller its own list of preferred units", () => {
  const ask = () => preferredUnits(Quantity.of(2, "m"), { region: "US", usage: "person-height" });
  ask().pop();
  expect(ask()).toEqual(["foot", "inch"]);
});
