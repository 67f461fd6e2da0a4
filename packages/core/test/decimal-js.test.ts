import { codeOf, shown } from "@qty/tooling/expectations";
import { Decimal } from "decimal.js";
import { expect, it } from "vitest";
import { d, decimalValue, Q, toDecimal } from "../src/index.js";

it("exchanges values with decimal.js", () => {
  expect(shown(decimalValue(Q("1.50 kg")) instanceof Decimal)).toEqual(true);
  expect(shown(toDecimal(Q("42")).toString())).toEqual("42");
  expect(codeOf(() => toDecimal(Q("42 m")))).toBe("UNIT_MISMATCH");
});

it("neither reads nor changes the settings of decimal.js", () => {
  const large = new Decimal("1e30");
  Decimal.set({ precision: 3, maxE: 5, toExpPos: 1 });
  try {
    expect(decimalValue(Q("123456789.5 kg")).toFixed()).toBe("123456789.5");
    expect(decimalValue(Q("1")).div(3).toFixed()).toBe("0.333");
    expect(d(large).value).toBe(`1${"0".repeat(30)}`);
    expect(Decimal.precision).toBe(3);
  } finally {
    Decimal.set({ defaults: true });
  }
});

it.each([[[1, 1e21]], [[1, 10_000_000]], [[-1]]])(
  "refuses the digit groups %j, which decimal.js never has",
  (groups) => {
    expect(codeOf(() => d({ d: groups, e: 0, s: 1 }))).toBe("INVALID_NUMBER");
  },
);

it("takes the most digits in the most groups", () => {
  const text = `1.${"7".repeat(9_999)}`;
  expect(d(new Decimal(text)).value).toBe(text);
});
