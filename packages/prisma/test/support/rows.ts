import { Q } from "@qty/core";
import { shown } from "@qty/tooling/expectations";
import { expect } from "vitest";
import { net, price, tax } from "./mappings.js";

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

/** The data of an invoice with a net amount and its tax. */
export const invoice = (id, netText, taxText, more) => ({
  id,
  ...net.data(Q(netText)),
  ...(taxText && tax.data(Q(taxText))),
  ...more,
});

/** The net amount and the tax of each invoice, as text. */
export async function invoicesIn(client) {
  const rows = await client.invoice.findMany({ orderBy: { id: "asc" } });
  return rows.map((row) => [net.read(row), tax.read(row)].filter(Boolean).join(" + "));
}

/** The arguments that add to the net amount of an invoice. */
export function adding(id, text) {
  const { where, data } = net.adjust(Q(text));
  return { where: { id, ...where }, data };
}
