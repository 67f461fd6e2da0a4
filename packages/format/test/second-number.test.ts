import { Quantity } from "@qty/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decode, encode, tryDecode } from "../src/index.js";

const list = (...groups) => groups.flatMap((group) => group.split("|"));

it.each(
  list(
    "1万6千メートルトン|3万5000円|3万五千円|30만9천381엔|36度5分|36 度5分|36度2|1時間30分|1時間半|5元三角",
    "5€50|5 €50|5€⁵⁰|1м80|1 м80|1H30|5FT3IN|5 ′3|1h٣٠|５ｍ８０|2 kg Ⅳ|5 1",
    "1/1E5 kg|1/1E3|½e-3|1e2e3|10⁺³ m|2x3|2х3|2 x125 g|1 kg-2 kg|1 kg - 2 lb|5ft-3in",
    "5 (3 kg) bags|5 kg/3|5 kg/10-20 m|1.5/100 g|$5/kg 3",
  ),
)("refuses the second number in %s", (text) => expect(tryDecode(text).error?.code).toBe("AMBIGUOUS"));

it.each(
  list(
    "m3|in.2|cm4|м3/ч|م٢|ｍ２|m^-2|s⁻¹²|m2K|W/m2K|kWh/m2a|kg m-2 s-1|m3 water|N·m²",
    "L/100 km|mL/min/1.73m²|USD/1e6 tokens|USD/1M tokens|円/1万個|円/一人|g/½ cup|liter-per-100-kilometer|g/part-per-1e6",
    "CO2e|kg co2e|t CO₂e|H2O|mmH2O|B12|vitamin B12|C6H12O6|PM2.5|IPv4 addresses|COVID-19 tests|#2 pencil",
    "x86|R-410A|m5.large|gpt-4o tokens|mp4 files|pow4-meter|Größe2|slot[0]",
    "四半期|万元|平方千米",
  ),
)("keeps the numeral in the unit %s", (unit) => expect(decode(`5 ${unit}`)).toEqual(Quantity.of(5, unit)));

it.each(list("m3|м2|m⁻¹|kgCO2e|mmH2O|kgP2O5|千克"))("reads %s also where it touches the number", (unit) =>
  expect(decode(`5${unit}`)).toEqual(Quantity.of(5, unit)),
);

it("takes any name in parentheses or as the default unit", () => {
  expect(decode("5 (Type 2)").unit).toBe("Type 2");
  expect(decode("5 Type 2", { defaultUnit: "Type 2" }).unit).toBe("Type 2");
});

it("reads back what encode writes, wherever a name has a numeral", () => {
  const name = fc
    .array(fc.constantFrom(..."mxE度半м€ 1230²½^-·", "(5)"), { minLength: 1, maxLength: 5 })
    .map((parts) => parts.join(""))
    // A dash at the end is taken for a minus sign.
    .filter((text) => Quantity.tryOf(1, text).ok && !/- *$/.test(text));
  const shape = fc.constantFrom("a", "a*a", "a*b", "a/b", "1/a", "a/b*b", "a*a/a*b");
  const style = fc.constantFrom("canonical", "caret", "unicode");
  fc.assert(
    fc.property(name, name, shape, style, (a, b, pattern, unitStyle) => {
      const quantity = Quantity.of(
        5,
        pattern.replace(/[ab]/g, (letter) => (letter === "a" ? a : b)),
      );
      expect(decode(encode(quantity, { unitStyle }), { unitStyle })).toEqual(quantity);
    }),
  );
});
