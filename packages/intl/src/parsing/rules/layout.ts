// Where a number and a unit may stand. Each can be fine alone, and the two together still be no amount.
import { doubtNumeral, type Numeral, type Signed, splitCount } from "@qty/core/grammar";
import { currencyIn } from "../../locale/currencies.js";
import type { Doubt } from "../doubt.js";
import type { Rank } from "../rank.js";

/** A number, the untrimmed text around it without its sign, and the unit that the number is in. */
export interface TypedAmount extends Signed {
  readonly numeral: Numeral;
  readonly unit: string;
}

/** 100, 1000 and so on. */
export const ROUND_COUNT = /^100+$/;

/** Words that start with digits: "1000s", "1990s", "5pm", "21st" and "3D". Eleven stone is "11st". */
const WORD_WITH_DIGITS = /^(?:\d[,. ]?\d{2,}0s|\d\d?pm|(?:\d*[02-9])?1st|[23]D)$/;

export function doubtLayout(typed: TypedAmount, rank: Rank): Doubt | undefined {
  const cause = doubtNumeral(typed.numeral, typed) ?? doubtLeadingUnit(typed, rank) ?? doubtSlash(typed);
  return cause ? { cause, settledBy: "nothing" } : doubtTouchingUnit(typed);
}

/** Whether some plain decimals in the place of this text's number would be in doubt, and others not. */
export function dependsOnNumber(text: string): boolean {
  return /\d(?:s|pm|st|D|ft[23])(?!\p{L})/u.test(text);
}

/** Latin letters may touch the front of a number if they are money, or a whole name of more than one capital. */
function doubtLeadingUnit({ before, unit }: TypedAmount, rank: Rank): string | undefined {
  const isName = !rank.includes("composed") && !/^[A-Z]$/.test(before);
  const isSure = isName || !/\p{Script=Latin}$/u.test(before) || currencyIn(unit);
  return isSure ? undefined : "looks like a code, as A4 does; write the unit after the number";
}

/** A number after a slash is a count if it is round and follows a decimal, as in "6.7/100 km". "1.5/2 cups" has none. */
function doubtSlash({ numeral, before, after }: TypedAmount): string | undefined {
  const [, one, divisor = ""] = /^ ?(1 ?)?\/ ?(.*)/.exec(after) ?? [];
  const [count] = splitCount(divisor);
  if (before !== "" || count === "") return undefined;
  const isRate = !one && ROUND_COUNT.test(count.replace(/\D/g, "")) && /\D/.test(numeral.digits);
  return isRate ? undefined : "has a slash between two numbers that are no fraction; write a decimal, or per";
}

/** A unit may touch the end of its number, unless the two spell something else. */
function doubtTouchingUnit({ numeral, after, unit }: TypedAmount): Doubt | undefined {
  const doubt = (cause: string): Doubt => ({ cause, settledBy: currencyIn(unit) ? "nothing" : "kind" });
  // A laboratory writes thousands of cells per microlitre as "K/uL".
  if ((currencyIn(unit) ? /^K|\/ ?\d*K$/ : /^[KB](?:$|[ /])|^ K\/\p{L}L$/u).test(after))
    return doubt("may be thousands or billions; write the number in full, or a space before the unit");
  if (WORD_WITH_DIGITS.test(numeral.text + after)) return doubt("may be no amount; write a space before the unit");
  return /^[3-7]ft[23]$/.test(numeral.text + after) ? doubt("may be feet and inches; write in, or ft²") : undefined;
}
