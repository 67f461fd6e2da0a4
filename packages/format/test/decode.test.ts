import { d } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { codeOf, shown } from "@qty/tooling/expectations";
import { longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeInFull } from "../src/decode.js";
import { decode, reviver, tryDecode } from "../src/index.js";

it("reads what people type", () => {
  expect(shown(decode("1kg"))).toEqual("1 kg");
  expect(shown(decode("1,5 kg"))).toEqual("1.5 kg");
  expect(shown(decode("0,125 L"))).toEqual("0.125 L");
  expect(shown(decode("1,234.50 USD"))).toEqual("1234.50 USD");
  expect(shown(decode("1.234,50 €"))).toEqual("1234.50 €");
  expect(shown(decode("1\u202f234,50\u00a0€"))).toEqual("1234.50 €");
  expect(shown(decode("1'234.50 CHF"))).toEqual("1234.50 CHF");
  expect(shown(decode("12,34,567 INR"))).toEqual("1234567 INR");
  expect(shown(decode("1.234 kg"))).toEqual("1.234 kg");
  expect(codeOf(() => decode("1,234 kg"))).toBe("AMBIGUOUS");
  expect(shown(decode("1,234 kg", { decimalMark: "." }))).toEqual("1234 kg");
  expect(shown(decode("1.234 kg", { decimalMark: "," }))).toEqual("1234 kg");
  expect(codeOf(() => decode("1234.7 kg", { decimalMark: "," }))).toBe("INVALID_NUMBER");
  expect(codeOf(() => decode("1,1,1.2 kg"))).toBe("INVALID_NUMBER");
  expect(shown(decode(".33 l"))).toEqual("0.33 l");
  expect(shown(decode("\ufeff −5 °C\r\n"))).toEqual("-5 °C");
  expect(shown(decode("１２．５ kg"))).toEqual("12.5 kg");
  expect(shown(decode("-$0.40/banana"))).toEqual("-0.40 $/banana");
  expect(shown(decode("EUR 12.50"))).toEqual("12.50 EUR");
  expect(shown(decode("($12.50)"))).toEqual("-12.50 $");
  expect(shown(decode("1.5E+03 Wh"))).toEqual("15E2 Wh");
  expect(shown(decode("1.5×10^3 Wh"))).toEqual("15E2 Wh");
  expect(shown(decode("3eV"))).toEqual("3 eV");
  expect(shown(decode("1 1/2 cups"))).toEqual("1.5 cups");
  expect(shown(decode("2-1/2 tsp"))).toEqual("2.5 tsp");
  expect(shown(decode("¾ cup"))).toEqual("0.75 cup");
  expect(shown(decode("10 1/s"))).toEqual("10 1/s");
  expect(shown(decode("6.7 L/100 km"))).toEqual("6.7 L/100 km");
  expect(shown(decode("12.5", { defaultUnit: "kg" }))).toEqual("12.5 kg");
  expect(shown(decode("5 m³"))).toEqual("5 m³");
  expect(shown(decode("9.8 kg·m/s²", { unitStyle: "unicode" }))).toEqual("9.8 kg*m/s*s");
  expect(shown(decode("9.8 m*s^-2", { unitStyle: "caret" }))).toEqual("9.8 m/s*s");
  expect(codeOf(() => decode(" "))).toBe("EMPTY");
});

it("refuses a second number", () => {
  expect(codeOf(() => decode("1-2 L"))).toBe("AMBIGUOUS");
  expect(codeOf(() => decode("2 x 125 g"))).toBe("AMBIGUOUS");
  expect(codeOf(() => decode("5 ft 3 in"))).toBe("AMBIGUOUS");
});

it("revives JSON", () => {
  expect(shown(JSON.parse('{"price":"1.50 EUR","note":"2 boxes"}', reviver(["price"])).price.exponent)).toEqual(-2);
});

