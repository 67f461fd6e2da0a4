// The providers that no test runs on. Their rows are not locked, so an update that needs locks is refused.
import { FLOAT_DIGITS, survivesFloat } from "@qty/columns/digits";
import { fitsFloat } from "@qty/columns/float";
import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Database } from "./database.js";
import { postgresql } from "./postgresql/index.js";

/** It has PostgreSQL's decimals, and the same driver, which passes them as text. */
export const cockroachdb: Database = { defaultDigits: postgresql.defaultDigits };

/** The digits of SQL Server's types. A bare `Decimal` is under the empty name. */
const DIGITS = new Map<string, readonly [number, number]>([
  ["", [32, 16]],
  ["Decimal", [18, 0]],
  ["Money", [19, 4]],
  ["SmallMoney", [10, 4]],
]);

/** SQL Server's driver passes decimals as floats, and its usual collation ignores case. Any other is taken to be as bad. */
export function untested(provider: string): Database {
  const notTested = `@qty/prisma is not tested on ${provider}`;
  const checkFloat = (value: Quantity): void => {
    if (fitsFloat(value)) return;
    const message = `${notTested}, whose driver may keep only ${FLOAT_DIGITS} digits of a Decimal, and ${quote(value.value)} needs more; use textColumn`;
    throw new QuantityError("PRECISION_LOSS", message);
  };
  return {
    defaultDigits: (native = "") => DIGITS.get(native),
    checkFloat,
    comparisons: { restate: (_column, _operator, bound) => void checkFloat(bound), splitsList: () => false },
    floatArithmetic: {
      isHarmless: ({ digits }) => survivesFloat(digits),
      roundsToScale: true,
      addsExactly: () => false,
    },
    collations: {
      cure: `${notTested}, so keep such units in different columns`,
      findLoose: async () => ({ name: `of ${provider}`, charset: "" }),
      weigh: async (_session, _collation, text) =>
        text
          .normalize("NFKD")
          .replace(/\p{M}| +$/gu, "")
          .toLowerCase(),
    },
  };
}
