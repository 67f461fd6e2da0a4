import { inspect } from "node:util";
import { codeOf, shown } from "@qty/tooling/expectations";
import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import * as secondCopy from "../dist/index.js";
import { allocate, d, decimalValue, isQuantity, max, min, Q, Quantity, sqrt, sum, trySum } from "../src/index.js";
import { jaro, memoize } from "../src/toolkit/index.js";

describe("representation", () => {
  it("has exactly the three fields that stored clones hold", () => {
    expect(structuredClone(Q("1.50 kg"))).toStrictEqual({ significand: 150, exponent: -2, unit: "kg" });
    expect(structuredClone(Q("9007199254740992"))).toStrictEqual({ significand: 2n ** 53n, exponent: 0, unit: "1" });
  });

  it("lets toEqual tell precision, amount and unit apart", () => {
    for (const other of ["1.5 kg", "2.50 kg", "1.50 g"]) expect(Q("1.50 kg")).not.toEqual(Q(other));
    expect(Q("-0.0 kg")).toEqual(Q("0.0 kg"));
  });

  it("inspects as a tag", () => {
    expect(inspect({ price: Q("1.50 EUR") })).toBe("{ price: Q`1.50 EUR` }");
  });

  it("works with quantities from a second copy of the package", () => {
    const foreign = secondCopy.Q("2.5 kg");
    expect(foreign).not.toBeInstanceOf(Quantity);
    expect([isQuantity(foreign), isQuantity(structuredClone(foreign))]).toEqual([true, false]);
    expect(shown([Q("1 kg").add(foreign), Q("2 m").mul(foreign), sum([foreign]), allocate(foreign, [1])])).toEqual([
      "3.5 kg",
      "5.0 kg*m",
      "2.5 kg",
      ["2.5 kg"],
    ]);
    expect(Quantity.from(foreign)).toBeInstanceOf(Quantity);
  });
});

describe("units", () => {
  it.each([
    ["a/(b/c)", "a*c/b"],
    ["((m))", "m"],
    [" m * s / 1 ", "m*s"],
    ["(US) oz", "(US) oz"],
    ["(a)(b)", "(a)(b)"],
    ["e\u0301", "é"],
    ["fl\u00a0 oz", "fl oz"],
    ["😀*ｚ", "ｚ*😀"],
    ["constructor*__proto__/toString", "__proto__*constructor/toString"],
  ])("reads %j as %j", (written, canonical) => {
    expect(Quantity.of(1, written).unit).toBe(canonical);
  });

  it.each([
    "",
    " ",
    "/s",
    "m//s",
    "()",
    "(m",
    "m)",
    ")m(",
    "a (b/c)",
    "-m",
    "−m",
    "—m",
    "+m",
    ".5",
    "m*,s",
    "a\nb",
    "a\u200bb",
    "\ufeffm",
    "\ud800",
    5,
    null,
  ])("refuses the unit %j", (unit) => expect(codeOf(() => Quantity.of(1, unit))).toBe("INVALID_UNIT"));

  it.each(["1 ½ cup", "1 ٣ m", "5 1", "1 1 / 2 cup"])("refuses the second numeral in %j", (text) => {
    expect(codeOf(() => Q(text))).toBe("INVALID_UNIT");
  });

  it("tells apart units that share a cache slot", () => {
    for (let round = 0; round < 2; round++) {
      expect(["1 axyz", "1 abyz"].map((text) => Q(text).mul(Q("1 s")).unit)).toEqual(["axyz*s", "abyz*s"]);
    }
  });

  it("narrows by any spelling", () => {
    expect([Q("1 kg*m").is("m*kg"), Q("1 kg").is("g")]).toEqual([true, false]);
    expect(codeOf(() => Q("1 kg").as("g"))).toBe("UNIT_MISMATCH");
  });
});

