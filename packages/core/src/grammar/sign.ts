import { foldToAscii } from "./characters.js";
import { closingIndex } from "./expression.js";

/** The text on the two sides of a number, without its sign. */
export interface Signed {
  /** What stands before the number. */
  readonly before: string;
  /** What stands after it. */
  readonly after: string;
  /** True for a minus sign, and for accountants' parentheses. */
  readonly negative: boolean;
}

const LONGEST_CURRENCY = 60;

/**
 * Takes one sign out of the text around a number, if it holds one. A sign stands first, next to the number or before
 * a currency, which `isMoney` recognises. Parentheses enclose everything, the number alone, or it and its currency.
 */
export function readSign(before: string, after: string, isMoney: (text: string) => boolean): Signed | undefined {
  const isBare = (text: string): boolean => text.trim() === "" || isMoney(text.trim());
  for (let index = before.length - 1; index >= 0; index--) {
    if (before.length - index > LONGEST_CURRENCY) index = 0;
    const sign = foldToAscii(before.charAt(index));
    if (!"+-(".includes(sign)) continue;
    const [outside, inside] = [before.slice(0, index), before.slice(index + 1)];
    if (outside !== "" && !isBare(inside)) continue;
    // The space keeps "R-$5" from becoming reais.
    const unsigned = outside && inside ? `${outside} ${inside}`.replace(/ +/g, " ") : outside + inside;
    if (sign !== "(") return { before: unsigned, after, negative: sign === "-" };

    const closing = closingIndex(after.replaceAll("（", "(").replaceAll("）", ")"));
    const [enclosed, rest] = [after.slice(0, closing), after.slice(closing + 1)];
    if (closing >= 0 && (outside + rest === "" || isBare(enclosed))) {
      return { before: unsigned, after: enclosed.trimEnd() + rest, negative: true };
    }
  }
  return undefined;
}
