// Two names with no operator between them may be a product, a rate that has lost its slash, or a unit and a remark.
import { isCompatible } from "@qty/units";
import { factorsOf } from "../names/catalogue.js";
import { splitsAt } from "../text.js";
import type { Term } from "./term.js";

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

const TIME = "second|minute|hour|day|week|month|year";
const LENGTH = "meter|foot|inch|mile";

/** The pairs of symbols that trades do write side by side, without their prefixes. Not "24 V AC", nor "60 km h". */
const USUAL_PAIRS = new RegExp(
  `^(?:(?:watt|ampere|volt-ampere|byte|bit|newton|pascal|joule|lumen|lux|horsepower) (?:${TIME})` +
    `|(?:newton|pound-force|kilogram-force|tonne|ohm|pound|acre) (?:${LENGTH})` +
    "|(?:foot|inch) pound(?:-force)?|volt ampere)$",
);
/** Below the line nearly anything may be followed by a time, an area or a temperature: `Btu/h ft² °F`. */
const USUAL_DIVISORS = new RegExp(` (?:${TIME}|${LENGTH}|kelvin|celsius|fahrenheit|steradian)$`);

/** Spelled out, any two units may multiply, but these are everyday nouns too: "a 2 pound bar", "8 ounce cups". */
const NOUNS =
  /\b(?:bar|rod|chain|stone|cup|drop|pinch|part|point|dot|item|barrel|slug|knot|gray|mole|night|grain|quarter|sun|fun|ken|degree|teaspoon|tablespoon|percent|pint|quart|gallon|jigger|bushel|ounce|liter|speed)\b/;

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

/** Whether the names on the two sides of a cut, read as `term`, are meant as a product. */
export function isProduct({ parts }: Term, { head, tail, hasOwnJoiner }: Cut, below: boolean): boolean {
  const [[first, firstPower] = ["1", 1], [second, power] = ["1", 1]] = parts;
  if (power < 0) return true;
  if (firstPower === power && isCompatible(first, second)) return false;
  if (hasOwnJoiner) return true;
  const stems = [first, second].map((unit) => factorsOf(unit).map((factor) => factor.unit));
  if (stems.some((stem) => stem.length === 0)) return false;
  const pair = stems.map((stem) => stem.join("-")).join(" ");
  const isMoment = first === "kilogram" && pair === "gram meter";
  if (isMoment || USUAL_PAIRS.test(pair) || (below && USUAL_DIVISORS.test(pair))) return true;
  const isSpelledOut = [head, tail].every((name) => /^[\p{L}\p{M}]{4}/u.test(name));
  return isSpelledOut && !NOUNS.test(pair) && !new RegExp(`^(?:${LENGTH}|gram|pound) (?:${TIME})$`).test(pair);
}
