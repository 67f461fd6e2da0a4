import { Q } from "@qty/core";
import { convert } from "@qty/units";
import { describe, expect, it } from "vitest";
import { accepted, FLAVOURS, issuesOf } from "./flavours.js";

describe.each(FLAVOURS)("%s", (_, z) => {
  const kg = z.quantity({ unit: "kg" });

  it("reads FormData, where a blank field is text and a file is no quantity", () => {
    const form = z.object({ weight: kg, tare: z.quantity().nullable() });
    const data = new FormData();
    data.set("weight", "1 234,50");
    data.set("tare", "");
    expect(form.parse(Object.fromEntries(data))).toEqual({ weight: Q("1234.50 kg"), tare: null });
    data.set("weight", new Blob(["1 kg"]));
    expect(issuesOf(form, Object.fromEntries(data))).toMatchObject([{ code: "invalid_type", path: ["weight"] }]);
  });

  it("gives a JSON number the one unit, whatever the decimal mark", () => {
    expect([5, -0.25, 1e-7].map((number) => kg.parse(number))).toEqual(["5 kg", "-0.25 kg", "1E-7 kg"].map(Q));
    expect(z.quantity({ unit: "kg", decimalMark: "," }).parse(1.234)).toEqual(Q("1.234 kg"));
    expect(accepted(kg, [Number.NaN, Infinity, JSON.parse("9007199254740993"), 1e21])).toEqual([]);
    expect(accepted(kg, [JSON.parse('{"value":9007199254740993,"unit":"kg"}')])).toEqual([]);
    expect([z.quantity(), z.quantity({ unit: ["kg", "L"] })].flatMap((schema) => accepted(schema, [5]))).toEqual([]);
  });

  it.each([
    ["EUR", "12,50 €", "12.50 EUR"],
    ["USD", "$12.50", "12.50 USD"],
    ["USD", "(US$12.50)", "-12.50 USD"],
    ["CAD", "12.50 $", "12.50 CAD"],
    ["GBP", "-£0.10", "-0.10 GBP"],
    ["JPY", "￥1200", "1200 JPY"],
    ["PLN", "12,50 zł", "12.50 PLN"],
    ["SEK", "12,50 kr", "12.50 SEK"],
    ["EUR/kWh", "0,2500 €/kWh", "0.2500 EUR/kWh"],
    ["EUR/kWh", "€250/MWh", "0.25 EUR/kWh"],
  ])("in %s, reads the sign in %j", (unit, text, expected) => {
    expect(z.quantity({ unit, convert }).parse(text)).toEqual(Q(expected));
  });

  it.each([
    ["EUR", "$12.50"],
    ["USD", "CA$12.50"],
    ["USD", "12 ¢"],
    ["MMK", "100K"],
    ["EUR", "5 €/kg"],
    [["USD", "CAD"], "$5"],
  ])("in %j, refuses the sign in %j", (unit, text) => {
    expect(issuesOf(z.quantity({ unit }), text)).toMatchObject([{ code: "invalid_value" }]);
  });

  it("leaves a sign to a converter that knows it", () => {
    const atRate = (quantity) => quantity.mul(Q("1.40 CAD/$"));
    expect(z.quantity({ unit: "CAD", convert: atRate }).parse("$10")).toEqual(Q("14.00 CAD"));
  });

  it("takes { value, unit } as blank only when its value is", () => {
    const blanks = ["", " ", null, undefined].map((value) => ({ value, unit: "kg" }));
    expect(blanks.map((blank) => kg.nullable().parse(blank))).toEqual([null, null, null, null]);
    expect(issuesOf(kg, blanks[0])).toMatchObject([{ reason: "EMPTY" }]);
    const filled = [{ value: Number.NaN, unit: "kg" }, { amount: 5, value: "", unit: "kg" }, { unit: "kg" }];
    expect(accepted(kg.optional(), filled)).toEqual([]);
    expect(kg.optional().parse({ value: 0, unit: "kg" })).toEqual(Q("0 kg"));
  });

  it("takes no pair of values for a fraction in the one unit", () => {
    expect(accepted(z.quantity({ unit: "mmHg" }), ["120/80", "120"])).toEqual(["120"]);
    expect(accepted(z.quantity({ unit: "mg" }), ["875/125", "۳۷/۵", "1/2"])).toEqual(["1/2"]);
  });

  it("takes the canonical text of a listed unit that holds a number", () => {
    expect(z.quantity({ unit: ["box", "Type 2"] }).parse("1.250 Type 2")).toEqual(Q("1.250 Type 2"));
  });

  it("keeps its checks as text", () => {
    expect(accepted(kg.gte("1 kg").asText().lte(2), ["0,9", "1", "1,5", "2.0", "2.1"])).toEqual(["1", "1,5", "2.0"]);
  });
});
