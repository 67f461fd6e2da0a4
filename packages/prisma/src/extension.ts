import { type Quantity, QuantityError } from "@qty/core";
import { checkChoice, checkOptions, quote } from "@qty/core/toolkit";
import type { QuantityColumn } from "./column.js";
import { layouts } from "./decimal-column.js";
import type { Layout } from "./decimal-options.js";
import type { QuantityExtension, QuantityMappings } from "./extension-types.js";
import { checkSqliteArguments, isSqlite } from "./sqlite.js";
import { type Delegate, sumColumn } from "./sum.js";

type Fields = QuantityMappings[string];

function mapValues<T, R>(record: Readonly<Record<string, T>>, change: (value: T, key: string) => R): Record<string, R> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/**
 * A client extension that adds each mapped quantity to results, and `sumQuantity` to each mapped model. A mapping that
 * names a column which its model lacks does not compile.
 *
 * Call it inside `$extends(…)`, where it sees the client's types. Elsewhere every result field is typed as nullable.
 */
export function withQuantities<const Mappings extends QuantityMappings, Client = unknown>(
  mappings: Mappings,
): QuantityExtension<Mappings, Client>;
export function withQuantities(mappings: QuantityMappings): unknown {
  checkMappings(mappings);
  return (client: { $extends(extension: object): unknown }) => {
    const sqlite = isSqlite(client);
    return client.$extends({
      name: "@qty/prisma",
      result: mapValues(mappings, (fields, model) =>
        mapValues(fields, (mapping) => resultField(client, model, mapping)),
      ),
      model: mapValues(mappings, (fields) => ({ sumQuantity: sumMethod(fields, sqlite) })),
      ...(sqlite && { query: sqliteGuard(mappings) }),
    });
  };
}

function checkMappings(mappings: QuantityMappings): void {
  const holds = (value: unknown, test: (item: never) => boolean): boolean =>
    typeof value === "object" && value !== null && (Object.values(value) as never[]).every(test);
  if (!holds(mappings, (fields) => holds(fields, (mapping: QuantityColumn) => typeof mapping?.read === "function"))) {
    throw new QuantityError(
      "INVALID_OPTION",
      "Expected { model: { field: mapping } }, from decimalColumn or textColumn",
    );
  }
}

function resultField(client: object, model: string, mapping: QuantityColumn): object {
  const fields = (client as Record<string, { fields?: Record<string, unknown> } | undefined>)[model]?.fields;
  const missing = mapping.columns.find((column) => !fields?.[column]);
  // The client also answers to `Line`, but an extension under that name would be ignored.
  if (missing || /^[A-Z]/.test(model))
    throw new QuantityError(
      "INVALID_OPTION",
      `The client has no model ${quote(model)} with a column ${quote(missing ?? mapping.columns[0])}`,
    );
  return { needs: Object.fromEntries(mapping.columns.map((column) => [column, true])), compute: mapping.read };
}

function sumMethod(
  fields: Fields,
  sqlite: boolean,
): (field: string, args?: { where?: unknown }) => Promise<Quantity[]> {
  const summable = Object.keys(fields).filter((field) => layouts.has(fields[field] as QuantityColumn));
  // `this` is the model of the client or of the transaction that the call was made on.
  return async function (this: Delegate, field, args = {}) {
    checkOptions(args, ["where"]);
    const mapping = fields[checkChoice("decimal field", field, summable)] as QuantityColumn;
    return sumColumn(this, layouts.get(mapping) as Layout, args.where, sqlite);
  };
}

/** A mapping builds its fragments without knowing the database, so only the client can refuse what SQLite would round. */
function sqliteGuard(mappings: QuantityMappings): object {
  const decimals = Object.values(mappings).flatMap((fields) =>
    Object.values(fields).flatMap((mapping) => layouts.get(mapping) ?? []),
  );
  const byColumn = new Map(decimals.map((layout) => [layout.valueColumn, layout]));
  const $allOperations = ({ args, query }: { args: object; query: (args: object) => unknown }): unknown => {
    checkSqliteArguments(args, byColumn);
    return query(args);
  };
  return { $allModels: { $allOperations } };
}
