// What JSON Schema and OpenAPI documents say of a quantity.
import { Quantity } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import { convertFor } from "./conversion.js";
import { listUnits, Problem } from "./problems.js";
import { read } from "./read.js";
import { meetsRules, type Spec, writeReading } from "./spec.js";

/** The fields are getters, as few schemas are ever turned into a document. */
export function metadataOf(spec: Spec): { readonly description: string; readonly examples: string[] } {
  return {
    get description(): string {
      const { units } = spec.settings;
      const subject = units.length > 0 ? `A quantity in ${listUnits(units)}` : "A number and its unit";
      const examples = examplesOf(spec).map((text) => `such as "${text}"`);
      return [subject, ...spec.rules.map(({ demand }) => demand), ...examples].join(", ");
    },
    get examples(): string[] {
      return examplesOf(spec);
    },
  };
}

/** One text that the schema accepts, if a search around its bounds finds any. */
function examplesOf(spec: Spec): string[] {
  const candidates = attempt(() => candidatesFor(spec));
  for (const candidate of candidates.ok ? candidates.value : []) {
    const reading = read(candidate, spec.settings);
    if (reading instanceof Problem || !meetsRules(spec, reading)) continue;
    const text = writeReading(spec, reading);
    if (typeof text === "string") return [text];
  }
  return [];
}

function candidatesFor({ settings, rules }: Spec): Quantity[] {
  const marksOf = (quantity: Quantity): Quantity[] => rules.flatMap((rule) => rule.marks(quantity));
  const [unit = marksOf(Quantity.of(1)).find((mark) => mark.unit !== "1")?.unit ?? "kg"] = settings.units;
  const usual = Quantity.of(12, unit);
  const marks = marksOf(usual).flatMap((mark) => convertFor(mark, unit, settings) ?? []);
  const between = marks.flatMap((low) => marks.map((high) => low.add(high).div(2)));
  const beyond = marks.flatMap((mark) => [mark.add(usual), mark.sub(usual)]);
  return [usual, ...between, ...beyond].flatMap((quantity) => [quantity, ...marksOf(quantity)]);
}
