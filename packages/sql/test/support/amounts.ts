// The tests count in steps of a column's last decimal, with BigInt, so that no expected value comes from Qty.
import { Q } from "@qty/core";
import fc from "fast-check";

export function decimalText(steps, scale) {
  const digits = `${steps < 0n ? -steps : steps}`.padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${steps < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}

/** The amounts of a column in kilograms. */
export function amountsOf([precision, scale]) {
  const largest = 10n ** BigInt(precision) - 1n;
  const text = (steps) => `${decimalText(steps, scale)} kg`;
  return {
    largest,
    text,
    kg: (steps) => Q(text(steps)),
    /** A value with all the column's digits, whose neighbours have them too. */
    long: BigInt("1234567890".repeat(7).slice(0, precision)),
    sample: (count, max = largest) => fc.sample(fc.bigInt(-max, max), count),
  };
}

/** The code of the `QuantityError` with which `query` fails, or else the database's message. Drizzle may wrap either. */
export async function refusal(query) {
  try {
    await query();
    return "no error";
  } catch (error) {
    const cause = error.cause ?? error;
    return cause.name === "QuantityError" ? cause.code : cause.message;
  }
}
