import { Q, Quantity } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { describe, expect, it } from "vitest";
import {
  add,
  compare,
  convert,
  converter,
  decompose,
  defineUnits,
  localize,
  measurementSystem,
  simplify,
  sub,
  sumIn,
  tryConvert,
} from "../src/index.js";

describe("convert", () => {
  it.each([
    ["-40 °C", "°F", "-40 °F"],
    ["1E1 °C", "°F", "5E1 °F"],
    ["0 K", "°C", "-273.15 °C"],
    ["0.00 mi", "km", "0.00 km"],
    ["5 min/km", "km/h", "12 km/h"],
    ["20 kWh/100km", "km/kWh", "5 km/kWh"],
    ["4 beaufort", "m/s", "6.75 m/s"],
    ["99 Bft", "m/s", "58.6 m/s"],
    ["0.29 m/s", "Bft", "0.00 Bft"],
    ["0.3 m/s", "Bft", "1.0 Bft"],
    ["500 km/h", "Bft", "17 Bft"],
    ["1 atm", "Torr", "760 Torr"],
  ])("%s in %s is %s", (from, unit, expected) => expect(String(convert(Q(from), unit))).toBe(expected));

  it.each([
    ["1 m²", "1/m²", "UNIT_MISMATCH"],
    ["1 Hz", "1/s", "UNIT_MISMATCH"],
    ["0 mpg", "L/100km", "DIVISION_BY_ZERO"],
    ["-1 m/s", "Bft", "OUT_OF_RANGE"],
    ["1 m", undefined, "INVALID_UNIT"],
  ])("refuses %s in %s", (from, unit, code) => expect(tryConvert(Q(from), unit).error.code).toBe(code));

  it("explains a mismatch", () => {
    const message = (from, to) => tryConvert(Q(from), to).error.message;
    expect(message("1 foot", "liter")).toMatch(/"foot" \(length: meter\) to "liter" \(volume: meter\^3\)/);
    expect(message("1 EUR/month", "EUR/day")).toContain("defineUnits");
    expect(message("1 kilomter", "m")).toContain("Did you mean kilometer?");
    expect(message("1 gb", "MB")).toContain("Did you mean GB");
  });

  it("checks options when a converter is made", () => {
    for (const options of [{ digits: 2 }, { roundingMode: "up" }, { difference: "yes" }]) {
      expect(codeOf(() => converter("m", "ft", options))).toBe("INVALID_OPTION");
    }
  });
});

describe("math", () => {
  it("rounds a sum once, not each term", () => {
    expect(String(sumIn("yd", Array(3).fill(Q("1 ft")).values(), { decimals: 1 }))).toBe("1.0 yd");
    expect(String(sumIn("kg", []))).toBe("0 kg");
  });

  it("adds a change of temperature only when told that it is one", () => {
    expect(String(add(Q("20 °C"), Q("9 °F"), { difference: true }))).toBe("25 °C");
    expect(String(sub(Q("20 °C"), Q("5 celsius")))).toBe("15 °C");
    expect(codeOf(() => add(Q("20 °C"), Q("5 K")))).toBe("AMBIGUOUS");
    expect(compare(Q("0 °C"), Q("32 °F"))).toBe(0);
  });

  it("refuses reciprocals", () => {
    expect(codeOf(() => compare(Q("5 L/100km"), Q("40 mpg")))).toBe("UNIT_MISMATCH");
    expect(codeOf(() => add(Q("5 L/100km"), Q("40 mpg")))).toBe("UNIT_MISMATCH");
  });

  it.each([
    ["60 EUR*kW*min/kWh", "1 EUR"],
    ["50 %*EUR", "0.5 EUR"],
    ["3 km/m", "3000"],
    ["5.0 L/100km", "5.0 L/100km"],
    ["20 °C*min/h", "0.3333333333333333333333333333 °C"],
  ])("simplifies %s to %s", (from, expected) => expect(String(simplify(Q(from)))).toBe(expected));

  it("simplifies among many unrelated names", () => {
    const names = Array.from({ length: 60 }, (_, index) => `x${index}y`).join("*");
    expect(simplify(Q(`1 ${names}*km/m`))).toEqual(Q(`1000 ${names}`));
  });

  it("carries through every part, and rounds a negative part in its direction", () => {
    expect(shown(decompose(Q("3599.6 s"), ["h", "min", "s"], { decimals: 0 }))).toEqual(["1 h"]);
    expect(shown(decompose(Q("-61.2 s"), ["min", "s"], { decimals: 0, roundingMode: "floor" }))).toEqual([
      "-1 min",
      "-2 s",
    ]);
    expect(codeOf(() => decompose(Q("1 m"), ["in", "ft"]))).toBe("INVALID_OPTION");
  });
});

