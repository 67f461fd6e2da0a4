import { type Quantity, QuantityError, unitFactors } from "@qty/core";
import { simplify, sumIn, tryDescribeUnit } from "@qty/units";
import { type Bill, decimalsOf, type Line, type Total } from "../bill.js";
import type { Row } from "./sheet.js";

/** Prices every row, or throws with the line and cause of each bad one. */
export function priceBill(rows: readonly Row[], read: (text: string) => Quantity): Bill {
  if (rows.length === 0) throw new Error("there are no rows below the header");
  const lines: Line[] = [];
  const problems: string[] = [];
  for (const row of rows) {
    try {
      lines.push(priceRow(row, read));
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      problems.push(`line ${row.line}: ${error.message}`);
    }
  }
  if (problems.length > 0) throw new Error(problems.join("\n"));

  const currencies = [...new Set(lines.map((line) => line.amount.unit))];
  return {
    lines,
    totals: currencies.flatMap((currency) =>
      totalsOf(
        currency,
        lines.filter((line) => line.amount.unit === currency),
      ),
    ),
  };
}

function priceRow(row: Row, read: (text: string) => Quantity): Line {
  if (row.overflows)
    throw new QuantityError("AMBIGUOUS", "there are more cells than columns; quote a cell that holds the separator");
  const [quantity, price] = (["quantity", "price"] as const).map((column) => {
    try {
      return read(row[column]);
    } catch (error) {
      throw error instanceof QuantityError ? new QuantityError(error.code, `${column}: ${error.message}`) : error;
    }
  }) as [Quantity, Quantity];

  // Equal units cancel in `mul`. `simplify` then cancels Wh against kWh, or minutes against hours.
  const amount = simplify(quantity.mul(price));
  const isCurrency = unitFactors(price.unit).numerator.includes(amount.unit) && !tryDescribeUnit(amount.unit).ok;
  if (!isCurrency)
    throw new QuantityError("UNIT_MISMATCH", `${quantity} at ${price} is ${amount}, which is not an amount of money`);
  return { id: `${row.line}`, item: row.item, quantity, price, amount };
}

/** Adds the products before they are simplified, so that the total is rounded once at most. */
function totalsOf(currency: string, lines: readonly Line[]): Total[] {
  const products = lines.map((line) => line.quantity.mul(line.price));
  const amount = sumIn(currency, products);
  // The true total may never end, as that of one minute at 1 EUR/h does not.
  const isExact = sumIn(currency, [...products, amount.neg()]).isZero();
  return [
    { label: isExact ? "Exact total" : "To 28 digits", amount, isUnrounded: true },
    { label: "Rounded total", amount: sumIn(currency, products, { decimals: decimalsOf(currency) }) },
  ];
}
