import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { writeOutExponent } from "@qty/internal/positive-exponent";

/** An amount as another system takes it. */
export interface CodedQuantity {
  /** Its digits, never with an exponent, which XML's decimals do not allow. */
  readonly value: string;
  /** The code of its unit. */
  readonly code: string;
}

export function coded(quantity: Quantity, code: string): CodedQuantity {
  return { value: writeOutExponent(quantity).value, code };
}

export function checkCode(code: string): string {
  if (typeof code === "string" && code !== "") return code;
  throw new QuantityError("INVALID_UNIT", `Expected a unit code, not ${quote(code)}`);
}
