// Where CLDR writes two units alike, the formatter needs another text for one. The parser keeps CLDR's, to find it ambiguous.

import { Quantity } from "@qty/core";
import { convertToRatio, isCompatible, listUnits, unitSymbol } from "@qty/units";
import type { LocaleData } from "../src/locale/data.js";
import { type Forms, listPatterns, selectForm } from "../src/locale/inflection.js";
import { formsOf, type UnitDisplay } from "../src/locale/locale.js";
import { fill, nounOf, toPhrase, withSecond } from "../src/locale/phrase.js";
import { unitOfSymbol } from "../src/locale/unit-symbols.js";

const WIDER = { narrow: ["short", "long"], short: ["long"], long: [] } as const;
const UNITS = listUnits().filter((id) => !id.includes("-per-"));
const SPANS = /^(?:second|minute|hour|day|week|month|quarter|year|decade|century|night)$/;

function isSameSize(a: string, b: string): boolean {
  const ratio = isCompatible(a, b) ? convertToRatio(Quantity.of(1, a), b) : undefined;
  return ratio !== undefined && ratio.numerator === ratio.denominator;
}

function nounsOf(forms: Forms | undefined): string[] {
  return listPatterns(forms ?? {}).map((pattern) => nounOf(toPhrase(pattern)));
}

function perPattern(data: LocaleData, width: UnitDisplay, noun: string): string {
  return fill(withSecond(formsOf(data, "per", width)?.other ?? "{0}/{1}", noun), "{0}");
}

function divisorOf(data: LocaleData, id: string, width: UnitDisplay): string {
  const form = selectForm(formsOf(data, id, width) ?? {}, { plural: "one", case: data.derivations.perCase });
  return nounOf(toPhrase(form ?? `{0} ${id}`));
}

/** The units that give way even where they stand alone, those that they give way to, and their last resort. */
const RIVALS: readonly (readonly [id: string, others: readonly string[], name: string])[] = [
  ["tonne", UNITS.filter((id) => SPANS.test(id) || id === "byte"), "tonne"],
  ["ton", ["tonne"], "short ton"],
];

/** A unit that is written as its rival is takes a longer name, as the Norwegian tonne does beside the hour. */
function clearerNames(data: LocaleData, width: UnitDisplay): [string, Forms][] {
  return RIVALS.flatMap(([id, others, name]): [string, Forms][] => {
    const taken = others.flatMap((other) => nounsOf(formsOf(data, other, width)));
    const isClear = (forms: Forms | undefined): boolean => !nounsOf(forms).some((noun) => taken.includes(noun));
    if (isClear(formsOf(data, id, width))) return [];
    const wider = WIDER[width].map((other) => formsOf(data, id, other)).find(isClear);
    return [[id, { ...(wider ?? { other: `{0} ${name}` }), per: undefined }]];
  });
}

/** Of the units that share a text below the line, the one whose symbol it is keeps it; or else the hour, or any but a span. */
function clearerDivisors(data: LocaleData, width: UnitDisplay, settled: readonly string[]): [string, Forms][] {
  // A reader tells neither "/m." nor "/M" from the metre's "/m".
  const squeezed = (pattern: string): string => pattern.replace(/\s|\.$/g, "").replace(/\/M$/, "/m");
  const byText = new Map<string, string[]>();
  for (const id of UNITS.filter((unit) => !settled.includes(unit))) {
    const text = squeezed(formsOf(data, id, width)?.per ?? perPattern(data, width, divisorOf(data, id, width)));
    byText.set(text, [...(byText.get(text) ?? []), id]);
  }
  return [...byText].flatMap(([text, ids]) => {
    if (ids.every((id) => id === ids[0] || isSameSize(id, ids[0] as string))) return [];
    const keeper =
      ids.find((id) => unitOfSymbol(text.replace("{0}/", "")) === id) ??
      ids.find((id) => id === "hour") ??
      ids.find((id) => !SPANS.test(id));
    return ids
      .filter((id) => id !== keeper)
      .map((id): [string, Forms] => {
        const nouns = [...WIDER[width].map((wider) => divisorOf(data, id, wider)), unitSymbol(id), id];
        const patterns = nouns.map((noun) => perPattern(data, width, noun));
        return [id, { per: patterns.find((pattern) => !byText.get(squeezed(pattern))?.some((other) => other !== id)) }];
      });
  });
}

/** The symbols `Btu` and `therm` are the International Table's, so CLDR's units of other sizes cannot go by them. */
function clearerHeat(data: LocaleData, width: UnitDisplay): [string, Forms][] {
  const isSymbol = (noun: string): boolean => unitOfSymbol(noun.toLowerCase().replace(/\.$/, "")) !== undefined;
  return Object.entries({ "british-thermal-unit": "Btu-th", "therm-us": "US therm" }).flatMap(([id, name]) =>
    nounsOf(formsOf(data, id, width)).some(isSymbol) ? [[id, { other: `{0} ${name}` }] as [string, Forms]] : [],
  );
}

/** By width and identifier. Forms with patterns replace CLDR's, and others only its `per`. */
export function clearerForms(data: LocaleData): LocaleData["clearer"] {
  return Object.fromEntries(
    (["long", "short", "narrow"] as const).flatMap((width) => {
      const whole = [...clearerNames(data, width), ...clearerHeat(data, width)];
      const divisors = clearerDivisors(
        data,
        width,
        whole.map(([id]) => id),
      );
      return [...whole, ...divisors].map(([id, forms]) => [`${width} ${id}`, forms]);
    }),
  );
}
