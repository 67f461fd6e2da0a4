// SQLite keeps a Decimal as a float. Each function here makes one consequence of that exact, or refuses it.
import { Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Layout } from "./decimal-options.js";

/** A float holds any decimal of this many digits. */
const FLOAT_DIGITS = 15;

function digitsOf(quantity: Quantity): number {
  return `${quantity.abs().reduce().significand}`.length;
}

/** Zeros before the point count too, as drivers refuse to read a whole number past 2^53. */
function fitsFloat(quantity: Quantity): boolean {
  const size = Math.abs(Number(quantity.value));
  return quantity.isZero() || (digitsOf(quantity) <= FLOAT_DIGITS && size < 10 ** FLOAT_DIGITS && size > 1e-300);
}

/** Prisma has no public way to ask which database a client is for. If it drops this field, the tests of SQLite refusals fail. */
export function isSqlite(client: object): boolean {
  return (client as { _activeProvider?: unknown })._activeProvider === "sqlite";
}

/**
 * Takes a stored value with more decimals than its column's scale. Those are real digits, and kept, unless they look
 * like what adding floats leaves: 0.1 + 0.2 stores 0.30000000000000004.
 */
export function removeFloatNoise(stored: Quantity, scale: number): Quantity {
  const float = Number(stored.value);
  const isFloat =
    digitsOf(stored) >= FLOAT_DIGITS - 2 && Number.isFinite(float) && Quantity.of(float, stored.unit).equals(stored);
  if (!isFloat) return stored;
  const rounded = stored.round(scale);
  // Digits that a float holds could have been written on purpose, so they must lie much further below the scale.
  const tolerance = Quantity.fromParts(1, -scale - (digitsOf(stored) > FLOAT_DIGITS ? 1 : 6), stored.unit);
  return stored.sub(rounded).abs().lt(tolerance) && digitsOf(rounded) <= FLOAT_DIGITS ? rounded : stored;
}

function refuse(column: string, cause: string): QuantityError {
  return new QuantityError(
    "PRECISION_LOSS",
    `Column ${quote(column)}: SQLite keeps ${FLOAT_DIGITS} digits of a Decimal, and ${cause}; use textColumn`,
  );
}

/** Looks through the arguments of a query, at any depth, for what a mapped column would not hold exactly. */
export function checkSqliteArguments(args: unknown, layouts: ReadonlyMap<string, Layout>, within?: Layout): void {
  if (typeof args === "string" && within) {
    const value = Quantity.tryOf(args);
    if (value.ok && !fitsFloat(value.value)) throw refuse(within.valueColumn, `${quote(args)} needs more`);
  }
  if (typeof args !== "object" || args === null || ArrayBuffer.isView(args)) return;
  for (const [key, value] of Object.entries(args)) {
    if (
      within &&
      (key === "increment" || key === "decrement") &&
      (within.digits === "unlimited" || within.digits[0] > FLOAT_DIGITS)
    ) {
      throw refuse(within.valueColumn, "the result of an update in place may need more");
    }
    checkSqliteArguments(value, layouts, layouts.get(key) ?? within);
  }
}
