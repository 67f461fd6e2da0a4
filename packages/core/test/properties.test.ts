import { longRuns } from "@qty/tooling/sweeps";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, it } from "vitest";
import { allocate, d, decimalValue, Q, Quantity, sqrt, sum, sumByUnit, unitFactors } from "../src/index.js";

const Exact = Decimal.clone({ precision: 500, rounding: Decimal.ROUND_DOWN });
const MODES = {
  expand: Decimal.ROUND_UP,
  trunc: Decimal.ROUND_DOWN,
  ceil: Decimal.ROUND_CEIL,
  floor: Decimal.ROUND_FLOOR,
  halfExpand: Decimal.ROUND_HALF_UP,
  halfTrunc: Decimal.ROUND_HALF_DOWN,
  halfEven: Decimal.ROUND_HALF_EVEN,
  halfCeil: Decimal.ROUND_HALF_CEIL,
  halfFloor: Decimal.ROUND_HALF_FLOOR,
};

const near = (centre) => fc.bigInt(centre - 20n, centre + 20n);
const size = fc.oneof(
  fc.bigInt(0n, 1000n),
  fc.bigInt(0n, 10n ** 15n),
  fc.bigInt(0n, 10n ** 40n),
  // The number and bigint paths meet at 2^53, which these reach by adding, scaling and squaring.
  fc.constantFrom(2n ** 53n, 2n ** 52n, 2n ** 53n / 10n, 94906266n, 10n ** 16n).chain(near),
  fc.tuple(fc.bigInt(0n, 60n), fc.bigInt(0n, 25n)).map(([twos, fives]) => 2n ** twos * 5n ** fives),
);
const number = fc
  .tuple(size, fc.boolean(), fc.oneof(fc.integer({ min: -2, max: 0 }), fc.integer({ min: -20, max: 10 })))
  .map(([digits, negative, exponent]) => Quantity.fromParts(negative ? -digits : digits, exponent));
const nonZero = number.filter((q) => !q.isZero());
const mode = fc.constantFrom(...Object.keys(MODES));
const name = fc.constantFrom("m", "s", "kg", "$", "100km", "oz (US)", "__proto__", "µg", "😀", "ｚ", "mL coffee");
const unit = fc
  .tuple(fc.array(name, { maxLength: 3 }), fc.array(name, { maxLength: 3 }))
  .map(([above, below]) => [above.join("*") || "1", ...below].join("/"));

const exact = (q) => new Exact(`${q.coefficient}e${q.exponent}`);

function expectValue(actual, expected) {
  expect(exact(actual).toFixed()).toBe(expected.toFixed());
  const safe = exact(actual).mul(`1e${-actual.exponent}`).abs().lte(Number.MAX_SAFE_INTEGER);
  expect(typeof actual.significand).toBe(safe ? "number" : "bigint");
  expect([actual.significand, actual.exponent].some((field) => Object.is(field, -0))).toBe(false);
}

it("adds, subtracts, multiplies and compares as decimal.js does, on both sides of 2^53", () => {
  fc.assert(
    fc.property(number, number, (a, b) => {
      expectValue(a.add(b), exact(a).add(exact(b)));
      expectValue(a.sub(b), exact(a).sub(exact(b)));
      expectValue(a.mul(b), exact(a).mul(exact(b)));
      expect(a.add(b).exponent).toBe(Math.min(a.exponent, b.exponent));
      expect(a.mul(b).exponent).toBe(a.exponent + b.exponent);
      expect(a.compare(b)).toBe(exact(a).cmp(exact(b)));
    }),
    { numRuns: longRuns(2000) },
  );
});

it("gives a quotient that ends exactly, and any other to 28 digits", () => {
  fc.assert(
    fc.property(number, nonZero, (a, b) => {
      const truth = exact(a).div(exact(b));
      const quotient = a.div(b);
      if (truth.sd() < 400) {
        expectValue(quotient, truth);
        const ideal = Math.min(a.exponent - b.exponent, Math.max(a.exponent, 0));
        expect(quotient.exponent).toBe(truth.isZero() ? ideal : Math.min(ideal, truth.e + 1 - truth.sd()));
      } else {
        expectValue(quotient, truth.toSD(28, Decimal.ROUND_HALF_UP));
        expect(String(quotient.abs().coefficient)).toHaveLength(28);
      }
    }),
    { numRuns: longRuns(2000) },
  );
});

