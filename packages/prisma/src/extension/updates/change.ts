import type { Database } from "../../databases/database.js";
import type { Where } from "../../mappings/filter.js";
import type { Context } from "../context.js";
import { conditionsOf, isRecord, mentions, scalarOf } from "../guard/shapes.js";
import type { Field } from "../prisma/schema.js";
import type { Update } from "./find.js";
import { checkOperand, isSafeInPlace, type Operation, operationsOf } from "./operations.js";
import { type SharedUnit, sharedUnitsOf } from "./shared-unit.js";

/** An update whose effect on mapped columns depends on what a row holds. */
export interface Change {
  readonly update: Update;
  readonly operations: readonly Operation[];
  readonly sharedUnits: readonly SharedUnit[];
}

export function changesOf(context: Context, updates: readonly Update[]): Change[] {
  return updates.flatMap((update) => {
    const operations = operationsOf(update, context);
    const sharedUnits = sharedUnitsOf(update, operations, context);
    for (const operation of operations) checkOperand(context.database, operation);
    return operations.length + sharedUnits.length > 0 ? { update, operations, sharedUnits } : [];
  });
}

/** The columns that it depends on. */
export function fieldsRead({ operations, sharedUnits }: Change): Field[] {
  const fields = [
    ...operations.flatMap(({ column }) => [column.value, column.unit ?? [], column.exponent ?? []].flat()),
    ...sharedUnits.flatMap(({ unit, others }) => [unit, ...others]),
  ];
  return [...new Set(fields)];
}

/**
 * Whether Prisma tests the filter and writes in one statement, and reports a miss. Otherwise it first reads which rows
 * match, and reports success even if another writer has changed them since.
 */
export function isOneStatement({ updatesInOneStatement }: Database, operation: string, update: Update): boolean {
  if (update.isNested || update.limit !== undefined) return false;
  const writesRelations = Object.keys(update.data).some((name) => update.model.relations.has(name));
  return update.isMany || (updatesInOneStatement === true && operation === "update" && !writesRelations);
}

/** Whether the caller's statement may not be enough. */
export function needsCare(database: Database, operation: string, change: Change): boolean {
  const { update, operations, sharedUnits } = change;
  if (sharedUnits.length > 0 || database.floatArithmetic?.roundsToScale === false) return true;
  if (operations.some((each) => each.keepsExponent || !isSafeInPlace(database, each))) return true;
  if (isOneStatement(database, operation, update)) return false;
  // The row may stop matching between Prisma's read and its write.
  if (database.locking?.readsSnapshots) return isConditional(update);
  return fieldsRead(change).some(
    (field) => !update.model.uniqueFields.has(field) && mentions(update.where, [field.name]),
  );
}

/** Whether its filter has more than the key of a row. */
export function isConditional({ model, where }: Update): boolean {
  return conditionsOf(model, where).some(([name]) => !model.key.some((field) => field.name === name));
}

/** The value that the filter requires of a column, if it requires one. */
export function pinnedValue({ model, where }: Update, { name }: Field): unknown {
  return conditionsOf(model, where)
    .flatMap(([key, filter]) =>
      key === name ? [filter, isRecord(filter) && !filter.mode ? filter.equals : undefined] : [],
    )
    .find((value) => scalarOf(value) !== undefined && typeof value !== "function");
}

/** The key alone, if the filter gives all of it. */
export function namedRow(update: Update): Where | undefined {
  const entries = update.model.key.map((field) => [field.name, pinnedValue(update, field)] as const);
  return entries.length > 0 && entries.every(([, value]) => value !== undefined)
    ? Object.fromEntries(entries)
    : undefined;
}
