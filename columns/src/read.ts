import { Quantity, QuantityError, type Scalar } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { cell } from "./column.js";
import { FLOAT_DIGITS, isBelowPowerOfTen, scaleOf, survivesFloat } from "./digits.js";
import { fitsFloat, removeFloatNoise } from "./float.js";
import type { Layout } from "./options.js";

export function readColumns(layout: Layout, row: object): Quantity | null {
  const { valueColumn, unitColumn, exponentColumn } = layout;
  const value = cell(row, valueColumn);
  if (value === null) return null;
  const amount = readAmount(layout, value, unitColumn ? cell(row, unitColumn) : layout.unit);
  return withPrecision(layout, amount, exponentColumn ? cell(row, exponentColumn) : null);
}

/** The amount in a value column, which by itself has no precision. */
export function readAmount({ unitColumn, digits }: Layout, value: unknown, unit: unknown): Quantity {
  if (unit === null || unit === "") {
    throw new QuantityError(
      "INVALID_UNIT",
      `The row is half filled: there is a value, but no unit in ${quote(unitColumn)}`,
    );
  }
  const stored = Quantity.tryOf(value as Scalar, unit as string);
  if (!stored.ok) throw notFinite(value) ?? stored.error;
  const scale = scaleOf(digits);
  const amount =
    scale !== undefined && stored.value.exponent < -scale ? removeFloatNoise(stored.value, scale) : stored.value;
  if (typeof value !== "number" || (scale === 0 && Number.isSafeInteger(value))) return amount;
  // A total may outgrow its column. Then a float has no room for the last decimals, even if it looks short.
  const hasOutgrown = survivesFloat(digits) && !isBelowPowerOfTen(amount, FLOAT_DIGITS - (scale as number));
  if (fitsFloat(amount) && !hasOutgrown) return amount;
  throw cameAsFloat(value);
}

/** For a number that may not be what the column holds. */
export function cameAsFloat(value: number): QuantityError {
  const message = `The value came as the JavaScript number ${value}, which may have lost digits; select the column as text`;
  return new QuantityError("PRECISION_LOSS", message);
}

/** The amount at the precision that its row records. A null exponent is a row from before that column was added. */
export function withPrecision({ digits }: Layout, amount: Quantity, exponent: unknown): Quantity {
  const decimals = exponent === null ? scaleOf(digits) : -Number(exponent);
  if (decimals === undefined) return amount;
  const rescaled = amount.round(decimals, "trunc");
  // An exponent that is out of date must not cost a digit.
  return amount.exponent >= -decimals || rescaled.equals(amount) ? rescaled : amount.reduce();
}

export function unitWithoutValue({ unitColumn }: Layout): QuantityError {
  return new QuantityError(
    "INVALID_NUMBER",
    `The row is half filled: there is a unit in ${quote(unitColumn)}, but no value`,
  );
}

function notFinite(value: unknown): QuantityError | undefined {
  // A decimal.js value that is not finite has no digits.
  const isSpecial =
    typeof value === "number" || typeof value === "string" || (value as { d?: unknown } | undefined)?.d === null;
  const text = isSpecial ? String(value) : "";
  if (!/^[+-]?(?:nan|inf(?:inity)?)$/i.test(text)) return undefined;
  return new QuantityError("INVALID_NUMBER", `The stored value is ${text}, which is not a finite number`);
}
