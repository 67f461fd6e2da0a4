import { Quantity } from "@qty/core";
import { convertToRatio } from "@qty/units";
import type { Element } from "@xmldom/xmldom";
import type { Bill, Line } from "../bill.js";
import { readTotals } from "./totals.js";
import { amountOf, at, CENTS, categoryOf, quantityOf, signedAmountOf, type Taxed, total } from "./values.js";
import { all, optional, parseUbl, required, textOf } from "./xml.js";

/** Recomputes a UBL invoice or credit note by the arithmetic of EN 16931. */
export function readInvoice(bytes: Buffer): Bill {
  const root = parseUbl(bytes);
  const currency = textOf(required(root, "DocumentCurrencyCode"));
  if (!/^[A-Z]{3}$/.test(currency)) throw new Error("DocumentCurrencyCode is not the code of a currency");
  const isCredit = root.localName === "CreditNote";
  const lines = all(root, `${root.localName}Line`).map((element, index) => {
    const id = textOf(all(element, "ID")[0]) || `${index + 1}`;
    return at(`line ${id}`, () => readLine(element, id, isCredit ? "CreditedQuantity" : "InvoicedQuantity", currency));
  });
  if (lines.length === 0) throw new Error(`there is no ${root.localName}Line`);
  return { lines, totals: readTotals(root, lines, currency) };
}

function readLine(element: Element, id: string, quantityName: string, currency: string): Line & Taxed {
  const billed = quantityOf(required(element, quantityName));
  const baseElement = optional(element, "Price/BaseQuantity");
  const base = baseElement
    ? quantityOf(baseElement, billed.code)
    : { ...billed, quantity: Quantity.of(1, billed.quantity.unit) };
  if (!base.quantity.isPositive())
    throw new Error(`the base quantity is ${base.quantity.isZero() ? "zero" : "negative"}`);
  // An unmapped code may be spelled like some other unit, so it is never converted.
  if (base.code !== billed.code && !(base.isMapped && billed.isMapped)) {
    throw new Error(`the quantity is in ${billed.code}, but the price is for ${base.code}`);
  }
  const price = amountOf(required(element, "Price/PriceAmount"), currency);
  const extras = total(
    all(element, "AllowanceCharge").map((each) => signedAmountOf(each, currency)),
    currency,
  );

  // The extras go over the divisor too, so that the line is rounded once.
  const { numerator, denominator } = convertToRatio(billed.quantity, base.quantity.unit);
  const divisor = Quantity.of(base.quantity.value).mul(denominator);
  const amount = price.mul(numerator).add(extras.mul(divisor)).div(divisor, CENTS);
  // A price for 365 days is shown as such, as that for one day may never end.
  const per = base.quantity.equals(Quantity.of(1, base.quantity.unit))
    ? Quantity.of(1, base.quantity.unit)
    : Quantity.of(1, `${base.quantity}`);
  const stated = amountOf(required(element, "LineExtensionAmount"), currency);
  return {
    id,
    item: textOf(all(element, "Item/Name")[0]),
    quantity: billed.quantity,
    price: price.div(per),
    amount,
    stated,
    net: stated,
    ...categoryOf(required(element, "Item/ClassifiedTaxCategory")),
  };
}
