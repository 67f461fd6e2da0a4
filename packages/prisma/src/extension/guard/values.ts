import { checkRange, fitsScale, scaleOf } from "@qty/columns/digits";
import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Database } from "../../databases/database.js";
import type { DecimalPlacement } from "../placement.js";
import type { Field } from "../prisma/schema.js";

/** Refuses a value that the column would round or clip. */
export function checkValue(database: Database, column: DecimalPlacement, value: Quantity): void {
  if (column.value.type === "String") return;
  database.checkFloat?.(value);
  if (database.storesFloats) return;
  checkDecimals(column, value);
  checkRange(value, column.digits);
}

export function checkDecimals({ digits, layout }: DecimalPlacement, value: Quantity): void {
  if (fitsScale(value, digits)) return;
  const cure = fitsScale(value, layout.digits)
    ? `the mapping's digits must be [${[digits].flat().join(", ")}], as in the schema`
    : "round it first";
  const message = `${quote(value.value)} has more than the ${scaleOf(digits)} decimals that the column holds; ${cure}`;
  throw new QuantityError("PRECISION_LOSS", message);
}

export function checkMember({ members, type }: Field, unit: string): void {
  if (members === undefined || members.has(unit)) return;
  const names = [...members.keys()];
  throw new QuantityError("UNIT_MISMATCH", `The enum ${type} has no ${quote(unit)}, only ${names.join(", ")}`, names);
}

/** A server that is not strict would cut the text short. */
export function checkLength(database: Database, { type, native }: Field, text: string): void {
  const length = native ? native.sizes[0] : database.defaultLength;
  if (type !== "String" || length === undefined || text.length <= length || [...text].length <= length) return;
  throw new QuantityError(
    "OUT_OF_RANGE",
    `${quote(text)} is longer than the ${length} characters that the column holds`,
  );
}

export function comparedAsText(): QuantityError {
  const message =
    "It is a String, in which 10 comes before 9 and 1.5 is not 1.50; make it a Decimal, or use textColumn";
  return new QuantityError("INVALID_OPTION", message);
}

export function valueWithoutUnit({ name }: Field): QuantityError {
  const message = `The call writes a value, but clears its unit ${quote(name)}, as the data(null) of a mapping that shares it does; write null to that mapping's value column alone`;
  return new QuantityError("INVALID_UNIT", message);
}
