import { Quantity, QuantityError } from "@qty/core";
import { checkQuantity, quote } from "@qty/core/toolkit";
import type { Layout } from "./decimal-options.js";

/** Digits without an exponent. Prisma keeps the scale of a string, and not of a `Decimal`. */
export function plainText(quantity: Quantity): string {
  return (quantity.exponent > 0 ? quantity.round(0) : quantity).value;
}

/** The quantity in the mapping's unit, if it has one. */
export function inUnit({ unit, convert }: Layout, quantity: Quantity): Quantity {
  if (checkQuantity(quantity).unit === unit || unit === undefined) return quantity;
  return (convert ? convert(quantity, unit) : quantity).as(unit);
}

/** The quantity as the column will hold it. The database would round or refuse it later, and the first silently. */
export function fit(layout: Layout, input: Quantity): Quantity {
  const quantity = inUnit(layout, input);
  const { digits, roundingMode } = layout;
  if (digits === "unlimited") return quantity;
  const [precision, scale] = digits;
  const rounded = quantity.exponent < -scale ? quantity.round(scale, roundingMode) : quantity;
  const isExact = rounded.equals(quantity);
  if (!isExact && roundingMode === undefined) {
    const message = `${quote(`${quantity}`)} has more than ${scale} decimals; round it, or give the mapping a roundingMode`;
    throw new QuantityError("PRECISION_LOSS", message);
  }
  if (rounded.abs().gte(Quantity.fromParts(1, precision - scale, rounded.unit))) {
    throw new QuantityError(
      "OUT_OF_RANGE",
      `${quote(`${quantity}`)} has more than ${precision - scale} digits before the point`,
    );
  }
  return isExact ? quantity : rounded;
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
