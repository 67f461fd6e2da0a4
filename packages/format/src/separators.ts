import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";

/** The character between the whole and the decimal digits. */
export type DecimalMark = "." | ",";

/** Thousands, or the Indian lakhs and crores, with one kind of separator throughout. */
const GROUPED = /^[1-9](?:\d{0,2}([^\d])\d{3}(?:\1\d{3})*|\d?([.,])(?:\d\d\2)+\d{3})$/;

/** `digits` in core's form if `mark` is its decimal mark, or undefined if its separators do not allow that. */
function readWith(digits: string, mark: DecimalMark): string | undefined {
  const [whole = "", decimals = "", extra] = digits.split(mark);
  if (extra !== undefined || /\D/.test(decimals) || (/\D/.test(whole) && !GROUPED.test(whole))) return undefined;
  return whole.replace(/\D/g, "") + (decimals && `.${decimals}`);
}

/** Removes the group separators from `digits`, and makes the decimal mark a point. */
export function resolveSeparators(digits: string, mark: DecimalMark | undefined): string {
  const withPoint = mark === "," ? undefined : readWith(digits, ".");
  // Core's own form always reads as itself, or stored text would be ambiguous.
  if (withPoint !== undefined && !digits.includes(",")) return withPoint;
  const withComma = mark === "." ? undefined : readWith(digits, ",");
  if (withPoint !== undefined && withComma !== undefined) {
    const message = `${quote(digits)} could be ${withPoint} or ${withComma}; set decimalMark`;
    throw new QuantityError("AMBIGUOUS", message, [withPoint, withComma]);
  }
  const reading = withPoint ?? withComma;
  if (reading !== undefined) return reading;
  const setting = mark ? ` when the decimal mark is "${mark}"` : "";
  throw new QuantityError("INVALID_NUMBER", `${quote(digits)} has a misplaced separator${setting}`);
}
