// UCUM's syntax, which knows nothing of what a symbol means.

import { QuantityError } from "@qty/core";
import { MAX_FACTORS, MAX_UNIT_LENGTH, quote } from "@qty/core/toolkit";
import { bigPowerOfTen } from "@qty/internal/powers-of-ten";

/** One factor of a code, with the power that its exponent and the divisions around it give it. */
export type Term =
  | { readonly kind: "symbol" | "annotation"; readonly text: string; readonly power: number }
  | { readonly kind: "number"; readonly value: bigint; readonly power: 1 | -1 };

/** `@qty/units` reads a power of ten with up to two digits. */
const LARGEST_POWER_OF_TEN = 99;

// A symbol runs to the next operator, parenthesis or brace, except that anything may stand in its square brackets.
const WORD = /(?:[^./(){}[\]]|\[[^[\]]*\])+/y;
const ANNOTATION = /\{[^{}]*\}/y;

/** The terms of a code, in their order. `.` and `/` bind alike and from the left, so `a/b.c` is (a/b)·c. */
export function parseCode(code: string): Term[] {
  if (code.length > MAX_UNIT_LENGTH) throw outOfRange(code, `is longer than ${MAX_UNIT_LENGTH} characters`);
  const foreign = /[^!-~]/u.exec(code)?.[0];
  if (foreign !== undefined) throw invalid(code, `has ${quote(foreign)}, and may only have ASCII with no spaces`);

  const terms: Term[] = [];
  let index = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const text = pattern.exec(code)?.[0];
    index += text?.length ?? 0;
    return text;
  };
  const expected = (what: string): QuantityError =>
    invalid(
      code,
      index < code.length ? `has ${quote(code.slice(index))} where ${what} belongs` : `ends where ${what} belongs`,
    );

  const readComponent = (sign: 1 | -1): void => {
    const start = index;
    if (take(/\(/y)) {
      readProduct(sign);
      if (!take(/\)/y)) throw expected('")"');
    } else {
      const word = take(WORD);
      if (word !== undefined) terms.push(termOf(code, word, sign));
    }
    // The grammar annotates only a symbol, but codes in real use also annotate a number or a parenthesis.
    const annotation = take(ANNOTATION);
    if (annotation !== undefined) terms.push({ kind: "annotation", text: annotation, power: sign });
    if (index === start) throw expected("a unit");
  };
  const readProduct = (sign: 1 | -1, first: string = "."): void => {
    for (let operator: string | undefined = first; operator; operator = take(/[./]/y)) {
      readComponent(operator === "." ? sign : sign === 1 ? -1 : 1);
    }
  };

  readProduct(1, take(/\//y));
  if (index < code.length) throw expected('"." or "/"');
  return terms;
}

function termOf(code: string, word: string, sign: 1 | -1): Term {
  if (/^\d+$/.test(word)) {
    if (BigInt(word) === 0n) throw invalid(code, "has a factor of zero");
    return { kind: "number", value: BigInt(word), power: sign };
  }
  let end = word.length;
  while (/\d/.test(word.charAt(end - 1))) end--;
  if (end < word.length && /[+-]/.test(word.charAt(end - 1))) end--;
  const [text, exponent] = [word.slice(0, end), end < word.length ? Number(word.slice(end)) : 1];
  if (/^\d*$/.test(text) || /[+-]/.test(text.replace(/\[.*?\]/g, "")))
    throw invalid(code, `has an exponent that is not on a unit, or has no digits, in ${quote(word)}`);

  const isTen = text === "10*" || text === "10^";
  const limit = isTen ? LARGEST_POWER_OF_TEN : MAX_FACTORS;
  if (Math.abs(exponent) > limit) throw outOfRange(code, `has an exponent beyond ${limit}`);
  if (!isTen) return { kind: "symbol", text, power: exponent * sign };
  return { kind: "number", value: bigPowerOfTen(Math.abs(exponent)), power: exponent * sign < 0 ? -1 : 1 };
}

function invalid(code: string, cause: string): QuantityError {
  return new QuantityError("INVALID_UNIT", `The UCUM code ${quote(code)} ${cause}`);
}

function outOfRange(code: string, cause: string): QuantityError {
  return new QuantityError("OUT_OF_RANGE", `The UCUM code ${quote(code)} ${cause}`);
}
