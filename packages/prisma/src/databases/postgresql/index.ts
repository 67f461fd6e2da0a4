import type { Digits } from "@qty/columns/digits";
import type { Database } from "../database.js";
import { describe } from "./catalog.js";
import { lockRows } from "./lock.js";

function defaultDigits(native: string | undefined): Digits {
  if (native === undefined) return [65, 30];
  return native === "Money" ? [19, 2] : "unlimited";
}

/** PostgreSQL compares, adds and sums decimals exactly. */
export const postgresql: Database = {
  defaultDigits,
  updatesInOneStatement: true,
  locking: { options: { isolationLevel: "ReadCommitted" }, lockRows, readsSnapshots: false },
  catalog: { describe },
};
