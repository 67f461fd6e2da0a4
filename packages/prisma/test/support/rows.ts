import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect } from "vitest";
import { price } from "./mappings.js";

export const priced = (text, more) => ({ ...price.data(Q(text)), ...more });

/** One field of each line that meets `where`, as text. */
export async function listed(db, field, where = {}) {
  return shown((await db.line.findMany({ where, orderBy: { id: "asc" } })).map((line) => line[field]));
}

/** What a refusal matches. */
export const refusal = (code, message = "") => ({
  name: "QuantityError",
  code,
  message: expect.stringMatching(message),
});
