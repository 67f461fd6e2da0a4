import { expect, it } from "vitest";
import { checkLanguageRecord } from "../generate/records.js";

it("takes a record whose lines are well formed", () => {
  const record = { names: { Kilo: ["kilogram"] }, alsoMeans: { st: ["(pieces)"] }, rangeTo: ["bis"] };
  expect(checkLanguageRecord("de.json", record)).toBe(record);
});

it.each([
  [{ name: {} }, /"name", which is not one of/],
  [{ names: { Gramm: ["gram"], Kilo: ["kg"] } }, /\{"Kilo":\["kg"\]\} in "names"/],
  [{ names: { Kilo: "kilogram" } }, /Kilo/],
  [{ names: { "Kilo ": ["kilogram"] } }, /Kilo /],
  [{ alsoMeans: { st: ["pieces"] } }, /pieces/],
  [{ rangeTo: ["bis|zu"] }, /rangeTo/],
])("names the mistake in %j", (record, mistake) => {
  expect(() => checkLanguageRecord("de.json", record)).toThrow(mistake);
});
