import { type Quantity, QuantityError } from "@qty/core";
import { createTokenizer, doubtNumeral, readSign, type Tokenizer } from "@qty/core/grammar";
import { quote } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { agreedCode, isCurrency } from "./currency.js";
import { type DecimalMark, readNumber, separatorsFor } from "./separators.js";

/** A typed quantity, taken apart. */
export interface Layout {
  /** The number, with its sign. */
  readonly value: Quantity<"1">;
  /** A currency before the number, or "". */
  readonly currency: string;
  /** What follows the number, with any space that leads it. */
  readonly rest: string;
}

const tokenizer: () => Tokenizer = lazy(() =>
  createTokenizer({ separators: separatorsFor(undefined), trailingMark: true }),
);

/** Finds the sign, currency and number in trimmed text. Only money goes before its number. */
export function readLayout(text: string, mark: DecimalMark | undefined, defaultUnit: string): Layout {
  const [first] = tokenizer()(text, 1);
  if (!first) throw invalid(text, "does not start with a number");
  const lead = text.slice(0, first.start);
  const numeral = (/[\p{L}\p{Sc}]/u.test(lead) && first.beforeSlash) || first;
  const trail = text.slice(numeral.end);
  const { before, after, negative } = readSign(lead, trail, isCurrency) ?? {
    before: lead,
    after: trail,
    negative: false,
  };

  const currency = readCurrency(text, before.trim());
  const value = readNumber(numeral, mark);
  if (/^\s*(?:[A-Z]{3}|\p{Sc})?\s?\p{Dash}$/u.test(after)) throw invalid(text, "has its minus sign after the number");
  // `120/80` is as much a blood pressure when `mmHg` is only the default.
  const doubt = doubtNumeral(numeral, { before, after: after || (currency ? "" : ` ${defaultUnit}`), negative });
  if (doubt) throw new QuantityError("AMBIGUOUS", `${quote(text)} ${doubt}`);

  const [, second = "", rate = ""] = (currency && /^\s*([^\s/]+)(\s*\/.*)?$/s.exec(after)) || [];
  const code = agreedCode(currency, second);
  return { value: negative ? value.neg() : value, currency: code ?? currency, rest: code ? rate : after };
}

function readCurrency(text: string, written: string): string {
  // A full-width sign or code is the same currency.
  const currency = written.replace(/[！-～]/g, (char) => char.normalize("NFKC"));
  if (currency === "" || isCurrency(currency)) return currency;
  const [first = "", second = "", third] = currency.split(/\s+/);
  const code = third === undefined ? agreedCode(first, second) : undefined;
  if (code) return code;
  if (/[.,]$/.test(currency) && isCurrency(currency.slice(0, -1))) {
    throw new QuantityError("AMBIGUOUS", `${quote(text)} has a mark that may end its currency or start its number`);
  }
  const unsigned = currency.replace(/[+(\p{Dash}]/gu, "").trim();
  if (unsigned !== "" && !isCurrency(unsigned)) throw invalid(text, "does not start with a number");
  const isUnclosed = currency.includes("(") && !text.includes(")");
  throw invalid(text, isUnclosed ? "does not close the parenthesis after its number" : "has more than one sign");
}

function invalid(text: string, cause: string): QuantityError {
  return new QuantityError("INVALID_NUMBER", `${quote(text)} ${cause}`);
}
