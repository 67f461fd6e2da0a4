// When two names with no operator between them are a product. They may as well be a rate that has lost its slash
// (`60 km h`), or a unit and a remark (`24 V-AC`, `2 pound bar`).

import { isCompatible } from "@qty/units";
import type { Doubt } from "../doubt.js";
import { describeFirstFactor, factorsOf } from "../names/catalogue.js";
import { splitsAt } from "../text.js";
import type { Part, Term } from "../units/term.js";

/** A text cut in two between names. */
export interface Cut {
  readonly head: string;
  readonly tail: string;
  /** Whether the formatter itself joins products so, as English does with a hyphen. */
  readonly hasOwnJoiner: boolean;
}

const LOOSE_JOINERS = [" ", ".", "-"];
const MAX_WORDS = 8;
/** Belarusian joins names with nothing, so every place in a text is a cut to try. */
const MAX_RUN_TOGETHER = 40;

const TIME = "second|hour|day|week|month|year";
const LENGTH = "meter|foot|inch|mile";
const HEAT = "kelvin|celsius|fahrenheit";

/** The products that trades write with a space, a dot or a hyphen. Prefixes and powers are left out. */
const TRADE_PRODUCTS = new RegExp(
  `^(?:(?:watt|ampere|volt-ampere|byte|bit|newton|pascal|joule|lumen|lux|horsepower) (?:${TIME})` +
    `|(?:newton|pound-force|kilogram-force|tonne|ohm|pound|acre) (?:${LENGTH})` +
    "|(?:foot|inch) pound(?:-force)?|volt ampere)$",
);
/** Those that need the hyphen, as "5 K m" may be 5,000 metres and "5 kW min" a minimum. */
const HYPHENATED = new RegExp(
  `^(?:(?:volt|part|${HEAT}) (?:${TIME})|(?:watt|ampere|byte) minute` +
    `|(?:ton|gray|ampere|hectare|hertz) (?:${LENGTH})|liter atmosphere)$`,
);
/** Below the line anything may be followed by a time, a length or a temperature: `Btu/h ft² °F`. */
const TRADE_DIVISORS = new RegExp(` (?:minute|${TIME}|${LENGTH}|${HEAT}|steradian)$`);

/** Each way to cut a text at the language's own joiner, a space, a dot or a hyphen, or after a power as in `m²K`. */
export function cutsBetweenNames(text: string, joiners: readonly string[]): Cut[] {
  if (text.split(/[ .-]+/).length > MAX_WORDS) return [];
  const usable = joiners.filter((joiner) => joiner !== "" || text.length <= MAX_RUN_TOGETHER);
  const cuts = [...new Set([...usable, ...LOOSE_JOINERS])].flatMap((joiner) =>
    splitsAt(text, joiner)
      .filter(([head, tail]) => joiner === "." || head + joiner + tail === text)
      .map(([head, tail]) => ({ head, tail, hasOwnJoiner: /[^ .]/.test(joiner) && joiners.includes(joiner) })),
  );
  for (const { index } of text.matchAll(/(?<=\p{L}[²³23])\p{L}/gu)) {
    cuts.push({ head: text.slice(0, index), tail: text.slice(index), hasOwnJoiner: false });
  }
  // A group beside a name is a remark on it, as in "12 oz (340 g)", and a number there is no factor.
  return cuts.filter(({ head, tail }) => [head, tail].every((name) => /^[^(\p{N}]/u.test(name)));
}

/** Where a product stands in its unit. Mass times length is a torque in `5 kg m`, and just that in `5 kg m/s²`. */
export type Place = "alone" | "above" | "below";

/** Whether the names on the two sides of `cut`, which were read as `term`, are meant as a product. */
export function isProduct({ parts }: Term, cut: Cut, text: string, place: Place): boolean {
  const [first, second] = parts;
  if (!first || !second) return false;
  if (second.power < 0) return true;
  if (first.power === second.power && isCompatible(first.unit, second.unit)) return false;
  const stems = [first, second].map(({ unit }) => factorsOf(unit).map((factor) => factor.unit));
  const pair = stems.map((stem) => stem.join("-") || "?").join(" ");
  if (TRADE_PRODUCTS.test(pair) || (place === "below" && TRADE_DIVISORS.test(pair))) return true;

  const joiner = text.charAt(cut.head.length);
  const words = [cut.head, cut.tail].filter((name) => /^[\p{L}\p{M}]{4}/u.test(name)).length;
  const isPart = place !== "alone" || parts.length > 2;
  if (/^(?:gram|ounce) (?:meter|inch|foot)$/.test(pair) && /[ .-]/.test(joiner)) {
    // `kg-cm` and `oz-in` are torques, whose kilogram or ounce is a force. `kg m/s²` and `kg m²` do hold a mass.
    const isSquared = second.power * (factorsOf(second.unit)[0]?.power ?? 1) === 2;
    if (!isSquared) return first.unit === "kilogram" && second.unit === "meter" && (isPart || words === 2);
    return first.unit === "kilogram" || joiner === "-";
  }
  // French "kilomètres-heure" is a speed that has lost its "per".
  if (/^(?:meter|mile|foot) (?:second|minute|hour)$/.test(pair) && !isPart && first.power === 1) return false;
  // The formatter joins words with a hyphen, but no symbols.
  const isUsual = isPart || words > 0 || first.isApps || second.isApps || HYPHENATED.test(pair);
  if (cut.hasOwnJoiner) return joiner !== "-" || isUsual;
  // The names of the SI are no everyday nouns, as "bar" and "cups" are. But "grams day" is a rate.
  const isSi = ({ unit }: Part): boolean => !!describeFirstFactor(unit)?.systems.includes("si");
  const isTime = new RegExp(` (?:minute|${TIME})$`).test(pair);
  return words === 2 && isSi(first) && (isTime ? !/^(?:meter|gram) /.test(pair) : isSi(second));
}

/** The kinds that people count by, as in "per 100 km". */
const COUNTED = /^(?:length|area|volume|mass|duration|year-duration|portion|substance-amount)$/;

/** A number after a slash is a count if a side is of such a kind, or is money. `230V/50Hz` is two ratings. */
export function doubtCount({ parts }: Term): Doubt | undefined {
  const count = parts.findIndex(({ unit }) => /^\d+$/.test(unit));
  const kinds =
    count > 0 ? [parts[0], parts[count + 1]].map((part) => describeFirstFactor(part?.unit ?? "")?.kind) : [];
  const isRate = kinds.every((kind) => kind === "energy") || kinds.some((kind) => !kind || COUNTED.test(kind));
  return isRate ? undefined : { cause: "may be two ratings, and not a rate; write per", settledBy: "nothing" };
}
