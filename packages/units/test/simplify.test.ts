import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { simplify } from "../src/index.js";

it("cancels units of one kind", () => {
  expect(shown(simplify(Q("3690 Wh").mul(Q("0.25 EUR/kWh"))))).toEqual("0.9225 EUR");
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
