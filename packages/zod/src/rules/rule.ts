import { isQuantity, Quantity } from "@qty/core";
import { memoize } from "@qty/core/toolkit";
import type { CheckSettings, Settings } from "../options.js";
import type { Problem } from "../problems.js";
import type { Reading } from "../read.js";

/** A limit or step: a quantity, its strict text, or a bare number in the schema's one unit. */
export type Bound = Quantity | string | number | bigint;

/** A chained check. */
export interface Rule extends CheckSettings {
  /** What it asks for, to complete "A quantity in kg, …". */
  readonly demand: string;
  readonly check: (reading: Reading) => Problem | undefined;
  /** Exact values at or next to which the check's answer changes, on both sides of `quantity` for a step. */
  readonly marks: (quantity: Quantity) => Quantity[];
}

/** A bound as the developer wrote it, and in each of the schema's units. */
export interface PreparedBound {
  /** A bare number has taken the schema's one unit. */
  readonly written: Quantity;
  /** Undefined if the bound says nothing about that unit. */
  readonly inUnit: (unit: string) => Quantity | undefined;
}

/** Converts a bound now, so that one that does not fit throws when the schema is built. */
export function prepare(
  input: Bound,
  fitsAnyUnit: (number: Quantity) => boolean,
  { units, convert }: Settings,
): PreparedBound {
  const bound = typeof input === "string" || isQuantity(input) ? Quantity.from(input) : Quantity.of(input);
  if (bound.unit === "1" && (units.length === 1 || fitsAnyUnit(bound))) {
    const inUnit = memoize((unit) => Quantity.of(bound, unit), 64);
    return { written: units.length === 1 ? inUnit(units[0] as string) : bound, inUnit };
  }
  const inUnit = (unit: string): Quantity => (convert && bound.unit !== unit ? convert(bound, unit) : bound).as(unit);
  const bounds = new Map((units.length > 0 ? units : [bound.unit]).map((unit) => [unit, inUnit(unit)]));
  return { written: bound, inUnit: (unit) => bounds.get(unit) };
}

/** A bound for a message, with the schema's decimal mark. */
export function show(quantity: Quantity, { decimalMark = "." }: Settings): string {
  return quantity.value.replace(".", decimalMark) + (quantity.unit === "1" ? "" : ` ${quantity.unit}`);
}
