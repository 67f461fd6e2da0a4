import { Q, Quantity } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import fc from "fast-check";
import { expect, it } from "vitest";
import { addPercent, percentOf, removePercent } from "../src/index.js";

it("is exact unless it is asked to round, and then rounds once", () => {
  expect(
    shown([
      percentOf(Q("9.99 EUR"), Q("19 %")),
      percentOf(Q("2 kg"), Q("5 ‰")),
      addPercent(Q("80 EUR"), Q("2.5 percent")),
    ]),
  ).toEqual(["1.8981 EUR", "0.01 kg", "82 EUR"]);
  expect(shown([removePercent(Q("119.00 EUR"), Q("19.00 %")), percentOf(Q("2.00 EUR"), Q("1E1 %"))])).toEqual([
    "100.00 EUR",
    "0.20 EUR",
  ]);
  // 0.0045 and 0.0045 are each below half a cent, but their sum is not.
  expect(String(addPercent(Q("0.0045 EUR"), Q("100 %"), { decimals: 2 }))).toBe("0.01 EUR");
  expect(String(removePercent(Q("1 EUR"), Q("50 %")))).toBe(`0.${"6".repeat(27)}7 EUR`);
});

it("undoes an addition, which is the amount and its share", () => {
  const rates = fc
    .tuple(fc.integer({ min: -999, max: 5000 }), fc.constantFrom("%", "‰"))
    .map(([tenths, unit]) => Quantity.fromParts(tenths, -1, unit));
  fc.assert(
    fc.property(fc.bigInt(), rates, (cents, rate) => {
      const net = Quantity.fromParts(cents, -2, "EUR");
      const gross = addPercent(net, rate);
      expect([gross.equals(net.add(percentOf(net, rate))), removePercent(gross, rate).equals(net)]).toEqual([
        true,
        true,
      ]);
    }),
  );
});

it.each([
  ["UNIT_MISMATCH", () => percentOf(Q("200 EUR"), Q("0.19"))],
  ["UNIT_MISMATCH", () => addPercent(Q("200 EUR"), 19)],
  ["UNIT_MISMATCH", () => removePercent(Q("200 EUR"), Q("19 %/yr"))],
  ["DIVISION_BY_ZERO", () => removePercent(Q("1 EUR"), Q("-100 %"))],
  ["INVALID_OPTION", () => percentOf(Q("1 EUR"), Q("1 %"), { cash: true })],
])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));
