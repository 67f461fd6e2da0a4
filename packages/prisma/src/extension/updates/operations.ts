import { aboutColumn, inColumn } from "@qty/columns/column";
import { checkRange, scaleOf } from "@qty/columns/digits";
import { readAmount } from "@qty/columns/read";
import { type Quantity, QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Database } from "../../databases/database.js";
import type { Where } from "../../mappings/filter.js";
import type { Context } from "../context.js";
import { amountOf, assignedOf, isRecord, scalarOf } from "../guard/shapes.js";
import { checkDecimals, checkValue } from "../guard/values.js";
import type { DecimalPlacement } from "../placement.js";
import type { Update } from "./find.js";

/** An update in place of one mapped column. A decrement is an addition of the opposite. */
export interface Operation {
  readonly column: DecimalPlacement;
  readonly operator: "add" | "multiply" | "divide";
  readonly operand: Quantity;
  /** Whether the exponent column is ours to keep right, as it is unless the caller writes it. */
  readonly keepsExponent: boolean;
}

const OPERATORS = ["increment", "decrement", "multiply", "divide"] as const;

export function operationsOf({ model, data }: Update, { values }: Context): Operation[] {
  return Object.entries(data).flatMap(([name, change]) => {
    const field = model.fields.get(name);
    const column = field && values.get(field);
    if (column === undefined || column.value.type !== "Decimal" || !isRecord(change)) return [];
    const [operator, second] = OPERATORS.filter((candidate) => scalarOf(change[candidate]) !== undefined);
    // Prisma refuses two operators.
    if (operator === undefined || second !== undefined) return [];
    const operand = inColumn(name, () => amountOf(scalarOf(change[operator])));
    const keepsExponent = column.exponent !== undefined && !isWritten(data[column.exponent.name]);
    if (operator === "multiply" || operator === "divide") return { column, operator, operand, keepsExponent };
    return { column, operator: "add", operand: operator === "decrement" ? operand.neg() : operand, keepsExponent };
  });
}

/** `Prisma.skip` is an object too, with neither `set` nor an operator. */
function isWritten(change: unknown): boolean {
  return assignedOf(change) !== undefined || (isRecord(change) && OPERATORS.some((operator) => operator in change));
}

/** Whether the database gets the value right on any row, or wrong only by what the column's scale takes off. */
export function isSafeInPlace({ floatArithmetic }: Database, { column, operator, operand }: Operation): boolean {
  if (operator === "add") return floatArithmetic?.isHarmless(column) ?? true;
  return floatArithmetic === undefined && operator === "multiply" && operand.exponent === 0;
}

/** What can be refused without reading a row. */
export function checkOperand(database: Database, { column, operator, operand }: Operation): void {
  inColumn(column.value.name, () => {
    if (operator === "divide" && operand.isZero()) throw new QuantityError("DIVISION_BY_ZERO", "Cannot divide by zero");
    if (operator !== "add") return;
    database.checkFloat?.(operand);
    if (!database.storesFloats) checkDecimals(column, operand);
  });
}

/** The exact result on a stored value, if the column holds it. */
export function resultOf(database: Database, { column, operator, operand }: Operation, cell: unknown): Quantity {
  return inColumn(column.value.name, () => {
    const stored = readAmount(column.layout, cell, "1");
    const result =
      operator === "add"
        ? stored.add(operand)
        : operator === "multiply"
          ? stored.mul(operand)
          : quotient(column, stored, operand);
    checkValue(database, column, result);
    // SQLite has no limits of its own.
    checkRange(result, column.digits);
    if (operator !== "add") checkDecimals(column, result);
    return result;
  });
}

function quotient({ digits }: DecimalPlacement, stored: Quantity, divisor: Quantity): Quantity {
  const result = stored.div(divisor, { decimals: scaleOf(digits) });
  if (result.mul(divisor).equals(stored)) return result;
  const message = `${quote(stored.value)} divided by ${quote(divisor.value)} has more decimals than the column holds`;
  throw new QuantityError("PRECISION_LOSS", message);
}

/** As in core, a sum has the precision of its more precise term. A null exponent stands for the column's scale. */
export function exponentAfter({ operator, operand }: Operation, stored: number | null): number | null {
  if (stored === null || operator === "divide") return stored;
  return operator === "add" ? Math.min(stored, operand.exponent) : stored + operand.exponent;
}

/** The rows whose exponent an addition leaves right. No update of Prisma takes the lesser of two exponents. */
export function preciseEnough({ column: { exponent }, operator, operand, keepsExponent }: Operation): Where[] {
  if (exponent === undefined || !keepsExponent || operator !== "add") return [];
  const asPrecise = { [exponent.name]: { lte: operand.exponent } };
  return [exponent.isNullable ? { OR: [asPrecise, { [exponent.name]: null }] } : asPrecise];
}

/** The error for a sum that the database refused as too large, or else `error` itself. */
export function explainOverflow(operations: readonly Operation[], error: unknown): unknown {
  // MySQL names the column. PostgreSQL says only that it is a decimal, and not every driver adapter gives it a code.
  const cause = error instanceof Error ? (error.message.trim().split("\n").at(-1) ?? "") : "";
  const operation = operations.find(
    ({ column }) =>
      cause.includes(`Out of range value for column '${column.value.column}'`) ||
      cause.includes("numeric field overflow"),
  );
  const overflow = "The result has more digits before the point than the column holds";
  return operation ? aboutColumn(operation.column.value.name, new QuantityError("OUT_OF_RANGE", overflow)) : error;
}
