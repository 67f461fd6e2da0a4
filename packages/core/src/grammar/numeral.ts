import { QuantityError } from "../error.js";
import { Quantity } from "../quantity.js";
import { quote } from "../toolkit/quote.js";
import type { Numeral } from "./tokenizer.js";

/** One way to punctuate a number. */
export interface Separators {
  /** The decimal mark. */
  readonly decimal: string;
  /** The characters that may group the whole digits, one kind in a number. Any space is `" "`, any apostrophe `"'"`. */
  readonly groups: string;
  /** The size of the last group. */
  readonly lastGroup: number;
  /** The sizes that the groups before it may have, the usual one first: 3 for thousands, and 2 for lakhs. */
  readonly otherGroups: readonly number[];
}

/** Arabic's separators have one meaning each, whatever the point and the comma mean. */
const [ARABIC_DECIMAL, ARABIC_GROUP] = ["٫", "٬"];

/**
 * The value of a numeral, or undefined if `separators` do not allow it. A fraction is divided as `div` divides. Throws
 * for a fraction that no separators would make right, and for a number past the limits.
 */
export function readNumeral(numeral: Numeral, separators: Separators): Quantity<"1"> | undefined {
  if (numeral.fraction) return readFraction(numeral, numeral.fraction);
  const [whole = "", decimals = "", extra] = numeral.digits
    .replace(ARABIC_DECIMAL, separators.decimal)
    .split(separators.decimal);
  if (extra !== undefined || /\D/.test(decimals) || !isWellGrouped(whole, separators)) return undefined;
  return Quantity.of(`${whole.replace(/\D/g, "")}.${decimals}E${numeral.exponent}`);
}

function isWellGrouped(whole: string, { groups, lastGroup, otherGroups }: Separators): boolean {
  const separator = /\D/.exec(whole)?.[0];
  if (separator === undefined) return true;
  const [first = "", ...rest] = whole.split(separator);
  const fits = (size: number): boolean =>
    first.length <= size &&
    rest.every((group, index) => /^\d+$/.test(group) && group.length === (index < rest.length - 1 ? size : lastGroup));
  return (groups + ARABIC_GROUP).includes(separator) && /^[1-9]/.test(first) && otherGroups.some(fits);
}

function readFraction({ text, digits }: Numeral, [above, below]: readonly [string, string]): Quantity<"1"> {
  const [numerator, denominator] = [Quantity.of(above), Quantity.of(below)];
  if (numerator.gte(denominator) && !denominator.isZero()) {
    if (digits) throw new QuantityError("AMBIGUOUS", `${quote(text)} is two numbers, as its fraction is not below one`);
    // Copying from a page turns 1½ into 11⁄2, with the fraction slash.
    if (above.length > below.length && text.includes("⁄")) {
      throw new QuantityError("AMBIGUOUS", `${quote(text)} may have lost the space after its whole number`);
    }
  }
  return (digits ? denominator.mul(digits).add(numerator) : numerator).div(denominator);
}
