import { type Quantity, QuantityError, sumByUnit, unitFactors } from "@qty/core";
import { simplify, sumIn, tryDescribeUnit } from "@qty/units";
import type { Row } from "./csv.js";

export interface Line {
  readonly item: string;
  readonly quantity: Quantity;
  readonly price: Quantity;
  readonly amount: Quantity;
}

export interface Total {
  readonly amount: Quantity;
  /** False if the true total never ends, as that of one minute at 1 EUR/h does not. It then has 28 digits. */
  readonly isExact: boolean;
  readonly rounded: Quantity;
}

export interface Bill {
  readonly lines: readonly Line[];
  readonly quantities: readonly Quantity[];
  readonly totals: readonly Total[];
}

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
    quantities: sumByUnit(lines.map((line) => line.quantity)),
    totals: currencies.map((currency) =>
      totalOf(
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
  return { item: row.item, quantity, price, amount };
}

/** Adds the products before they are simplified, so that the total is rounded once at most. */
function totalOf(currency: string, lines: readonly Line[]): Total {
  const products = lines.map((line) => line.quantity.mul(line.price));
  const amount = sumIn(currency, products);
  return {
    amount,
    isExact: sumIn(currency, [...products, amount.neg()]).isZero(),
    rounded: sumIn(currency, products, { decimals: minorDigits(currency) }),
  };
}

function minorDigits(currency: string): number {
  if (!/^[A-Z]{3}$/.test(currency)) return 2;
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2;
}
