import { readSupplemental, required } from "@qty/tooling/cldr";
import type { Derivations, Widths } from "../src/locale/data.js";

type Rules = Record<string, { _value0?: string; _value1?: string } | string | string[] | undefined>;

const { grammaticalData } = readSupplemental<{ grammaticalData: Record<string, Rules> }>("grammaticalFeatures");

export function derivationsOf(language: string): Derivations {
  const rules = { ...grammaticalData.und, ...grammaticalData[language] };
  const component = (feature: string, structure: string, side: "_value0" | "_value1"): string => {
    const rule = rules[`deriveComponent-feature-${feature}-structure-${structure}`] as Record<string, string>;
    return required(rule[side], `${feature} of ${structure}`);
  };
  return {
    perCase: component("case", "per", "_value1"),
    timesPlural: component("plural", "times", "_value0"),
    timesCase: component("case", "times", "_value0"),
    firstGivesGender: rules["deriveCompound-feature-gender-structure-times"] === "0",
  };
}

/** Every case or gender that CLDR lists for any language. */
export function allValues(feature: "grammaticalCase" | "grammaticalGender"): string[] {
  return [...new Set(Object.values(grammaticalData).flatMap((rules) => (rules[feature] ?? []) as string[]))].sort();
}

/** The cases and genders that a locale's unit names have. */
export function featuresOf(entries: Record<string, Widths>): { cases: string[]; genders: string[] } {
  const forms = Object.values(entries).map(([short, long]) => long || short);
  const words = new Set(["nominative", ...forms.flatMap(Object.keys).flatMap((key) => key.split(" "))]);
  return {
    cases: allValues("grammaticalCase").filter((name) => words.has(name)),
    genders: allValues("grammaticalGender").filter((name) => forms.some(({ gender }) => gender === name)),
  };
}
