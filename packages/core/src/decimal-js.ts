// The build gives this module a file of its own. decimal.js runs code as it loads, so a bundler can leave it out only
// together with the whole file that imports it.
import { lazy } from "@qty/internal/lazy";
import { Decimal } from "decimal.js";
import { checkQuantity, checkUnit } from "./operand.js";
import type { Quantity } from "./quantity.js";

const defaultDecimal: () => Decimal.Constructor = lazy(() => Decimal.clone({ defaults: true }));

/** The number of a quantity as a decimal.js value, with every digit but without the unit or trailing zeros. */
export function decimalValue(quantity: Quantity): Decimal {
  // The shared constructor would flush a value outside its `minE` and `maxE` to zero or infinity, so a private one
  // reads the text. The result then belongs to the shared one, so that the caller's math follows the caller's settings.
  return Object.assign(new (defaultDecimal())(checkQuantity(quantity).value), { constructor: Decimal });
}

/** {@link decimalValue} for a quantity without a unit. Throws `UNIT_MISMATCH` if it has one. */
export function toDecimal(quantity: Quantity): Decimal {
  return decimalValue(checkUnit(quantity, "1"));
}
