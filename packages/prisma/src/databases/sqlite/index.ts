import { FLOAT_DIGITS, fitsScale, plainText, scaleOf, survivesFloat } from "@qty/columns/digits";
import { checkFitsSqlite } from "@qty/columns/float";
import { Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { DecimalPlacement } from "../../extension/placement.js";
import type { Row } from "../../extension/prisma/internals.js";
import type { Field, Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { Where } from "../../mappings/filter.js";
import { isLowerEdge, LONGEST_SPLIT_LIST } from "../../mappings/filter.js";
import type { Database } from "../database.js";
import { findRows } from "../rows.js";
import { doubleQuoted } from "../sql.js";
import { describe } from "./catalog.js";

/** Noise is taken to lie at least this many digits beyond the scale. */
const NOISE_DEPTH = 3;

/** No row lies between two decimals of 15 digits, so a longer bound can move to the one that passes the same rows. */
function restate(column: DecimalPlacement, operator: string, bound: Quantity): Where | undefined {
  const isExact = operator === "equals" || (Number.isSafeInteger(bound.significand) && bound.exponent === 0);
  const short = isExact ? bound : bound.roundSignificant(FLOAT_DIGITS, isLowerEdge(operator) ? "ceil" : "floor");
  checkInFloatRange(bound);
  return pastNoise(column, operator, short) ?? (short.equals(bound) ? undefined : { [operator]: plainText(short) });
}

/** Beyond this a bound would become zero or an infinity. */
function checkInFloatRange(bound: Quantity): void {
  const size = Math.abs(Number(bound.value));
  if (bound.isZero() || (size > 1e-300 && size < 1e300)) return;
  throw new QuantityError("OUT_OF_RANGE", `SQLite compares floats, and ${quote(bound.value)} is beyond their range`);
}

/** A client without the extension leaves noise in such a column. `read` hides it, so a filter must see past it too. */
function pastNoise({ digits }: DecimalPlacement, operator: string, bound: Quantity): Where | undefined {
  if (!survivesFloat(digits) || !fitsScale(bound, digits)) return undefined;
  const noise = Quantity.fromParts(1, -(scaleOf(digits) as number) - NOISE_DEPTH);
  const [below, above] = [plainText(bound.sub(noise)), plainText(bound.add(noise))];
  if (operator === "equals") return { gte: below, lte: above };
  return { [operator]: isLowerEdge(operator) ? below : above };
}

async function lockRows(
  session: Session,
  model: Model,
  where: Where,
  fields: readonly Field[],
  limit?: number,
): Promise<Row[]> {
  // A write takes the lock of the whole file. After a read, the transaction could only fail to get it.
  await session.execute(`DELETE FROM ${doubleQuoted(model.table)} WHERE 0`);
  return findRows(session, model, where, fields, limit);
}

export const sqlite: Database = {
  defaultDigits: () => undefined,
  checkFloat: checkFitsSqlite,
  comparisons: {
    restate,
    splitsList: ({ digits }, values) => survivesFloat(digits) && values.length <= LONGEST_SPLIT_LIST,
  },
  floatArithmetic: {
    isHarmless: ({ digits }) => survivesFloat(digits),
    roundsToScale: false,
    addsExactly: (_, stored, addend, sum) => Number(stored.value) + Number(addend.value) === Number(sum.value),
  },
  storesFloats: true,
  updatesInOneStatement: true,
  locking: { options: {}, lockRows, readsSnapshots: false },
  catalog: { describe },
};