describe("bad input", () => {
  it.each(["", ".", "-", "1e", "1.2.3", "0x10", "NaN", "Infinity", "1_000", "--1", "١", null, undefined, 5, {}])(
    "refuses the text %j",
    (text) => expect(codeOf(() => Q(text))).toBe("INVALID_NUMBER"),
  );

  it.each([
    ["INVALID_NUMBER", () => Q`1 ${undefined}`],
    ["INVALID_NUMBER", () => Quantity.of(new Decimal(Number.NaN))],
    ["INVALID_NUMBER", () => Quantity.fromParts(2 ** 53, 0)],
    ["INVALID_NUMBER", () => Quantity.fromParts(1, 0.5)],
    ["INVALID_NUMBER", () => Q("1 m").mul("2 m")],
    ["INVALID_NUMBER", () => Q("2").pow(0.5)],
    ["INVALID_NUMBER", () => allocate(Q("1 EUR"), [1, -1])],
    ["INVALID_UNIT", () => Quantity.from({ value: "1" })],
    ["INVALID_OPERATION", () => Q("1 m").add("1 m")],
    ["INVALID_OPERATION", () => sum([Q("1 m"), null])],
    ["INVALID_OPERATION", () => sqrt(Q("-1"))],
    ["INVALID_OPTION", () => Q("1").round(0, "up")],
    ["INVALID_OPTION", () => Q("1").round(1.5)],
    ["INVALID_OPTION", () => Q("1").roundSignificant(0)],
    ["INVALID_OPTION", () => Q("1").roundTo(-1)],
    ["INVALID_OPTION", () => Q("1").div(1, { precision: 2 })],
    ["INVALID_OPTION", () => Q("1").div(1, { decimals: 2, significantDigits: 2 })],
    ["INVALID_OPTION", () => sum([], { default: Q("1") })],
    ["UNIT_MISMATCH", () => Quantity.of(Q("1 m"), "kg")],
    ["UNIT_MISMATCH", () => Q("1 m").roundTo(Q("1 s"))],
    ["UNIT_MISMATCH", () => allocate(Q("1 EUR"), [Q("1 m"), 1])],
    ["UNIT_MISMATCH", () => max([Q("1 m"), Q("1 s")])],
    ["EMPTY", () => min([])],
    ["EMPTY", () => allocate(Q("1 EUR"), [])],
    ["DIVISION_BY_ZERO", () => allocate(Q("1 EUR"), [0, 0])],
    ["DIVISION_BY_ZERO", () => Q("0").pow(-1)],
    ["PRECISION_LOSS", () => allocate(Q("1.005 EUR"), [1, 1], { decimals: 2 })],
  ])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));

  it("never throws from a try function", () => {
    for (const input of [undefined, 1, Symbol("x"), [], Object.create(null), { value: {}, unit: {} }, () => 1]) {
      const results = [Quantity.tryFrom(input), Quantity.tryParse(input), trySum(input), Q("1").tryAdd(input)];
      expect(results.map((result) => result.ok)).toEqual([false, false, false, false]);
    }
  });

  it("names the input, cut short", () => {
    const { message } = Quantity.tryParse(`x${"y".repeat(5000)}`).error;
    expect(message).toContain('"xyyy');
    expect(message.length).toBeLessThan(200);
  });
});

describe("limits", () => {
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

  it("keeps a cache within its capacity", () => {
    const computed = [];
    const cached = memoize((key) => void computed.push(key), 2);
    for (const key of ["a1a", "a1a", "a2a", "a3a", "a1a"]) cached(key);
    expect(computed).toEqual(["a1a", "a2a", "a3a", "a1a"]);
  });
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

it("scores as the published examples of Jaro similarity do", () => {
  expect(jaro("MARTHA", "MARHTA")).toBeCloseTo(0.944, 3);
  expect(jaro("DIXON", "DICKSONX")).toBeCloseTo(0.767, 3);
  expect(jaro("DWAYNE", "DUANE")).toBeCloseTo(0.822, 3);
});
