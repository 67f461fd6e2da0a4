// When two numbers with a slash between them are a fraction. Otherwise they are a pair: a tyre's `205/55`, a range of
// `20/25 °C`, or prawns at `16/20` to the pound.
import { greatestCommonDivisor } from "@qty/internal/common-divisor";
import { REGIONS } from "../../generated/records.js";
import type { Doubt } from "../doubt.js";
import { describeFirstFactor } from "../names/catalogue.js";
import type { Lexicon } from "../names/lexicon.js";
import { ROUND_COUNT, type TypedAmount } from "./layout.js";

/** What cooks, builders and clocks divide, also beyond one: `3/2 cups`. */
const MEASURED = /^(?:length|area|volume|mass|duration|year-duration)$/;
/** What else is taken in parts: `3/4 hp`, `3/8 %`. Of any other kind people take just one part: `1/2 °C`. */
const DIVIDED = /^(?:power|electric-current|energy|force|pressure|speed|angle|portion|substance-amount)$/;

/** The denominators at which people do not reduce a fraction, beside quarters: tyre tread is `4/32 in`. */
const UNREDUCED: Readonly<Record<string, readonly number[]>> = { inch: [8, 16, 32, 64], mile: [8, 10], cup: [8] };
/** Above this, two even numbers are more likely a size: `30/32 in`. */
const MAX_UNREDUCED = 20;

const PAIR: Doubt = { cause: "may be two values, and not a fraction; write a decimal", settledBy: "nothing" };
const RATE: Doubt = { cause: "may be a fraction or a rate; write a decimal, or per", settledBy: "kind" };
const DECIMAL: Doubt = { cause: "has a slash that may mark decimals; write a decimal mark", settledBy: "nothing" };
const CODE: Doubt = {
  cause: "has a word in capitals, which is a currency; write it in lower case",
  settledBy: "nothing",
};

export function doubtFraction({ numeral, unit, after }: TypedAmount, { language }: Lexicon): Doubt | undefined {
  if (!numeral.fraction) return undefined;
  if (REGIONS.codesThatAreWords.includes(unit)) return CODE;
  // A whole number before it, or a sign such as ½ or the fraction slash, leaves no other reading.
  if (!numeral.beforeSlash || numeral.text.includes("⁄")) return undefined;
  if (language.slashMarksDecimals) return DECIMAL;
  const [above, below] = numeral.fraction.map(Number) as [number, number];
  if (unit === "1" || below === 0) return undefined;
  if (ROUND_COUNT.test(`${below}`) && above < below) {
    if (unit === "inch" || unit === "second") return undefined;
    // "5/100 km" may be five per 100 km. In a field, "20/100" is as likely a score.
    return after.trim() !== "" && describeFirstFactor(unit)?.factors[0]?.prefix !== "milli" ? RATE : PAIR;
  }
  return isMeasuredSo(above, below, unit) ? undefined : PAIR;
}

function isMeasuredSo(above: number, below: number, unit: string): boolean {
  if (above === 1 && below <= 10) return true;
  if (above > 1000 || below > 10_000) return false;
  // Money and the app's own units have no description, and are divided as a cup is.
  const { kind = "volume", id = "", systems = [], factors = [] } = describeFirstFactor(unit) ?? {};
  const isReduced = greatestCommonDivisor(BigInt(above), BigInt(below)) === 1n;
  // Whoever counts in millimetres or milligrams has left fine fractions behind. `5/10 mg` is a tablet of two drugs.
  const isSmallMetric = /^(?:centi|milli|micro|nano)$/.test(factors[0]?.prefix ?? "");
  if (isSmallMetric || !MEASURED.test(kind))
    return (MEASURED.test(kind) || DIVIDED.test(kind)) && isReduced && above < below && below <= 10;

  // Boards are sold by the quarter inch, up to `16/4 in`.
  if (!isReduced && above >= below) return id === "inch" && below === 4 && above <= 16;
  if (!isReduced) return below === 4 || (above <= MAX_UNREDUCED && !!UNREDUCED[id]?.includes(below));
  if (above > below) return below <= 4 ? above < 4 * below : id === "inch" && above < 2 * below && 16 % below === 0;
  const isHalvedFurther = [32, 64, 128].includes(below) && !systems.includes("metric");
  return above === 1 || below <= 10 || below === 12 || below === 16 || isHalvedFurther;
}
