import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { decompose } from "../src/index.js";

it("splits a quantity over units from large to small", () => {
  expect(shown(decompose(Q("10.3 foot"), ["foot", "inch"]))).toEqual(["10 foot", "3.6 inch"]);
  expect(shown(decompose(Q("1111 cm"), ["km", "m", "cm", "mm"]))).toEqual(["11 m", "11 cm"]);
  expect(shown(decompose(Q("1.9999 ft"), ["ft", "in"], { decimals: 0 }))).toEqual(["2 ft"]);
  expect(shown(decompose(Q("-90 min"), ["h", "min"]))).toEqual(["-1 h", "-30 min"]);
  expect(shown(decompose(Q("0 m"), ["ft", "in"]))).toEqual(["0 ft"]);
});

it("carries through every part, and rounds a negative part in its direction", () => {
  expect(shown(decompose(Q("3599.6 s"), ["h", "min", "s"], { decimals: 0 }))).toEqual(["1 h"]);
  expect(shown(decompose(Q("-61.2 s"), ["min", "s"], { decimals: 0, roundingMode: "floor" }))).toEqual([
    "-1 min",
    "-2 s",
  ]);
  expect(codeOf(() => decompose(Q("1 m"), ["in", "ft"]))).toBe("INVALID_OPTION");
});
