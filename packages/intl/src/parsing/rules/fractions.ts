// When two numbers with a slash between them are a fraction. Otherwise they are a pair: a tyre's `205/55`, a range of
// `20/25 °C`, or prawns at `16/20` to the pound.

import { greatestCommonDivisor } from "@qty/internal/common-divisor";
import { REGIONS } from "../../generated/records.js";
import { dataOf, formsOf } from "../../locale/locale.js";
import type { Doubt } from "../doubt.js";
import { describeFirstFactor } from "../names/catalogue.js";
import type { Lexicon } from "../names/lexicon.js";
import { normalize } from "../text.js";
import { ROUND_COUNT, type TypedAmount } from "./layout.js";

/** What cooks, builders and clocks divide, also beyond one: `3/2 cups`. */
const MEASURED = /^(?:length|area|volume|mass|duration|year-duration)$/;
/** What else is taken in parts: `3/4 hp`, `3/8 %`. Of any other kind people take just one part: `1/2 °C`. */
const DIVIDED = /^(?:power|electric-current|energy|force|pressure|speed|angle|portion|substance-amount)$/;

/** The denominators at which people do not reduce a fraction, beside quarters: tyre tread is `4/32 in`. */
const UNREDUCED: Readonly<Record<string, string>> = {
  inch: "8 16 32 64",
  cup: "8",
  mile: "8 10",
  acre: "10",
  liter: "10",
  second: "10",
};
/** Above this, two even numbers are more likely a size: `30/32 in`. */
const MAX_UNREDUCED = 20;

const PAIR: Doubt = { cause: "may be two values, and not a fraction; write one number", settledBy: "nothing" };
const RATE: Doubt = { cause: "may be a fraction or a rate; write a decimal, or per", settledBy: "kind" };
const DECIMAL: Doubt = { cause: "has a slash that may mark decimals; write a decimal mark", settledBy: "nothing" };
const CODE: Doubt = {
  cause: "has a word in capitals, which is a currency; write it in lower case",
  settledBy: "nothing",
};

export function doubtFraction(
  { numeral, unit, before, after }: TypedAmount,
  { language, locale }: Lexicon,
): Doubt | undefined {
  if (!numeral.fraction) return undefined;
  if (REGIONS.codesThatAreWords.includes(unit)) return CODE;
  // A whole number before it, or a sign such as ½ or the fraction slash, leaves no other reading.
  if (!numeral.beforeSlash || numeral.text.includes("⁄")) return undefined;
  if (language.slashMarksDecimals) return DECIMAL;
  const [above, below] = numeral.fraction.map(Number) as [number, number];
  if (unit === "1" || below === 0) return undefined;
  if (ROUND_COUNT.test(`${below}`) && above < below) {
    // "5/100 km" may be five per 100 km. Alone in a field, "20/100" is as likely a score.
    const doubt = after.trim() === "" || /^(?:milli|micro)gram/.test(unit) ? PAIR : RATE;
    return /^(?:inch|second)$/.test(describeFirstFactor(unit)?.id ?? "") ? undefined : doubt;
  }
  // "2/3 day" is a part of one, but "2/3 days" is two or three, and "5/6 ans" a child's size.
  const isSpan = above > 1 && before + after !== "" && /^(?:minute|day|week|month|year)$/.test(unit);
  if (isSpan && !normalize(formsOf(dataOf(locale), unit, "long")?.one ?? "").endsWith(`} ${after.trim()}`)) return PAIR;
  return isMeasuredSo(above, below, unit) ? undefined : PAIR;
}

function isMeasuredSo(above: number, below: number, unit: string): boolean {
  // Money and the app's own units have no description, and are divided as a cup is.
  const { kind = "volume", id = "", systems = [], factors = [] } = describeFirstFactor(unit) ?? {};
  // Whoever counts in millimetres has left most fractions behind. `1/20 mg` and `5/10 mg` are tablets of two drugs.
  const isSmallMetric = /^(?:centi|milli|micro|nano)$/.test(factors[0]?.prefix ?? "");
  const isDivided = MEASURED.test(kind) || DIVIDED.test(kind);
  if (above === 1) return below <= 10 || (isDivided && !(isSmallMetric && kind === "mass"));
  if (!isDivided || above > 128 || below > 128) return false;

  const isReduced = greatestCommonDivisor(BigInt(above), BigInt(below)) === 1n;
  const isPlainMeasure = MEASURED.test(kind) && !isSmallMetric;
  if (above >= below) {
    // Boards are sold by the quarter inch. Otherwise `11/4` is 1 1/4 that has lost its space.
    const isBoard = id === "inch" && below === 4 && above <= 16 && above % 2 === 0;
    return isBoard || (isPlainMeasure && isReduced && above < 10 && [2, 3, 4, 8].includes(below));
  }
  if (!isReduced)
    return isPlainMeasure && above <= MAX_UNREDUCED && `4 ${UNREDUCED[id]}`.split(" ").includes(`${below}`);
  const fine = isSmallMetric ? [] : [12, 16, ...(systems.includes("metric") ? [] : [32, 64, 128])];
  return [3, 4, 5, 6, 8, 10, ...fine].includes(below);
}
