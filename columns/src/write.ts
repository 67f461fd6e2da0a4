import { type Quantity, QuantityError } from "@qty/core";
import { checkQuantity, quote } from "@qty/core/toolkit";
import { checkRange, fitsScale, plainText, scaleOf } from "./digits.js";
import type { Layout } from "./options.js";

/** The quantity in the mapping's unit, if it has one. */
export function inUnit({ unit, convert }: Layout, quantity: Quantity): Quantity {
  if (checkQuantity(quantity).unit === unit || unit === undefined) return quantity;
  return (convert ? convert(quantity, unit) : quantity).as(unit);
}

/** The quantity as the column will hold it. The database would round or refuse it later, and the first silently. */
export function fit(layout: Layout, input: Quantity): Quantity {
  const quantity = inUnit(layout, input);
  const { digits, roundingMode } = layout;
  const isExact = fitsScale(quantity, digits);
  if (!isExact && roundingMode === undefined) {
    const message = `${quote(`${quantity}`)} has more than ${scaleOf(digits)} decimals; round it, or give the mapping a roundingMode`;
    throw new QuantityError("PRECISION_LOSS", message);
  }
  const fitted = isExact ? quantity : quantity.round(scaleOf(digits), roundingMode);
  checkRange(fitted, digits, quantity);
  return fitted;
}

export function writeColumns(
  layout: Layout,
  input: Quantity | null | undefined,
): Record<string, string | number | null> {
  if (input === undefined) return {};
  const { valueColumn, unitColumn, exponentColumn } = layout;
  const quantity = input === null ? null : fit(layout, input);
  return {
    [valueColumn]: quantity && plainText(quantity),
    ...(unitColumn && { [unitColumn]: quantity?.unit ?? null }),
    ...(exponentColumn && { [exponentColumn]: quantity?.exponent ?? null }),
  };
}
