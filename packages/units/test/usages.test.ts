import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { defineUnits, localize, measurementSystem, preferredUnits } from "../src/index.js";
import { engineering } from "../src/packs/index.js";

it.each([
  // Glucose weighs 180.16 g a mole.
  ["100 mg/dL", { region: "GB", usage: "blood-glucose" }, "5.6 millimole-per-liter"],
  ["1 g/L", { region: "US", usage: "blood_glucose" }, "100 milligram-ofglucose-per-deciliter"],
  ["300 Nm", { usage: "engine" }, "300 Nm"],
  ["300 N*m", {}, "300 N*m"],
  ["300 ft*lbf", { usage: "vehicle" }, "300 ft*lbf"],
  ["50 in*lbf", {}, "50 in*lbf"],
  ["5 kVA", {}, "5 kVA"],
  ["5000 A*V", {}, "5 kilowatt"],
  ["11 kWh/m³", { region: "US" }, "11 kWh/m³"],
  ["3.6 MJ", { usage: "engine" }, "1 kilowatt-hour"],
  ["2000000 m²", { usage: "land-agriculture" }, "200 hectare"],
  ["1.8 m", { region: "DE", usage: "person_height" }, "180 centimeter"],
  ["1609.344 m", { locale: "en-GB-u-rg-abzzzz" }, "1 mile"],
  ["1609.344 m", { locale: "en-GB-u-rg-dezzzz" }, "1.6 kilometer"],
])("localizes %s with %j", (given, options, expected) => {
  expect(shown(localize(Q(given), { ...options, round: true }))).toEqual([expected]);
});

it.each(["32 psig", "100 in-lb", "3 kip-ft"])("leaves the gauge pressure or torque %s alone", (text) => {
  expect(shown(defineUnits(engineering).localize(Q(text), { region: "US", usage: "engine" }))).toEqual([text]);
});

it("prefers the units that it localizes to", () => {
  expect(preferredUnits(Q("100 mg/dL"), { region: "GB", usage: "blood-glucose" })).toEqual(["millimole-per-liter"]);
});

it("ignores an override that names no region", () => {
  expect(measurementSystem({ locale: "en-US-u-rg-999zzzz" })).toBe("ussystem");
});

it.each(["agriculture", "land-", "", null])("refuses the usage %j", (usage) => {
  expect(codeOf(() => localize(Q("1 ha"), { usage }))).toBe("INVALID_OPTION");
});
