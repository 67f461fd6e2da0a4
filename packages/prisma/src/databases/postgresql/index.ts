import type { Digits } from "../../mappings/decimal/digits.js";
import type { Database } from "../database.js";
import { describe } from "./catalog.js";

function defaultDigits(native: string | undefined): Digits {
  if (native === undefined) return [65, 30];
  return native === "Money" ? [19, 2] : "unlimited";
}

/** PostgreSQL compares, adds and sums decimals exactly. */
export const postgresql: Database = { defaultDigits, catalog: { describe } };
