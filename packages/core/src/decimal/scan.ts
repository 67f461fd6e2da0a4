import { QuantityError } from "../error.js";
import { beyondLimit, MAX_DIGITS, MAX_TEXT_LENGTH } from "../limits.js";
import { quote } from "../toolkit/quote.js";
import { type Integer, isSafe, negate } from "./integer.js";
import { type DecimalValue, tooManyDigits } from "./value.js";

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** A number that starts a text, and the index after it. */
export interface ScannedDecimal extends DecimalValue {
  readonly end: number;
}

/** Checks that `text` is a string within the limit, and trims it. */
export function checkText(text: string): string {
  if (typeof text !== "string") throw invalidNumber(text);
  if (text.length > MAX_TEXT_LENGTH) throw beyondLimit(quote(text), MAX_TEXT_LENGTH, "characters");
  // Most text starts with a digit or sign and ends in visible ASCII, and testing for that is cheaper than trimming.
  return isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1)) ? text : text.trim();
}

function isVisibleAscii(code: number): boolean {
  return code > SPACE && code < 127;
}

export function invalidNumber(input: unknown): QuantityError {
  return new QuantityError("INVALID_NUMBER", `Expected a number such as -1.50 or 2E3, not ${quote(input)}`);
}

/** Reads the number that starts `text`: a sign, digits with at most one point, and an exponent. */
export function scanDecimal(text: string): ScannedDecimal {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  let digits = 0;
  let point = -1;
  let end = start;
  for (; end < text.length; end++) {
    const digit = text.charCodeAt(end) - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === POINT - ZERO && point < 0) point = end;
    else break;
  }
  if (end === (point < 0 ? start : start + 1)) throw invalidNumber(text);

  const size = isSafe(digits) ? digits : readLongDigits(text.slice(start, end));
  let exponent = point < 0 ? 0 : point + 1 - end;
  if (end < text.length && text.charCodeAt(end) !== SPACE) {
    const suffix = /^e[+-]?\d+/i.exec(text.slice(end))?.[0] ?? "";
    exponent += Number(suffix.slice(1));
    end += suffix.length;
  }
  return { significand: first === MINUS ? negate(size) : size, exponent, end };
}

function readLongDigits(text: string): Integer {
  const digits = text.replace(".", "");
  if (digits.length > MAX_DIGITS && digits.length - digits.search(/[1-9]/) > MAX_DIGITS) throw tooManyDigits();
  return BigInt(digits);
}

/** Reads text that is one number and nothing else. */
export function parseDecimal(input: string): DecimalValue {
  const text = checkText(input);
  const value = scanDecimal(text);
  if (value.end < text.length) throw invalidNumber(input);
  return value;
}
