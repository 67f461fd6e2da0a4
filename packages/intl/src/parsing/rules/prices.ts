// When a mark before the last three digits of a price is the decimal mark. Shops often group thousands in the English
// way whatever the language, so `880,000 ₫` is not 880 dong.
import type { Quantity } from "@qty/core";
import { REGIONS } from "../../generated/records.js";
import { currencyIn, minorDigitsOf } from "../../locale/currencies.js";
import type { Doubt } from "../doubt.js";
import type { TypedAmount } from "./layout.js";

export const THOUSANDS: Doubt = {
  cause: "has three digits after its decimal mark, which may be thousands; write two or four decimals, or none",
  settledBy: "nothing",
};

/** Whether a number that was read as `value` may be a thousand times that. */
export function mayBeThousands(typed: TypedAmount, value: Quantity, region: string | undefined): boolean {
  const { numeral, unit, before, after } = typed;
  const [, mark, decimals] = /^[1-9]\d{0,2}([.,])(\d{3})$/.exec(numeral.digits) ?? [];
  const currency = currencyIn(unit);
  if (!mark || value.exponent !== -3 || numeral.exponent !== 0 || !currency) return false;
  const usualDecimals = minorDigitsOf(currency);
  if (usualDecimals >= 3) return false;
  // Tariffs do have three decimals, but not a round `150,000 ₫/kg`.
  if (unit !== currency) return usualDecimals === 0 && numeral.digits.endsWith("00");
  if (usualDecimals === 0 || (mark === "," && REGIONS.bothDecimalMarks.includes(region ?? ""))) return true;
  // Fuel does cost `1,799 €`, but only a database writes three zeros: in a field, or in canonical text.
  const isStored = before + after === "" || (mark === "." && before + after.trim() === unit);
  return decimals === "000" && !isStored;
}

/** A test for the fast path, on a result with three decimals. It is true wherever {@link mayBeThousands} could be. */
export function looksLikeThousands({ significand, unit }: Quantity, region: string | undefined): boolean {
  const currency = significand < 1e6 && significand > -1e6 && currencyIn(unit);
  if (!currency) return false;
  return (
    Number(significand) % 1000 === 0 || minorDigitsOf(currency) === 0 || REGIONS.bothDecimalMarks.includes(region ?? "")
  );
}
