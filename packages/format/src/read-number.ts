import { d, type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { type DecimalMark, resolveSeparators } from "./separators.js";
import { readPower } from "./unit-style.js";

/** A number at the start of a text, and how many characters it takes. */
export interface LeadingNumber {
  readonly value: Quantity<"1">;
  readonly length: number;
}

const FRACTION = /^(?:(\d+)[ -])?(\d+)\/(\d+)(?![\d/]|[.,]\d)/;
const FRACTION_SIGN = /^(?:(\d+)[ -]?)?([¼-¾⅐-⅞])/;
/** A space joins digits only before a group of three in the whole part. What the separators mean is settled later. */
const DIGITS = /^(?=[.,]?\d)(?:\d+(?: \d{3}(?!\d))*)?(?:[\d.,]|'(?=\d{3}))*/;
const EXPONENT = /^(?:e([+-]?\d+)| ?[×x*·⋅] ?10(\^[+-]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+))/i;

/** Reads the unsigned decimal or fraction that starts a folded text, by rewriting it for core's parser. */
export function readLeadingNumber(text: string, mark: DecimalMark | undefined): LeadingNumber | undefined {
  const fraction = FRACTION.exec(text) ?? FRACTION_SIGN.exec(text);
  if (fraction) return { value: readFraction(fraction), length: fraction[0].length };

  const digits = DIGITS.exec(text)?.[0];
  if (digits === undefined) return undefined;
  const [suffix = "", afterE, afterTen] = EXPONENT.exec(text.slice(digits.length)) ?? [];
  const value = d(`${resolveSeparators(digits, mark)}E${readPower(afterE ?? afterTen ?? "0")}`);
  return { value, length: digits.length + suffix.length };
}

function readFraction([text, whole, ...parts]: RegExpExecArray): Quantity<"1"> {
  // Unicode decomposes ¾ into 3, a fraction slash and 4.
  const [above, below] = parts.join("⁄").normalize("NFKD").split("⁄") as [string, string];
  const [numerator, denominator] = [d(above), d(below)];
  if (whole === undefined) return numerator.div(denominator);
  if (numerator.gte(denominator) && !denominator.isZero()) {
    throw new QuantityError("AMBIGUOUS", `${quote(text)} is two numbers, as its fraction is not below one`);
  }
  return denominator.mul(whole).add(numerator).div(denominator);
}
