import { codeOf, shown } from "@qty/tooling/expectations";
import { Decimal } from "decimal.js";
import { expect, it } from "vitest";
import { Q, Quantity } from "../src/index.js";

const nines = "9".repeat(10_000);

it("takes values at each limit", () => {
  for (const text of [nines, `0.${nines}`, "1E10000", `1 ${"u".repeat(1000)}`, `1 (1${"u".repeat(999)})`]) {
    expect(String(Q(text))).toBe(text);
  }
  expect(Q("1 m").pow(64).unit.split("*")).toHaveLength(64);
  expect(shown([Q("1").pow(1e300), Q("-1").pow(1e9 + 1), Q("0").pow(1e9)])).toEqual(["1", "-1", "0"]);
});

it.each([
  () => Q(`${nines}9`),
  () => Q(nines).add(Q("1")),
  () => Q("1E10001"),
  () => Q(`1E${"9".repeat(400)}`),
  () => Q("1E-10000").mul("0.1"),
  () => Q("1E10000").add(Q("1E-10000")),
  () => Q(`1 ${"u".repeat(1001)}`),
  () => Q(`1${" ".repeat(25_000)}`),
  () => Q("1 m").pow(65),
  () => Q("1 m").pow(64).mul(Q("1 s")),
  () => Q("1").div(3, { significantDigits: 10_001 }),
  () => Quantity.of(10n ** 10_000n),
  () => Quantity.of(new Decimal("1e9000000000")),
  () => Q("1E400").toNumber(),
])("refuses %s", (action) => expect(codeOf(action)).toBe("OUT_OF_RANGE"));

it("refuses what is past the limits", () => {
  expect(codeOf(() => Q("1E999999999 m"))).toBe("OUT_OF_RANGE");
  expect(codeOf(() => Q("1 m").round(1e9))).toBe("OUT_OF_RANGE");
  expect(codeOf(() => Q("9").pow(1e9))).toBe("OUT_OF_RANGE");
});
