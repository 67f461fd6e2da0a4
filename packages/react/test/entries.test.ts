import { Quantity } from "@qty/core";
import { tryDecode } from "@qty/format";
import { QuantityField, QuantityParser } from "@qty/intl";
import de from "@qty/intl/locales/de";
import en from "@qty/intl/locales/en";
import { codeOf } from "@qty/tooling/expectations";
import * as z from "@qty/zod";
import fc from "fast-check";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, it } from "vitest";
import { Entries } from "../src/entries.js";
import { QuantityInput, useQuantityField } from "../src/index.js";
import { markUnreadable } from "../src/value.js";

const typedText = fc
  .array(fc.constantFrom(..."0123456789.,,. -/()$€:", "kg", " lb", "E", "EUR", " und ", "\u200d"), { maxLength: 8 })
  .map((parts) => parts.join(""));

it("marks unreadable text so that no reader takes it for an amount or a blank", () => {
  const schemas = [{}, { unit: "kg" }, { unit: "EUR", decimalMark: "," }, { parse: new QuantityParser(de).parse }].map(
    (options) => z.quantity(options).optional(),
  );
  fc.assert(
    fc.property(typedText, (text) => {
      const marked = markUnreadable(text);
      expect([...schemas, z.coerce.number()].filter((schema) => schema.safeParse(marked).success)).toEqual([]);
      expect([tryDecode(marked).ok, Quantity.tryParse(marked).ok]).toEqual([false, false]);
    }),
  );
});

it("gives a schema the very value that the field reads, or has it refuse", () => {
  const [entries, field] = [new Entries(de, { unit: "kg" }), new QuantityField(de, { unit: "kg" })];
  const schema = z.quantity({ unit: "kg" }).optional();
  fc.assert(
    fc.property(typedText, (text) => {
      const [read, checked] = [field.tryParse(text), schema.safeParse(entries.type(text, "kg").value)];
      expect([checked.success, checked.data]).toEqual([read.ok || text.trim() === "", read.value]);
    }),
  );
});

it.each([
  [["1", "%"], "%", "5", "5 %"],
  [["1", "%"], "1", "5", "5"],
  [["1", "%"], "1", "5%", "5 %"],
  [["CAD", "USD"], "CAD", "$7", "7 CAD"],
  [["CAD", "USD"], "CAD", "US$7", "7 USD"],
  [["kg", "lb"], "kg", "7 lb", "7 lb"],
  [["°C", "°F"], "°C", "20°", "20 °C"],
  [["kg", "lb", "L"], "lb", "8 oz", "0.5 lb"],
  [["kg", "lb", "L"], "lb", "500 mL", "0.5 L"],
])("among %j with %s chosen, reads %j as %s", (unit, chosen, text, value) => {
  expect(new Entries(en, { unit }).type(text, chosen).value).toBe(value);
});

it("writes typed text into markup as text", () => {
  const markup = renderToString(createElement(QuantityInput, { locale: en, name: "n", value: '"><script>' }));
  expect(markup).not.toContain("<script");
  expect(markup).toContain('value="&quot;&gt;&lt;script&gt;"');
});

it.each([
  [{ locale: en, units: "kg" }, "INVALID_OPTION"],
  [{ locale: en, decimalMark: "," }, "INVALID_OPTION"],
  [{ locale: "en" }, "UNKNOWN_LOCALE"],
  [{}, "UNKNOWN_LOCALE"],
])("refuses bad options (%#)", (options, code) => {
  const Field = () => useQuantityField(options).value;
  expect(codeOf(() => renderToString(createElement(Field)))).toBe(code);
});
