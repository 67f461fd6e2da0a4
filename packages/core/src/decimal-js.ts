import { Decimal } from "decimal.js";
import { checkQuantity, checkUnit } from "./operand.js";
import type { Quantity } from "./quantity.js";

let DefaultDecimal: Decimal.Constructor | undefined;

/** The number of a quantity as a decimal.js value, with every digit but without the unit or trailing zeros. */
export function decimalValue(quantity: Quantity): Decimal {
  // The shared constructor would flush a value outside its `minE` and `maxE` to zero or infinity, so a private one
  // reads the text. The result then belongs to the shared one, so that the caller's math follows the caller's settings.
  DefaultDecimal ??= Decimal.clone({ defaults: true });
  return Object.assign(new DefaultDecimal(checkQuantity(quantity).value), { constructor: Decimal });
}

/** {@link decimalValue} for a quantity without a unit. Throws `UNIT_MISMATCH` if it has one. */
export function toDecimal(quantity: Quantity): Decimal {
  return decimalValue(checkUnit(quantity, "1"));
}
