// CLDR names the kilowatt-hour and leaves its kin to be composed, which gives "Watt⋅Stunden". Their names follow from it.

import type { LocaleData, Widths } from "../src/locale/data.js";
import { type Forms, patternEntries, selectForm } from "../src/locale/inflection.js";
import { ownForms, type UnitDisplay } from "../src/locale/locale.js";
import { nounOf, toPhrase } from "../src/locale/phrase.js";
import { unitOfSymbol } from "../src/locale/unit-symbols.js";

type Entries = Record<string, Widths>;

/** Gives a noun for another, or undefined where the language does not show how. */
type Rename = (noun: string) => string | undefined;

/** A locale's words in one width. */
interface Words {
  readonly kilo: string;
  readonly watt: string;
  readonly ampere: string;
  readonly hour: string;
  /** The word for "per", or else the slash. */
  readonly per: string;
}

/** It is empty unless every pattern can be renamed. */
function renameForms(forms: Forms, rename: Rename): Forms {
  const renamed = patternEntries(forms).map(([key, pattern]) => {
    const noun = nounOf(toPhrase(pattern));
    const other = pattern.includes(noun) ? rename(noun) : undefined;
    const isCapital = /^\p{Lu}\p{Ll}{3}/u.test(noun);
    return [key, other && pattern.replace(noun, isCapital ? other.charAt(0).toUpperCase() + other.slice(1) : other)];
  });
  return renamed.every(([, pattern]) => pattern) ? { ...Object.fromEntries(renamed), gender: forms.gender } : {};
}

function startsWith(text: string, start: string): boolean {
  return start !== "" && text.toLowerCase().startsWith(start.toLowerCase());
}

/** A name such as "kilowatts per hour" is a slip that must not spread. */
function withoutKilo(noun: string, { kilo, watt, per }: Words): string | undefined {
  if (noun === "kWh") return "Wh";
  const rest = noun.slice(kilo.length).trim();
  const isRate = noun.includes("/") || noun.includes(`${per} `);
  return startsWith(noun, kilo) && startsWith(rest, watt.charAt(0)) && !isRate && !unitOfSymbol(rest)
    ? rest
    : undefined;
}

/** What joins the watt to the hour must be no more than a plural, a vowel or a dash. Norwegian drops a "t" there. */
function withAmpere(noun: string, { watt, ampere, hour }: Words): string | undefined {
  if (noun === "Wh") return "Ah";
  const lower = noun.toLowerCase();
  const at = lower.indexOf(hour.toLowerCase().slice(0, /[가-힣\p{sc=Han}]/u.test(hour) ? 1 : 2), watt.length - 1);
  const joint = noun.slice(watt.length, Math.max(at, 0));
  const isAlike = watt.length > 2 || ampere.length <= watt.length || !/[a-z]/i.test(watt);
  return startsWith(noun, watt) && at > 0 && /^(?:o|s[ -]|\P{L}*)$/u.test(joint) && isAlike
    ? ampere + joint + noun.slice(at)
    : undefined;
}

function inEachWidth(derive: (width: UnitDisplay) => Forms): Widths {
  const [short = {}, ...others] = (["short", "long", "narrow"] as const).map(derive);
  const [long = 0, narrow = 0] = others.map((forms) => (JSON.stringify(forms) === JSON.stringify(short) ? 0 : forms));
  return [short, long, narrow];
}

/** A locale's entries with the watt-hour and the ampere-hour, in each width whose kilowatt-hour shows how. */
export function withMultiples(entries: Entries): Entries {
  const formsIn = (id: string, width: UnitDisplay): Forms => ownForms({ entries } as LocaleData, id, width) ?? {};
  const wordsIn = (width: UnitDisplay): Words => {
    const word = (id: string): string => nounOf(toPhrase(selectForm(formsIn(id, width), { plural: "one" }) ?? ""));
    const per = (formsIn("per", "long").other ?? "/").replace(/\{[01]\}/g, "").trim();
    return { kilo: word("kilo"), watt: word("watt"), ampere: word("ampere"), hour: word("hour"), per };
  };
  const wattHour = (width: UnitDisplay): Forms =>
    renameForms(formsIn("kilowatt-hour", width), (noun) => withoutKilo(noun, wordsIn(width)));
  const ampereHour = (width: UnitDisplay): Forms =>
    renameForms(wattHour(width), (noun) => withAmpere(noun, wordsIn(width)));
  return { ...entries, "watt-hour": inEachWidth(wattHour), "ampere-hour": inEachWidth(ampereHour) };
}
