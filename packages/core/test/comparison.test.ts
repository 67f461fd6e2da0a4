import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { Q } from "../src/index.js";

it("compares amounts, whatever their precision", () => {
  expect(shown(Q("1.00 m").compare(Q("2 m")))).toEqual(-1);
  expect(codeOf(() => Q("1 m").compare(Q("1 s")))).toBe("UNIT_MISMATCH");
  expect(shown(Q("5 bananas").equals(Q("5.0 bananas")))).toEqual(true);
  expect(shown(Q("5 bananas").equals(Q("5 apples")))).toEqual(false);
  expect(shown([Q("1 m").lt(Q("2 m")), Q("1 m").lte(Q("1 m")), Q("1 m").gt(Q("2 m")), Q("1 m").gte(Q("2 m"))])).toEqual(
    [true, true, false, false],
  );
  expect(shown([Q("0E7 m^2").isZero(), Q("0.00 DKK").isPositive(), Q("-1.93 DKK").isNegative()])).toEqual([
    true,
    false,
    true,
  ]);
});
