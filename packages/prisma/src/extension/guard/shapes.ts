import { Quantity, QuantityError, type Scalar } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Where } from "../../mappings/filter.js";
import type { Args } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";

const LINKING = ["create", "createMany", "connect", "connectOrCreate", "set"];

export function isRecord(value: unknown): value is Args {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Changes each entry of a record. The caller's object is never changed, and comes back itself if no entry did. */
export function mapEntries<T>(record: T, change: (key: string, value: unknown) => unknown): T {
  if (!isRecord(record)) return record;
  let changed: Record<string, unknown> | undefined;
  for (const key in record) {
    const next = change(key, record[key]);
    if (Object.is(next, record[key])) continue;
    changed ??= { ...record };
    changed[key] = next;
  }
  return (changed ?? record) as T;
}

/** Prisma takes one item or a list of them in most places. */
export function mapItems(items: unknown, change: (item: unknown) => unknown): unknown {
  if (!Array.isArray(items)) return change(items);
  const changed = items.map((item) => change(item));
  return changed.every((item, index) => Object.is(item, items[index])) ? items : changed;
}

/** `where` with more conditions. Its own keys stay on top, where Prisma looks for a unique one. */
export function andWhere(where: unknown, ...conditions: readonly Where[]): Where {
  let joined = isRecord(where) ? where : {};
  for (const condition of conditions) {
    // Prisma is slower with an `AND`, so a condition goes beside the others unless it would replace one.
    const clashes = Object.keys(condition).some((key) => key in joined);
    joined = Object.assign({}, joined, clashes ? { AND: [joined.AND ?? [], condition].flat() } : condition);
  }
  return joined;
}

/** The value that Prisma would send for an argument, or undefined for an operation, a filter or a field reference. */
export function scalarOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { toJSON, toFixed } = value as { toJSON?: unknown; toFixed?: unknown };
  if (typeof toFixed === "function") return toFixed.call(value);
  return typeof toJSON === "function" ? toJSON.call(value) : undefined;
}

/** A scalar as a number without a unit, or undefined if it is none. */
export function tryAmountOf(scalar: unknown): Quantity | undefined {
  if (scalar === undefined || scalar === null) return undefined;
  // Prisma allows underscores among digits.
  const amount = Quantity.tryOf((typeof scalar === "string" ? scalar.replaceAll("_", "") : scalar) as Scalar);
  return amount.ok ? amount.value : undefined;
}

export function amountOf(scalar: unknown): Quantity {
  const amount = tryAmountOf(scalar);
  if (amount) return amount;
  throw new QuantityError("INVALID_NUMBER", `${quote(scalar)} is not a finite number`);
}

/** What a field of `data` is set to, directly or by `set`. */
export function assignedOf(value: unknown): unknown {
  const scalar = scalarOf(value);
  return scalar === undefined && isRecord(value) ? scalarOf(value.set) : scalar;
}

/** Whether a filter has a condition on one of these fields of its own model. */
export function mentions(where: unknown, names: readonly string[]): boolean {
  if (Array.isArray(where)) return where.some((item) => mentions(item, names));
  return isRecord(where) && (names.some((name) => name in where) || mentions([where.AND, where.OR, where.NOT], names));
}

/** The conditions that must all hold, with each `AND` and each compound key taken apart. */
export function conditionsOf(model: Model, where: unknown): [key: string, filter: unknown][] {
  const conditions: [string, unknown][] = [];
  for (const [key, filter] of Object.entries(typeof where === "object" ? (where ?? {}) : {})) {
    if (filter === undefined) continue;
    if (model.fields.has(key) || key === "OR" || key === "NOT") conditions.push([key, filter]);
    else for (const condition of conditionsOf(model, filter)) conditions.push(condition);
  }
  return conditions;
}

/** Whether the nested writes on a relation give it rows that it did not have. */
export function linksRows(writes: unknown): boolean {
  return isRecord(writes) && LINKING.some((operation) => writes[operation] !== undefined);
}

/** A `CHAR` column pads its text with spaces. */
export function isSameUnit(stored: unknown, unit: unknown): boolean {
  return stored === unit || (typeof stored === "string" && stored.trimEnd() === unit);
}
