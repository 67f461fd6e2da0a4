import { inColumn } from "@qty/columns/column";
import { fitsScale, plainText, scaleOf } from "@qty/columns/digits";
import type { Layout } from "@qty/columns/options";
import { fit, inUnit } from "@qty/columns/write";
import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { SQL, SQLWrapper } from "drizzle-orm";

/** A column's unit and digits, joined with what its database does differently. */
export interface Mapping {
  readonly layout: Layout;
  readonly sqlType: string;
  /** The most digits that a total can have. */
  readonly totalDigits: Layout["digits"];
  /** What the driver gets for a number that fits `layout`. */
  bind(text: string, layout: Layout): unknown;
  /** The number in SQL, if its text will not do. */
  literal?(text: string): string;
  read(layout: Layout, row: object): Quantity | null;
  plus(column: SQLWrapper, addend: SQLWrapper): SQL;
  total(column: SQLWrapper): SQL;
}

/** Nothing is rounded, as Drizzle does not say whether a value is to be stored or compared with. */
export function numberText(layout: Layout, quantity: Quantity): string {
  const scale = scaleOf(layout.digits);
  if (!fitsScale(inUnit(layout, quantity), layout.digits)) {
    throw new QuantityError("PRECISION_LOSS", `${quote(`${quantity}`)} has more than ${scale} decimals; round it`);
  }
  return plainText(fit(layout, quantity).round(scale));
}

/** Drizzle 0.45 passes on a null that fills a placeholder. */
export function encoder({ layout, bind }: Mapping): (quantity: Quantity | null) => unknown {
  return (quantity) =>
    quantity === null ? null : inColumn(layout.valueColumn, () => bind(numberText(layout, quantity), layout));
}

/** Drizzle does not decode NULL. */
export function decoder({ layout, read }: Mapping): (value: unknown) => Quantity {
  return (value) => inColumn(layout.valueColumn, () => read(layout, { [layout.valueColumn]: value }) as Quantity);
}