describe("localize", () => {
  it.each([
    ["230 V", { region: "US" }, ["230 V"]],
    ["-2000 m", {}, ["-2 kilometer"]],
    ["334 m", { region: "de", usage: "road", round: true }, ["350 meter"]],
    ["34 m", { region: "DE", usage: "road", round: true }, ["30 meter"]],
    ["3.4 m", { region: "DE", usage: "road", round: true }, ["3 meter"]],
    ["3449 m", { region: "DE", usage: "road", round: true }, ["3.4 kilometer"]],
    ["334 m", { usage: "road", round: true, roundingMode: "floor" }, ["300 meter"]],
    ["9990 m", { round: true }, ["10 kilometer"]],
    ["70 kg", { region: "DE", usage: "person-height" }, ["70 kilogram"]],
    ["180 cm", { locale: "fr-u-ms-metric", usage: "person-height" }, ["1 meter", "80 centimeter"]],
    ["0 °C", { locale: "de-u-mu-fahrenhe" }, ["32 fahrenheit"]],
    ["0 °C", { locale: "de-u-mu-fahrenhe", region: "DE" }, ["0 celsius"]],
    ["0 °C", { locale: "de-x-u-mu-kelvin" }, ["0 celsius"]],
  ])("gives %s with %j as %j", (text, options, expected) =>
    expect(shown(localize(Q(text), options))).toEqual(expected),
  );

  it.each([
    { usage: "height" },
    { usage: "constructor" },
    { region: "UK" },
    { locale: "not a tag" },
    { round: 1 },
    { country: "US" },
  ])("refuses %j", (options) => expect(codeOf(() => localize(Q("1 V"), options))).toBe("INVALID_OPTION"));

  it("knows the exceptions to a region's system", () => {
    expect(
      ["default", "temperature", "paperSize"].map((purpose) => measurementSystem({ region: "PR" }, purpose)),
    ).toEqual(["metric", "ussystem", "us-letter"]);
  });
});

describe("defineUnits", () => {
  it("changes nothing outside itself, and rereads earlier definitions when extended", () => {
    const shop = defineUnits({ crate: "12 box", box: "2 kg" });
    expect(String(shop.define({ box: "3 kg" }).convert(Q("1 crate"), "kg"))).toBe("36 kg");
    expect(String(shop.convert(Q("1 $/100 crate"), "$/t", { decimals: 3 }))).toBe("0.417 $/t");
    expect(tryConvert(Q("1 crate"), "kg").ok).toBe(false);
    expect(Object.isFrozen(shop)).toBe(true);
  });

  it("frees a known name", () => {
    const { isCompatible } = defineUnits({ bar: null, meter: null });
    expect([isCompatible("bar", "Pa"), isCompatible("meter", "m"), isCompatible("mbar", "Pa")]).toEqual([
      false,
      false,
      true,
    ]);
  });

  it("serves the catalogue and preferences", () => {
    const units = defineUnits({ smoot: "67 in", Grad: "1 °C", ["__proto__"]: "2 smoot" });
    expect(units.describeUnit("__proto__")).toMatchObject({ id: "__proto__", kind: "length", custom: true });
    expect(units.listUnits({ compatibleWith: "m" })).toContain("smoot");
    expect(shown(units.localize(Q("1 smoot"), { region: "US", usage: "person-height" }))).toEqual(["5 foot", "7 inch"]);
    expect(String(units.convert(Q("100 Grad"), "°F"))).toBe("212 °F");
  });

  it("localizes by a redefined name, unless it is now of another kind", () => {
    const units = defineUnits({ month: "730 hour", cup: "250 mL" });
    expect(shown(units.localize(Q("0.5 yr"), {}))).toEqual(["0.5 yr"]);
    expect(shown(units.localize(Q("250 mL"), { region: "US", usage: "fluid" }))).toEqual(["1 cup"]);
  });

  it("resolves a long chain", () => {
    const chain = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`u${index}x`, `1 u${index + 1}x`]));
    expect(defineUnits(chain).convert(Q("1 u0x"), "u20000x")).toEqual(Quantity.of(1, "u20000x"));
  });

  it.each([
    [{ a: "2 a" }, "INVALID_UNIT"],
    [{ a: "2 b", b: "1 kg/100 c", c: "3 a²" }, "INVALID_UNIT"],
    [{ "a/b": "1 m" }, "INVALID_UNIT"],
    [{ a: "0 m" }, "INVALID_NUMBER"],
    [{ a: 12 }, "INVALID_NUMBER"],
    [{ a: "1 x^64", y: "1 a^64", c: "1 y^64" }, "OUT_OF_RANGE"],
    [{ a: "1E9999 m" }, "OUT_OF_RANGE"],
    [new Map(), "INVALID_OPTION"],
  ])("refuses %j", (definitions, code) => expect(codeOf(() => defineUnits(definitions))).toBe(code));
});
