import { QuantityError } from "./error.js";

/** The most digits in a coefficient. */
export const MAX_DIGITS = 10_000;
/** The largest exponent, of either sign. */
export const MAX_EXPONENT = 10_000;
/** The most characters in a unit. */
export const MAX_UNIT_LENGTH = 1_000;
/** The most factors in a unit. */
export const MAX_FACTORS = 64;
/** The most characters in a text to read. */
export const MAX_TEXT_LENGTH = 25_000;

export function beyondLimit(subject: string, limit: number, measure: string): QuantityError {
  return new QuantityError("OUT_OF_RANGE", `${subject} is beyond the limit of ${limit} ${measure}`);
}
