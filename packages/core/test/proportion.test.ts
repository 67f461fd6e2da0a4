import { codeOf, shown } from "@qty/tooling/expectations";
import fc from "fast-check";
import { expect, it } from "vitest";
import { divMod, mulDiv, Q, Quantity } from "../src/index.js";

const parts = fc.tuple(
  fc.oneof(fc.bigInt(-40n, 40n), fc.bigInt(-(10n ** 25n), 10n ** 25n)),
  fc.integer({ min: -6, max: 3 }),
);
const nonZero = parts.filter(([coefficient]) => coefficient !== 0n);
const abs = (value) => (value < 0n ? -value : value);

/** Whether a mode takes the next step away from zero, by the sign, twice the remainder against the divisor, and parity. */
const GOES_AWAY = {
  expand: () => true,
  trunc: () => false,
  ceil: (isNegative) => !isNegative,
  floor: (isNegative) => isNegative,
  halfExpand: (_, half) => half >= 0n,
  halfTrunc: (_, half) => half > 0n,
  halfCeil: (isNegative, half) => half > 0n || (half === 0n && !isNegative),
  halfFloor: (isNegative, half) => half > 0n || (half === 0n && isNegative),
  halfEven: (_, half, isOdd) => half > 0n || (half === 0n && isOdd),
};

it("mulDiv is the exact ratio, rounded once", () => {
  const options = fc.record(
    { decimals: fc.integer({ min: 0, max: 30 }), roundingMode: fc.constantFrom(...Object.keys(GOES_AWAY)) },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(parts, parts, nonZero, options, (a, b, c, rounding) => {
      const shift = a[1] + b[1] - c[1] + rounding.decimals;
      const [above, below] = [
        a[0] * b[0] * 10n ** BigInt(Math.max(shift, 0)),
        c[0] * 10n ** BigInt(Math.max(-shift, 0)),
      ];
      const isNegative = above < 0n !== below < 0n;
      const [steps, rest] = [abs(above) / abs(below), abs(above) % abs(below)];
      const isAway =
        rest !== 0n && GOES_AWAY[rounding.roundingMode](isNegative, 2n * rest - abs(below), steps % 2n === 1n);
      const expected = (steps + BigInt(isAway)) * (isNegative ? -1n : 1n);
      const result = mulDiv(
        Quantity.fromParts(...a, "EUR"),
        Quantity.fromParts(...b, "day"),
        Quantity.fromParts(...c, "day"),
        rounding,
      );
      expect([result.coefficient, result.exponent + rounding.decimals, result.unit]).toEqual([expected, 0, "EUR"]);
    }),
  );
});

it("mulDiv takes scalars and other units, and is exact without options", () => {
  expect(
    shown([
      mulDiv(Q("2 cup"), 2, 3, { decimals: 2 }),
      mulDiv(Q("1 EUR"), 3, 3),
      mulDiv(Q("250 g"), Q("3.00 EUR"), Q("100 g")),
    ]),
  ).toEqual(["1.33 cup", "1 EUR", "7.50 EUR"]);
});

it("divMod gives a whole quotient and a smaller remainder with the dividend's sign, which add up", () => {
  fc.assert(
    fc.property(parts, nonZero, (a, b) => {
      const [dividend, divisor] = [Quantity.fromParts(...a, "m"), Quantity.fromParts(...b, "m")];
      const [quotient, remainder] = divMod(dividend, divisor);
      expect([quotient.exponent, quotient.unit]).toEqual([0, "1"]);
      expect(divisor.mul(quotient).add(remainder).equals(dividend)).toBe(true);
      expect(remainder.abs().lt(divisor.abs())).toBe(true);
      expect(remainder.isZero() || remainder.isNegative() === dividend.isNegative()).toBe(true);
    }),
  );
  expect(shown(divMod(Q("-7.5 kg"), 2))).toEqual(["-3 kg", "-1.5 kg"]);
});

it.each([
  ["DIVISION_BY_ZERO", () => mulDiv(Q("1 EUR"), 1, 0)],
  ["DIVISION_BY_ZERO", () => divMod(Q("1 m"), Q("0 m"))],
  ["INVALID_OPTION", () => mulDiv(Q("1 EUR"), 1, 3, { places: 2 })],
  ["INVALID_OPERATION", () => mulDiv(5, 1, 3)],
  ["INVALID_NUMBER", () => mulDiv(Q("1 EUR"), Number.NaN, 3)],
  ["UNIT_MISMATCH", () => divMod(Q("5 kg"), Q("300 g"))],
  ["UNIT_MISMATCH", () => divMod(Q("100 mg/mL"), Q("30 mg/L"))],
])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));
