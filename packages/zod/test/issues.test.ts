import { codeOf } from "@qty/tooling/expectations";
import { afterEach, describe, expect, it } from "vitest";
import { FLAVOURS, issuesOf } from "./flavours.js";

describe.each(FLAVOURS)("%s", (_, z) => {
  const kg = z.quantity({ unit: "kg" });
  const codesOf = (schema, input) => issuesOf(schema, input).map(({ code }) => code);
  const never = z.refine((value) => !value);
  afterEach(() => z.config(z.locales.en()));

  it("goes on after a failed check, with the quantity", () => {
    const refined = kg.max(3).check(z.refine((weight) => weight.isNegative()));
    expect(codesOf(refined.maxDecimals(0), "5.5")).toEqual(["too_big", "custom", "not_multiple_of"]);
    const form = z.object({ w: kg.max(3) }).check(z.refine(({ w }) => w.isNegative()));
    expect(codesOf(form, { w: "5" })).toEqual(["too_big", "custom"]);
  });

  it("checks what an earlier overwrite has made of the value", () => {
    const whole = kg.check(z.overwrite((weight) => weight.round(0)));
    expect(issuesOf(whole.positive(), "0.4")).toMatchObject([{ message: "Must be more than 0 kg" }]);
    expect(issuesOf(whole.positive().optional(), "0.4", { error: () => "call" })).toMatchObject([{ message: "call" }]);
    expect(`${whole.maxDecimals(0).max(2).parse("1.6")}`).toBe("2 kg");
    expect(z.safeEncode(whole.positive(), kg.parse("0.4")).error.issues).toHaveLength(1);
  });

  it("stops where there is no quantity in the unit, or where a check says to", () => {
    expect(["heavy", "5 L", ""].flatMap((text) => codesOf(kg.check(never), text))).not.toContain("custom");
    expect(codesOf(z.quantity().min("1 kg").check(never), "5 L")).toEqual(["invalid_value"]);
    expect(codesOf(kg.max(3, { abort: true }).maxDecimals(0).check(never), "5.5")).toEqual(["too_big"]);
    expect(codeOf(() => kg.max(3, { abort: "yes" }))).toBe("INVALID_OPTION");
  });

  it("keeps a check's message inside a union", () => {
    const union = z.union([kg.max(3), z.literal(""), z.quantity({ unit: "L" })]);
    expect(issuesOf(union, "5 kg")).toMatchObject([{ code: "too_big", message: "Must be at most 3 kg" }]);
  });

  it("speaks the configured locale, with exact bounds and their units", () => {
    const schema = kg.max("0.10000000000000000001").multipleOf("0.5");
    const messages = (text) => issuesOf(schema, text).map(({ message }) => message);
    z.config(z.locales.de());
    expect(["0.7", "", "heavy", "5 L"].flatMap(messages)).toEqual([
      expect.stringMatching(/^Zu groß.*<=0.10000000000000000001 kg/),
      expect.stringMatching(/Vielfaches von 0.5 kg/),
      expect.stringMatching(/^Ungültige Eingabe: erwartet/),
      "Ungültige Eingabe",
      'Ungültige Eingabe: erwartet "kg"',
    ]);
    expect(issuesOf(kg.positive("Own"), "0")[0].message).toBe("Own");
    z.config(z.locales.en());
    expect(messages("")).toEqual(["This field is required"]);
  });

  it("leaves no issue in English in any of zod's other locales", () => {
    const schema = kg.gt(1).lt(0).multipleOf(2).maxDecimals(0);
    const messages = () =>
      ["0.5", "", "x", "1,234", "5 L"].flatMap((text) => issuesOf(schema, text)).map((i) => i.message);
    const english = messages();
    for (const [name, locale] of Object.entries(z.locales).filter(([name]) => name !== "en")) {
      z.config(locale());
      expect(
        messages().filter((message) => english.includes(message)),
        name,
      ).toEqual([]);
    }
  });
});
