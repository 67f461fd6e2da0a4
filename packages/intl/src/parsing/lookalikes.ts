// Texts in which the number and the unit are each fine, and the two together look like something else.
import { doubtNumeral, type Numeral, type Signed, splitCount } from "@qty/core/grammar";
import { memoize } from "@qty/core/toolkit";
import { isCompatible } from "@qty/units";
import { currencyIn } from "../locale/currencies.js";
import { type Doubt, type Match, RANK } from "./match.js";

/** A number, the untrimmed text around it without its sign, and the unit that was found there. */
export interface Candidate extends Signed, Match {
  readonly numeral: Numeral;
}

interface Lookalike extends Doubt {
  readonly fits: (candidate: Candidate) => boolean;
}

/** The counts that people do divide by: 100, 1000 and so on. */
export const ROUND_COUNT = /^100+$/;

/** A plural, a decade, a time of day and an ordinal: "1000s", "1990s", "5pm", "21st". Eleven stone is "11st". */
const NO_AMOUNT = /^(?:\d[,. ]?\d{2,}0s|\d\d?pm|(?:\d*[02-9])?1st|[23]D)$/;

const LOOKALIKES: readonly Lookalike[] = [
  {
    fits: ({ after, unit }) => /^[KB](?:$|[ /])|^ K\/\p{L}L$/u.test(after) && !currencyIn(unit),
    cause: "may be thousands or billions; write the number in full, or a space before the unit",
    settles: true,
  },
  {
    fits: ({ after, unit }) => !!currencyIn(unit) && /^K|\/ ?\d*K$/.test(after),
    cause: "may have K for a thousand; write the number in full",
    settles: false,
  },
  {
    fits: ({ numeral, after }) => NO_AMOUNT.test(numeral.text + after),
    cause: "may be no amount at all; write a space before the unit",
    settles: true,
  },
  {
    fits: ({ numeral, after }) => /^[3-7]ft[23]$/.test(numeral.text + after),
    cause: "may be feet and inches; write in, or ft²",
    settles: true,
  },
  {
    fits: ({ before, unit, rank }) =>
      (rank >= RANK.composed ? /\p{Script=Latin}$/u : /^[A-Z]$/).test(before) && !currencyIn(unit),
    cause: "looks like a code, as A4 does; write the unit after the number",
    settles: false,
  },
  { fits: isPair, cause: "is two values, not a fraction", settles: false },
  {
    fits: ({ unit }) => /^\w*volt-per-\d+-\w*(?:ampere|hertz)$|^\w*byte-per-\d+-\w*byte$/.test(unit),
    cause: "is two ratings, not a rate",
    settles: false,
  },
  {
    fits: ({ numeral, unit }) => unit === "CUP" && !!numeral.fraction,
    cause: "has CUP, which is the Cuban peso; write cup",
    settles: false,
  },
  {
    fits: ({ numeral: { text, fraction }, unit }) =>
      !text.includes(" ") && ROUND_COUNT.test(fraction?.[1] ?? "") && !/^(?:1|inch|second)$/.test(unit),
    cause: "may be a fraction or a rate; write a decimal, or per",
    settles: true,
  },
  {
    fits: isSlashBetweenNumbers,
    cause: "has a slash between two numbers that are no fraction; write a decimal, or per",
    settles: false,
  },
];

export function doubtLookalike(candidate: Candidate): Doubt | undefined {
  const cause = doubtNumeral(candidate.numeral, candidate);
  return cause ? { cause, settles: false } : LOOKALIKES.find(({ fits }) => fits(candidate));
}

/** Whether a doubt may fall on some plain decimals in the place of this text's number, and not on others. */
export function dependsOnNumber(text: string): boolean {
  return /\d(?:s|pm|st|D|ft[23])(?!\p{L})/u.test(text);
}

/** The kinds that come in pairs of ratings, and those that do only when the first is above nine. */
const RATED = ["Hz", "V", "B", "B/s"];
const RATED_WHEN_LARGE = ["Pa", "A", "W"];

const pairedKindOf: (unit: string) => string = memoize(
  (unit) => [...RATED, ...RATED_WHEN_LARGE, "s"].find((kind) => isCompatible(unit, kind)) ?? "",
);

/**
 * Blood pressure, a rating plate's "110/220 V", a tablet's "875/125 mg", a choice of "8/16 GB", and "8/8 h" for every
 * eight hours. In such units only the simplest fractions are meant as fractions.
 */
function isPair({ numeral: { beforeSlash, fraction }, unit }: Candidate): boolean {
  if (!beforeSlash || !fraction) return false;
  const [above, below] = fraction.map(Number) as [number, number];
  if (above < below && below <= 8) return false;
  const kind = pairedKindOf(unit);
  if (above === below) return kind !== "";
  return /^(?:milli|micro)gram$/.test(unit) || RATED.includes(kind) || (above > 9 && RATED_WHEN_LARGE.includes(kind));
}

/** "1 / 2 cup", "1.5/2 cups" and "1/1,000 in". A decimal before a round count is a rate: "6.7/100 km". */
function isSlashBetweenNumbers({ numeral, before, after }: Candidate): boolean {
  const [, one, divisor = ""] = /^ ?(1 ?)?\/ ?(.*)/.exec(after) ?? [];
  const [count] = splitCount(divisor);
  if (before !== "" || count === "") return false;
  return !!one || !ROUND_COUNT.test(count.replace(/\D/g, "")) || /^\d+$/.test(numeral.digits);
}
