import { FLOAT_DIGITS, fitsScale, isBelowPowerOfTen, plainText, scaleOf, survivesFloat } from "@qty/columns/digits";
import type { Quantity } from "@qty/core";
import type { DecimalPlacement } from "../../extension/placement.js";
import type { Where } from "../../mappings/filter.js";
import { isLowerEdge } from "../../mappings/filter.js";
import type { Database } from "../database.js";
import { checkSettings, describe, MOST_DIGITS } from "./catalog.js";
import { collations } from "./collation.js";
import { lockRows } from "./lock.js";

/** The server cuts a long bound short. No row lies between two steps of the scale, so the bound can move to a step. */
function restate({ digits }: DecimalPlacement, operator: string, bound: Quantity): Where | undefined {
  const whole = digits === "unlimited" ? MOST_DIGITS : digits[0] - digits[1];
  // Nor does any row lie beyond the precision.
  if (!isBelowPowerOfTen(bound, whole)) return { [operator]: `${bound.isNegative() ? "-" : ""}1${"0".repeat(whole)}` };
  if (fitsScale(bound, digits)) return undefined;
  const toward = (mode: "floor" | "ceil"): string => plainText(bound.round(scaleOf(digits), mode));
  if (operator === "equals") return { gt: toward("floor"), lt: toward("ceil") };
  return { [operator]: toward(isLowerEdge(operator) ? "ceil" : "floor") };
}

/** Prisma sends a decimal as text, and the server takes text in a list or a sum for a float. */
export const mysql: Database = {
  defaultDigits: (native) => (native === undefined ? [MOST_DIGITS, 30] : [10, 0]),
  defaultLength: 191,
  comparisons: {
    restate,
    splitsList: ({ digits }, values) => !survivesFloat(digits) || !values.every((value) => fitsScale(value, digits)),
  },
  floatArithmetic: {
    isHarmless: ({ digits }) => survivesFloat(digits),
    roundsToScale: true,
    // The floats are then within half a step of the sum, and the column rounds to that step.
    addsExactly: ({ digits }, ...amounts) =>
      amounts.every((amount) => isBelowPowerOfTen(amount, FLOAT_DIGITS - (scaleOf(digits) ?? MOST_DIGITS))),
  },
  locking: { options: { isolationLevel: "ReadCommitted" }, lockRows, readsSnapshots: true },
  // A longer total is clipped, with no more than a warning.
  sumsUpTo: ({ digits }, largest) => isBelowPowerOfTen(largest, MOST_DIGITS - (scaleOf(digits) ?? 0)),
  collations,
  catalog: { describe, checkSettings },
};