it.each([
  ["1 000 kg", "1000 kg"],
  ["1.234.567 m", "1234567 m"],
  ["1234,567 m", "1234.567 m"],
  ["1’234’567.8 CHF", "1234567.8 CHF"],
  ["1\tkg", "1 kg"],
  ["+ 5 kg", "5 kg"],
  ["–5 °C", "-5 °C"],
  ["$-0.40", "-0.40 $"],
  ["R$ 1.234,56", "1234.56 R$"],
  ["$2/100 g", "2 $/100 g"],
  ["$(12.50)", "-12.50 $"],
  ["(12.50) USD", "-12.50 USD"],
  ["(12.50 USD)", "-12.50 USD"],
  ["\u200f١٢٫٥ kg", "12.5 kg"],
  ["1,5e3 m", "15E2 m"],
  ["1.5 × 10⁻³ m", "0.0015 m"],
  ["-1½ tsp", "-1.5 tsp"],
  ["1 1/3 cup", "1.333333333333333333333333333 cup"],
  ["3⁄8 in", "0.375 in"],
  ["10m3", "10 m3"],
  ["5kgCO2e", "5 kgCO2e"],
  ["12,– €", "12 €"],
  ["12%", "12 %"],
  ["5/s", "5 1/s"],
  ["0.40 USD/1,000 requests", "0.40 USD/1,000 requests"],
  ["5 (Type 2 valves)", "5 Type 2 valves"],
  ["$10 USD", "10 USD"],
  ["USD $10", "10 USD"],
  ["AU$10 AUD/month", "10 AUD/month"],
  ["-£5 GBP", "-5 GBP"],
  ["($0.40)/kg", "-0.40 $/kg"],
  ["1¹⁄₂ in", "1.5 in"],
  ["𞥑𞥒 kg", "12 kg"],
])("reads %j as %s", (text, expected) => expect(String(decode(text))).toBe(expected));

it.each([
  ...[
    "1 2 kg",
    "1 to 2 L",
    "1–2 L",
    "1 kg-2 kg",
    "2x125g",
    "2 * 3 kg",
    "2 kg * 3 bags",
    "5'3\"",
    "5ft3in",
    "1h30",
    "1:30 h",
  ].map((text) => [text, "AMBIGUOUS"]),
  ...[
    "5 ± 1 m",
    "$5-$10",
    "$5k",
    "$5 EUR",
    "1/2/3",
    "1 3/2 cup",
    "1.5 100 g",
    "10³ m",
    "1.234(5) m",
    "120/80 mmHg",
    "50/60 Hz",
    "5/325 mg",
    "16/20 lb",
    "205/55 mm",
    "24/7 h",
    "Fr. -.50",
    "1/3rd cup",
    "3/8ths in",
    "1/3 Months",
    "11⁄2 cups",
    "€5 USD",
    "INR.500",
  ].map((text) => [text, "AMBIGUOUS"]),
  ...[
    "kg",
    "about 5 kg",
    "--5",
    "(-5)",
    "12.50-",
    "12.50 EUR-",
    "1234 567 m",
    "1,23,4",
    "0,123,456",
    "1.2.3",
    "〜5",
    5,
  ].map((text) => [text, "INVALID_NUMBER"]),
  ["1/0 cup", "DIVISION_BY_ZERO"],
  ["1 m*", "INVALID_UNIT"],
  ["\u200b\ufeff", "EMPTY"],
  ["1e99999 m", "OUT_OF_RANGE"],
])("refuses %j as %s", (text, code) => expect(tryDecode(text).error?.code).toBe(code));

it("gives both readings of an ambiguous number", () => {
  expect(tryDecode("1,234 kg").error.candidates).toEqual(["1234", "1.234"]);
});

it("allows a number in the default unit, and keeps a typed unit over the default", () => {
  expect(String(decode("5 100 g", { defaultUnit: "100 g" }))).toBe("5 (100 g)");
  expect(String(decode("1 000 Type 2 valves", { defaultUnit: "Type 2 valves" }))).toBe("1000 Type 2 valves");
  expect(shown(["5 g", "$5"].map((text) => decode(text, { defaultUnit: "kg" })))).toEqual(["5 g", "5 $"]);
});

