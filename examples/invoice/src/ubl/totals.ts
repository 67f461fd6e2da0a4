// Each total is computed from the amounts that the file states for its lines, so that one wrong line is reported once.
import type { Quantity } from "@qty/core";
import { percentOf } from "@qty/money";
import type { Element } from "@xmldom/xmldom";
import type { Total } from "../bill.js";
import { amountOf, at, CENTS, categoryOf, isCharge, signedAmountOf, type Taxed, total } from "./values.js";
import { all, optional, required } from "./xml.js";

export function readTotals(root: Element, lines: readonly Taxed[], currency: string): Total[] {
  const extras = all(root, "AllowanceCharge").map((element, index) =>
    at(`allowance or charge ${index + 1}`, () => ({
      net: signedAmountOf(element, currency),
      isCharge: isCharge(element),
      ...categoryOf(required(element, "TaxCategory")),
    })),
  );
  const netOf = (parts: readonly Taxed[]): Quantity =>
    total(
      parts.map(({ net }) => net),
      currency,
    );
  const stated = (name: string): Quantity => amountOf(required(root, `LegalMonetaryTotal/${name}`), currency);
  const statedOrZero = (name: string): Quantity =>
    optional(root, `LegalMonetaryTotal/${name}`) ? stated(name) : total([], currency);

  // A second TaxTotal may give the VAT in the currency of the seller's books.
  const taxTotal = all(root, "TaxTotal").find((element) => all(element, "TaxSubtotal").length > 0);
  if (taxTotal === undefined) throw new Error("TaxTotal/TaxSubtotal is missing");
  const vat = readVat(taxTotal, [...lines, ...extras], currency);
  const net = netOf([...lines, ...extras]);
  const gross = net.add(vat.amount);
  const [prepaid, rounding] = [statedOrZero("PrepaidAmount"), statedOrZero("PayableRoundingAmount")];
  const unlessZero = (...totals: Total[]): Total[] =>
    totals.filter((each) => !each.amount.isZero() || each.stated?.isZero() === false);
  return [
    { label: "Sum of lines", amount: netOf(lines), stated: stated("LineExtensionAmount") },
    ...unlessZero(
      {
        label: "Allowances",
        amount: netOf(extras.filter((each) => !each.isCharge)).neg(),
        stated: statedOrZero("AllowanceTotalAmount"),
      },
      {
        label: "Charges",
        amount: netOf(extras.filter((each) => each.isCharge)),
        stated: statedOrZero("ChargeTotalAmount"),
      },
    ),
    { label: "Total without VAT", amount: net, stated: stated("TaxExclusiveAmount") },
    ...vat.totals,
    { label: "Total VAT", amount: vat.amount, stated: amountOf(required(taxTotal, "TaxAmount"), currency) },
    { label: "Total with VAT", amount: gross, stated: stated("TaxInclusiveAmount") },
    ...unlessZero({ label: "Paid", amount: prepaid }, { label: "Rounding", amount: rounding }),
    { label: "Amount due", amount: gross.sub(prepaid).add(rounding), stated: stated("PayableAmount") },
  ];
}

/** The base and the VAT of each category that the lines or the breakdown have. What the breakdown lacks, it states as zero. */
function readVat(taxTotal: Element, parts: readonly Taxed[], currency: string): { totals: Total[]; amount: Quantity } {
  const breakdown = all(taxTotal, "TaxSubtotal").map((element, index) =>
    at(`VAT breakdown ${index + 1}`, () => ({
      net: amountOf(required(element, "TaxableAmount"), currency),
      tax: amountOf(required(element, "TaxAmount"), currency),
      ...categoryOf(required(element, "TaxCategory")),
    })),
  );
  const rates = new Map([...breakdown, ...parts].map(({ category, rate }) => [category, rate]));
  const pairs = [...rates].map(([category, rate]): [Total, Total] => {
    const own = <T extends Taxed>(list: readonly T[]): T[] => list.filter((each) => each.category === category);
    const base = total(
      own(parts).map(({ net }) => net),
      currency,
    );
    return [
      {
        label: `Base ${category}`,
        amount: base,
        stated: total(
          own(breakdown).map(({ net }) => net),
          currency,
        ),
      },
      {
        label: `VAT ${category}`,
        amount: percentOf(base, rate, CENTS),
        stated: total(
          own(breakdown).map(({ tax }) => tax),
          currency,
        ),
      },
    ];
  });
  return {
    totals: pairs.flat(),
    amount: total(
      pairs.map(([, tax]) => tax.amount),
      currency,
    ),
  };
}
