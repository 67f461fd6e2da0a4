import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { foldToAscii } from "./fold.js";
import { readLeadingNumber } from "./read-number.js";
import type { DecimalMark } from "./separators.js";
import { isParenthesised } from "./unit-style.js";

/** A typed quantity, taken apart. */
export interface Layout {
  /** The number, with its sign. */
  readonly value: Quantity<"1">;
  /** A currency before the number, or "". */
  readonly currency: string;
  /** What follows the number, with any space that leads it. */
  readonly rest: string;
}

/** Only money goes before its number: a symbol (`$`, `R$`), a code, or a common abbreviation. Other words are refused. */
const CURRENCY = /[A-Z]{0,3}\p{Sc}|[A-Z]{3}|(?:kr|Fr|Rs)\.?|Rp|RM|R|zł|Kč/u;
const PREFIX = new RegExp(`^([+-]?) ?(${CURRENCY.source})? *([+(-]?) ?`, "u");

/** Finds the sign, currency and number in trimmed text. Accountants' parentheses mean a negative amount. */
export function readLayout(text: string, mark: DecimalMark | undefined): Layout {
  const bracketed = isParenthesised(text);
  const original = bracketed ? text.slice(1, -1).trim() : text;
  const folded = foldToAscii(original);
  const [prefix = "", outerSign = "", currency = "", innerSign = ""] = PREFIX.exec(folded) ?? [];
  const sign = (bracketed ? "-" : "") + outerSign + innerSign;
  // After a currency a slash starts a rate: `$2/100 g` holds no fraction.
  const digits = folded.slice(prefix.length);
  const number = readLeadingNumber(currency ? digits.replace(/\/.*/s, "") : digits, mark);
  if (!number) throw new QuantityError("INVALID_NUMBER", `${quote(text)} does not start with a number`);
  if (sign.length > 1) throw new QuantityError("INVALID_NUMBER", `${quote(text)} has more than one sign`);

  let end = prefix.length + number.length;
  // A dash may stand for no cents: `12,-`.
  if (/[.,]/.test(folded.charAt(end - 1))) end += /^-*/.exec(folded.slice(end))?.[0].length ?? 0;
  if (sign === "(" && folded[end++] !== ")") {
    throw new QuantityError("INVALID_NUMBER", `${quote(text)} does not close the parenthesis after its number`);
  }
  if (/^\s*(?:[A-Z]{3}|\p{Sc})?\s?-$/u.test(folded.slice(end))) {
    throw new QuantityError("INVALID_NUMBER", `${quote(text)} has its minus sign after the number`);
  }
  if (/^\d+\/\d+ ?mm ?Hg$/i.test(folded)) {
    throw new QuantityError("AMBIGUOUS", `${quote(text)} is a blood pressure's two numbers, not a fraction`);
  }
  return {
    value: sign === "-" || sign === "(" ? number.value.neg() : number.value,
    currency,
    rest: original.slice(end),
  };
}
