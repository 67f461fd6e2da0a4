import { d, Q, Quantity } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { longRuns } from "@qty/tooling/sweeps";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decode, encode, encodeDecimal } from "../src/index.js";

const NOTATIONS = ["canonical", "raw", "scientific", "engineering", "plain"];

it("writes each notation and unit style", () => {
  expect(shown(encodeDecimal(d`1.234`))).toEqual("1.234");
  expect(shown(encodeDecimal(d`1E3`))).toEqual("1E3");
  expect(shown(encode(Q("42E1 db"), { notation: "plain" }))).toEqual("420 db");
  expect(shown(encode(Q("1.50 kg"), { notation: "raw" }))).toEqual("150E-2 kg");
  expect(shown(encode(Q("12340 m"), { notation: "scientific" }))).toEqual("1.2340E4 m");
  expect(shown(encode(Q("0.01234 m"), { notation: "engineering" }))).toEqual("12.34E-3 m");
  expect(shown(encode(Q("9.8 kg*m/s*s"), { unitStyle: "caret" }))).toEqual("9.8 kg*m/s^2");
  expect(shown(encode(Q("9.8 kg*m/s*s"), { unitStyle: "unicode" }))).toEqual("9.8 kg·m/s²");
  expect(shown(encode(Q("2 W/m*m*K"), { unitStyle: "unicode" }))).toEqual("2 W/(K·m²)");
});

it.each([
  ["1.50", "150E-2", "1.50E0", "1.50E0", "1.50"],
  ["-42E1", "-42E1", "-4.2E2", "-420E0", "-420"],
  ["0.00", "0E-2", "0E-2", "0.00E0", "0.00"],
  ["0E4", "0E4", "0E4", "0.00E6", "0"],
  ["0.0001", "1E-4", "1E-4", "100E-6", "0.0001"],
  ["1234567", "1234567", "1.234567E6", "1.234567E6", "1234567"],
])("writes %s in each notation", (...texts) => {
  expect(NOTATIONS.map((notation) => encodeDecimal(Q(`${texts[0]} m`), { notation }))).toEqual(texts);
});

it.each([
  ["1 1/s*s", "1 1/s^2", "1 1/s²"],
  ["1 m²*m²", "1 m²^2", "1 (m²)²"],
  ["1 m^2", "1 (m^2)", "1 m^2"],
  ["1 fl oz*fl oz", "1 (fl oz)^2", "1 (fl oz)²"],
  ["1 N·m", "1 N·m", "1 ((N·m))"],
  ["1 (100km/L)", "1 (100km)/L", "1 (100km)/L"],
])("parenthesises the names in %s only where a reading would be unclear", (text, ...expected) => {
  expect(["caret", "unicode"].map((unitStyle) => encode(Q(text), { unitStyle }))).toEqual(expected);
});

it("decodes whatever it writes", () => {
  const name = fc.constantFrom(
    ...[
      "m",
      "s",
      "$",
      "°C",
      "%",
      "e",
      "E3",
      "eV",
      "x",
      "m²",
      "m^2",
      "s⁻¹",
      "a^",
      "N·m",
      "x (a·b)",
      "oz (US)",
      "(a)(b)",
    ],
    ...["100km", "1000 requests", "½ cup", "CO2e", "omega-3", "fl oz", "__proto__", "'", "#2 pencil", "ｍ"],
  );
  const names = fc.array(name, { maxLength: 4 });
  const quantity = fc
    .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -30, max: 30 }), names, names)
    .map(([digits, exponent, above, below]) =>
      Quantity.fromParts(digits, exponent, [above.join("*") || "1", ...below].join("/")),
    );
  fc.assert(
    fc.property(
      quantity,
      fc.constantFrom(...NOTATIONS),
      fc.constantFrom("canonical", "caret", "unicode"),
      (q, notation, unitStyle) => {
        const back = decode(encode(q, { notation, unitStyle }), { unitStyle });
        const mayPad = notation === "engineering" || (notation === "plain" && q.exponent > 0);
        expect(mayPad ? back.reduce() : back).toEqual(mayPad ? q.reduce() : q);
      },
    ),
    { numRuns: longRuns(3000) },
  );
});

it("refuses unknown options", () => {
  for (const options of [{ notation: "hex" }, { unitStyle: "latex" }, { locale: "de" }, null]) {
    expect(codeOf(() => encode(Q("1 m"), options))).toBe("INVALID_OPTION");
  }
  expect(codeOf(() => encodeDecimal(Q("1 m"), { unitStyle: "caret" }))).toBe("INVALID_OPTION");
});