it("raises groups, and refuses an enormous power", () => {
  expect(String(decode("1 (m/s)^2", { unitStyle: "caret" }))).toBe("1 m*m/s*s");
  expect(String(decode("1 m⋅s⁻¹", { unitStyle: "unicode" }))).toBe("1 m/s");
  expect(codeOf(() => decode("1 m s^-1", { unitStyle: "caret" }))).toBe("AMBIGUOUS");
  expect(codeOf(() => decode("1 m^999999999", { unitStyle: "caret" }))).toBe("OUT_OF_RANGE");
});

it("reads what Intl writes, given the decimal mark", () => {
  const locale = fc.constantFrom(
    ["en", "."],
    ["en-IN", "."],
    ["de-CH", "."],
    ["ar-EG", "."],
    ["de", ","],
    ["fr", ","],
    ["sv", ","],
  );
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 15n), 10n ** 15n), locale, (cents, [tag, decimalMark]) => {
      const amount = d(cents).mul("0.01");
      const text = new Intl.NumberFormat(tag, { minimumFractionDigits: 2 }).format(amount.value);
      expect(decode(text, { decimalMark })).toEqual(amount);
    }),
  );
});

it("takes the Arabic decimal mark as one, whichever mark is set", () => {
  expect(String(decode("١٫٢٣٤ kg", { decimalMark: "," }))).toBe("1.234 kg");
});

it("gives the same on its fast path as on the general one", () => {
  const number = fc.oneof(
    fc.stringMatching(/^\d{1,4}([.,' \u00a0]\d{1,4}){0,3}$/),
    fc.stringMatching(/^[1-9]\d{0,2}([., ]\d{3}){1,3}([.,]\d{1,3})?$/),
    fc.constantFrom("9007199254740991", "9007199254740992", "900719925474099.3", "0.000", "007"),
    fc.stringMatching(/^\d{1,3} \d{1,3}\/\d{1,3}$/),
  );
  const before = fc.constantFrom("", "", "", "-", "+", "$", "-$", "(", "Rs.", "EUR ", ".", "x");
  const after = fc.constantFrom(
    ...[
      "",
      " kg",
      "kg",
      " m3",
      " m/s2",
      "/h",
      "/2 kg",
      " 1/s",
      " 100 g",
      " ½",
      "e3",
      "e0 m",
      " USD",
      ")",
      ",-",
      ". kg",
    ],
    ...[" ft 3 in", " L/100 km", "%", " ", " m²", "-", " (Type 2)"],
  );
  const options = fc.record({
    decimalMark: fc.constantFrom(undefined, ".", ","),
    unitStyle: fc.constantFrom(undefined, "unicode"),
    defaultUnit: fc.constantFrom(undefined, "kg", "100 g"),
  });
  fc.assert(
    fc.property(before, number, after, options, (lead, digits, trail, chosen) => {
      const text = lead + digits + trail;
      const { decimalMark, unitStyle = "canonical", defaultUnit = "1" } = chosen;
      expect(tryDecode(text, chosen)).toEqual(attempt(() => decodeInFull(text, decimalMark, unitStyle, defaultUnit)));
    }),
    { numRuns: longRuns(5000) },
  );
});

it("revives arrays and nested keys, leaves null, and names the key of a bad value", () => {
  const json = '{"a":{"w":["1.0 kg",null,["2 kg"]]},"w":null}';
  expect(JSON.parse(json, reviver(["w"]))).toEqual({ a: { w: [decode("1.0 kg"), null, [decode("2 kg")]] }, w: null });
  expect(() => JSON.parse('{"w":1.50}', reviver(["w"]))).toThrow(/key "w"/);
  expect(codeOf(() => reviver("w"))).toBe("INVALID_OPTION");
});
