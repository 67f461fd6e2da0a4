import { Q } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { defineUnits } from "../src/index.js";

const lab = defineUnits({
  carton: "10 pallets",
  IU: { prefixes: ["μ", "m", "k"], aliases: ["iu"] },
  barg: { equals: "1 bar", offset: "1.01325", prefixes: ["m"] },
  "°Ré": { equals: "1.25 K", offset: 273.15 },
  step: { equals: "2 K", offset: "-10 °C" },
  fever: { equals: "1 °C", offset: "37" },
  pallet: { equals: "40 crate", aliases: ["pallets"] },
  block: { equals: "512 B", prefixes: ["Ki"] },
});

it.each([
  ["2 IU/L", "2 mIU/mL"],
  ["1 kiu", "1000000000 uIU"],
  ["1 carton", "400 crate"],
  ["2 Kiblock", "1 MiB"],
  ["2 barg", "3.01325 bar"],
  ["2 barg", "301325 N/m²"],
  ["500 mbarg", "0.5 barg"],
  ["1 atm", "0 barg"],
  ["2 barg/min", "2 bar/min"],
  ["1 barg*h/min", "60 bar"],
  ["80 °Ré", "212 °F"],
  ["5 step", "0 °C"],
  ["2 fever", "39 °C"],
  ["1 K*h/min", "60 °C"],
])("%s converts to %s", (given, expected) => expect(String(lab.convert(Q(given), Q(expected).unit))).toBe(expected));

it("applies an offset towards a pressure that is written as a compound", () => {
  // One atmosphere is 14.6959 psi and 760.000 mmHg.
  expect(String(lab.convert(Q("0 barg"), "psi", { decimals: 4 }))).toBe("14.6959 psi");
  expect(String(lab.convert(Q("760 mmHg"), "barg", { decimals: 4 }))).toBe("0.0000 barg");
});

it("adds across an offset only when told that it is a change", () => {
  expect(codeOf(() => lab.add(Q("2 barg"), Q("1 bar")))).toBe("AMBIGUOUS");
  expect(String(lab.add(Q("2 barg"), Q("1 bar"), { difference: true }))).toBe("3 barg");
});

it("describes and lists an alias under its unit's name", () => {
  expect(["pallets", "miu", "uIU"].map((unit) => lab.describeUnit(unit).id)).toEqual(["pallet", "mIU", "μIU"]);
  expect(lab.listUnits({ compatibleWith: "IU" })).toEqual(["IU", "kIU", "mIU", "μIU"]);
  expect(lab.isCompatible("MIU", "IU")).toBe(false);
});

it("lets a name's own definition win over an alias, and drops the aliases of one that is replaced", () => {
  expect(String(lab.define({ pallets: "1 crate" }).convert(Q("1 carton"), "crate"))).toBe("10 crate");
  expect(lab.define({ IU: "1 mg" }).isCompatible("iu", "IU")).toBe(false);
});

it("still takes a quantity as its clone or as value and unit", () => {
  const units = defineUnits({ a: structuredClone(Q("2 m")), b: { value: "3", unit: "a" } });
  expect(String(units.convert(Q("1 b"), "m"))).toBe("6 m");
});

it("takes __proto__ as a name and as an alias", () => {
  const units = defineUnits({ constructor: { equals: "2 m", aliases: ["__proto__"] } });
  expect(String(units.convert(Q("1 __proto__"), "m"))).toBe("2 m");
});

it.each([
  [{ a: { equal: "1 m" } }, "INVALID_OPTION"],
  [{ a: { prefixes: ["kilo"] } }, "INVALID_OPTION"],
  [{ a: { prefixes: "k" } }, "INVALID_OPTION"],
  [{ a: { offset: "1" } }, "INVALID_OPTION"],
  [{ a: { equals: "1 bar", offset: "1 kg" } }, "UNIT_MISMATCH"],
  [{ a: { equals: "1 bar", offset: "one" } }, "INVALID_NUMBER"],
  [{ a: { equals: "0 m" } }, "INVALID_NUMBER"],
  [{ a: { aliases: ["b/c"] } }, "INVALID_UNIT"],
  [{ a: { aliases: [1] } }, "INVALID_UNIT"],
  [{ a: { aliases: ["c"] }, b: { aliases: ["c"] } }, "INVALID_UNIT"],
  [{ a: { equals: "1 kb", aliases: ["c"] }, b: { equals: "1 c", prefixes: ["k"] } }, "INVALID_UNIT"],
])("refuses %j", (definitions, code) => expect(codeOf(() => defineUnits(definitions))).toBe(code));