it("rounds values and true quotients once, in every mode", () => {
  fc.assert(
    fc.property(number, nonZero, fc.integer({ min: 1, max: 30 }), mode, (a, b, places, roundingMode) => {
      const rm = MODES[roundingMode];
      const truth = exact(a).div(exact(b));
      expectValue(a.round(places - 1, roundingMode), exact(a).toDP(places - 1, rm));
      expectValue(a.roundSignificant(places, roundingMode), exact(a).toSD(places, rm));
      expectValue(a.roundTo(b.abs(), roundingMode), exact(a).toNearest(exact(b).abs(), rm));
      expectValue(a.div(b, { decimals: places - 1, roundingMode }), truth.toDP(places - 1, rm));
      expectValue(a.div(b, { significantDigits: places, roundingMode }), truth.toSD(places, rm));
    }),
    { numRuns: longRuns(2000) },
  );
});

it("raises to powers and takes roots as decimal.js does", () => {
  fc.assert(
    fc.property(number, fc.integer({ min: 0, max: 6 }), (a, count) => {
      expectValue(a.pow(count), exact(a).pow(count));
      expect(sqrt(a.mul(a))).toEqual(a.abs());
      const root = exact(a).abs().sqrt();
      expectValue(sqrt(a.abs()), root.sd() < 400 ? root : root.toSD(28, Decimal.ROUND_HALF_UP));
    }),
  );
});

it("round-trips through text, JSON, clones, parts and decimal.js", () => {
  fc.assert(
    fc.property(number, unit, (value, written) => {
      const q = Quantity.of(value, written);
      expect(Q(String(q))).toEqual(q);
      expect(Q(JSON.parse(JSON.stringify(q)))).toEqual(q);
      expect(Quantity.from(structuredClone(q))).toEqual(q);
      expect(Quantity.from({ value: q.value, unit: q.unit })).toEqual(q);
      expect(Quantity.of(decimalValue(q), q.unit).equals(q)).toBe(true);
    }),
  );
});

it("reads any float as the digits that it prints as", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (float) => {
      expectValue(d(float), new Exact(float));
      expect(d(float).toNumber()).toBe(float + 0);
    }),
  );
});

it("multiplies units commutatively, and division undoes it", () => {
  fc.assert(
    fc.property(unit, unit, (left, right) => {
      const [a, b] = [Quantity.of(1, left), Quantity.of(1, right)];
      expect(a.mul(b).unit).toBe(b.mul(a).unit);
      expect(a.mul(b).unit).toBe(Quantity.of(1, `(${left})*(${right})`).unit);
      expect(a.mul(b).div(b).unit).toBe(a.unit);
      const { numerator, denominator } = unitFactors(a.div(b).unit);
      expect(numerator.filter((factor) => denominator.includes(factor))).toEqual([]);
    }),
  );
});

it("sums as repeated addition does", () => {
  fc.assert(
    fc.property(fc.array(number, { minLength: 1, maxLength: 30 }), (items) => {
      const expected = items.reduce((a, b) => a.add(b));
      expect(sum(items)).toEqual(expected);
      expect(sum(items.values())).toEqual(expected);
      expect(sumByUnit(items)).toEqual([expected]);
    }),
  );
});

it("allocates parts that add up, lie within a step of their share, and mirror for a refund", () => {
  const shares = fc.array(fc.nat(1000), { minLength: 1, maxLength: 12 }).filter((list) => list.some(Boolean));
  fc.assert(
    fc.property(number, shares, (total, weights) => {
      const parts = allocate(total, weights);
      expect(sum(parts).equals(total)).toBe(true);
      expect(allocate(total.neg(), weights)).toEqual(parts.map((part) => part.neg()));
      const step = new Exact(`1e${Math.min(total.exponent, 0)}`);
      const whole = weights.reduce((a, b) => a + b);
      parts.forEach((part, index) => {
        const fair = exact(total).mul(weights[index]).div(whole);
        expect(exact(part).sub(fair).abs().lt(step)).toBe(true);
      });
    }),
  );
});

it("multiplies and divides rightly when more units of one length take turns than are remembered", () => {
  const names = Array.from({ length: 80 }, (_, index) => `u${index + 10}`);
  fc.assert(
    fc.property(fc.constantFrom(...names), fc.constantFrom(...names), (a, b) => {
      const [left, right] = [Quantity.of(6, a), Quantity.of(2, b)];
      expect(`${left.mul(right)}`).toBe(`12 ${[a, b].sort().join("*")}`);
      expect(`${left.div(right)}`).toBe(a === b ? "3" : `3 ${a}/${b}`);
    }),
    { numRuns: longRuns(2000) },
  );
});
