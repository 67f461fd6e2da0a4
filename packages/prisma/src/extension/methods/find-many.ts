// Prisma wraps a row in proxies for each computed field that is selected. So it is asked for the columns alone.
import type { Quantity } from "@qty/core";
import { type Context, fieldsOf } from "../context.js";
import { isRecord, mapEntries } from "../guard/shapes.js";
import { withBareArgs } from "../prisma/bare-args.js";
import { type Args, type Delegate, type Pending, type Row, sendIn } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import { readerOf } from "../rows.js";

/** How to ask for the rows of one model, and what to do with each. */
interface Reading {
  readonly args: Args;
  /** `args`, less the computed fields that have the name of a column. In the query that would leave out the column. */
  readonly bare: Args;
  complete(row: Row): Row;
}

export function findManyMethod(context: Context, model: Model): (args?: Args) => Pending<Row[]> {
  return function (this: Delegate, args = {}) {
    const reading = readingOf(context, model, args);
    return mapPending(this.findMany(withBareArgs(reading.args, reading.bare)), (rows) => rows.map(reading.complete));
  };
}

function readingOf(context: Context, model: Model, args: Args): Reading {
  const select = isRecord(args.select) ? args.select : undefined;
  const omit = { ...context.configuration.omitted[model.delegate], ...(isRecord(args.omit) && args.omit) };
  const isAsked = (name: string): boolean => (select ? select[name] === true : omit[name] !== true);
  const asked = [...fieldsOf(context, model).values()].filter(({ name }) => isAsked(name));
  const hidden = [...new Set(asked.flatMap(({ mapping }) => mapping.columns))].filter((name) => !isAsked(name));
  const readers = asked.map((placement) => ({
    name: placement.name,
    read: readerOf(context, placement),
    isColumn: model.fields.has(placement.name),
  }));

  const related = new Map<string, Reading>();
  const withRelations = (version: "args" | "bare"): Args =>
    mapEntries(args, (key, selection) =>
      key !== "select" && key !== "include"
        ? selection
        : mapEntries(selection, (name, value) => {
            const target = model.relations.get(name);
            if (target === undefined || (value !== true && !isPlain(value))) return value;
            const reading = related.get(name) ?? readingOf(context, target, isRecord(value) ? value : {});
            related.set(name, reading);
            return reading[version];
          }),
    );
  const without = (base: Args, dropped: readonly { name: string }[]): Args => {
    if (asked.length === 0) return { ...base };
    const key = select ? "select" : "omit";
    const shown = (names: readonly string[], isShown: boolean): Args =>
      Object.fromEntries(names.map((name) => [name, select ? isShown : !isShown]));
    const choice = {
      ...(base[key] as Args),
      ...shown(hidden, true),
      ...shown(
        dropped.map(({ name }) => name),
        false,
      ),
    };
    return { ...base, [key]: choice };
  };

  return {
    args: without(
      withRelations("args"),
      readers.filter(({ isColumn }) => !isColumn),
    ),
    bare: without(withRelations("bare"), readers),
    complete: (row) => {
      const quantities: (Quantity | null)[] = readers.map(({ read }) => read(row));
      // The fields of other extensions may be computed from these, so they are set before the row is copied.
      for (let index = 0; index < readers.length; index++)
        row[(readers[index] as { name: string }).name] = quantities[index];
      const plain = { ...row };
      for (const name of hidden) delete plain[name];
      for (const [name, { complete }] of related) {
        const value = plain[name];
        if (value) plain[name] = Array.isArray(value) ? value.map(complete) : complete(value as Row);
      }
      return plain;
    },
  };
}

/** `Prisma.skip` is an object too. */
function isPlain(value: unknown): boolean {
  return isRecord(value) && !("ifUndefined" in value);
}

/** Changes the result of a query, which stays lazy and can still join a batch. */
function mapPending<T, R>(pending: Pending<T>, change: (result: T) => R): Pending<R> {
  let started: Promise<R> | undefined;
  const start = (): Promise<R> => {
    started ??= Promise.resolve(pending).then(change);
    return started;
  };
  const mapped: Pending<R> & Promise<R> = {
    // biome-ignore lint/suspicious/noThenProperty: a query of Prisma is a thenable, which runs once it is awaited
    then: (onResult, onError) => start().then(onResult, onError),
    catch: (onError) => start().catch(onError),
    finally: (onEnd) => start().finally(onEnd),
    requestTransaction: (transaction) => sendIn(transaction, pending).then(change),
    [Symbol.toStringTag]: "PrismaPromise",
  };
  return mapped;
}
