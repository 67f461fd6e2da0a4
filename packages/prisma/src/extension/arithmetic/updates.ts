// Finds each place where a call updates rows, at any depth, with a filter that selects those rows by itself.
import type { Where } from "../../mappings/filter.js";
import { andWhere, isRecord, mapEntries, mapItems } from "../guard/shapes.js";
import { wrapsData } from "../guard/walk.js";
import type { Args } from "../prisma/internals.js";
import { type Model, oppositeOf } from "../prisma/schema.js";

export interface Update {
  readonly model: Model;
  readonly data: Args;
  /** The caller's filter, in the form that `findMany` takes. */
  readonly where: Where;
  /** That filter, and for a nested update the tie to its parent. */
  readonly rows: Where;
  readonly isMany: boolean;
  /** Whether `where` names its one row, as that of a single related row need not. */
  readonly isByKey: boolean;
  readonly isNested: boolean;
  readonly limit: number | undefined;
  /** Whether the same call links or makes rows that the update may then reach. */
  readonly gainsRows: boolean;
}

/** A part of an update: other values for some of `data`, on the rows that also meet `only`. */
export interface Step {
  readonly only?: Where | undefined;
  /** Whether `only` takes the place of the caller's filter. */
  readonly isWholeFilter?: boolean;
  readonly data: Args;
}

/** Gives the steps that take the place of an update, or undefined to keep it. An update of one row has one step. */
export type Planner = (update: Update) => readonly Step[] | undefined;

const LINKING = ["create", "createMany", "connect", "connectOrCreate", "set"];

const DATA_KEYS = new Map([
  ["update", "data"],
  ["updateMany", "data"],
  ["updateManyAndReturn", "data"],
  ["upsert", "update"],
]);

/** The arguments of each call that is to be made in place of this one. The updates always come in the same order. */
export function planCall(model: Model, operation: string, args: Args, plan: Planner): Args[] {
  return planOperation(model, operation, args, plan, undefined);
}

export function listUpdates(model: Model, operation: string, args: Args): Update[] {
  const updates: Update[] = [];
  planCall(model, operation, args, (update) => void updates.push(update));
  return updates;
}

interface Parent {
  readonly tie: Where;
  readonly isList: boolean;
  readonly gainsRows: boolean;
}

function planOperation(model: Model, operation: string, args: Args, plan: Planner, parent: Parent | undefined): Args[] {
  const key = DATA_KEYS.get(operation);
  const data = key === undefined ? undefined : args[key];
  if (key === undefined || !isRecord(data)) return [args];
  const where = withoutCompoundKeys(model, args.where);
  const update: Update = {
    model,
    data,
    where,
    rows: parent ? andWhere(where, parent.tie) : where,
    isMany: operation.startsWith("updateMany"),
    isByKey: !operation.startsWith("updateMany") && (parent?.isList ?? true),
    isNested: parent !== undefined,
    limit: typeof args.limit === "number" ? args.limit : undefined,
    gainsRows: parent?.gainsRows ?? false,
  };
  const steps = plan(update);
  const nested = planRelations(update, plan);
  if (steps === undefined) return [nested === data ? args : { ...args, [key]: nested }];
  return steps.map(({ only, isWholeFilter, data: changes }) => ({
    ...args,
    ...(only && { where: isWholeFilter ? only : andWhere(args.where, only) }),
    [key]: { ...nested, ...changes },
  }));
}

function planRelations({ model, data, rows, gainsRows }: Update, plan: Planner): Args {
  return mapEntries(data, (name, writes) => {
    const related = model.relations.get(name);
    if (related === undefined || !isRecord(writes)) return writes;
    const opposite = oppositeOf(model, name);
    const isList = model.fields.get(name)?.isList === true;
    const parent = {
      isList,
      tie: { [opposite.name]: { [opposite.isList ? "some" : "is"]: rows } },
      gainsRows: gainsRows || LINKING.some((operation) => writes[operation] !== undefined),
    };
    return mapEntries(writes, (operation, items) => {
      if (!DATA_KEYS.has(operation)) return items;
      const planned = mapItems(items, (item) => {
        if (!isRecord(item)) return item;
        const args = operation === "update" && !isList && !wrapsData(related, item) ? { data: item } : item;
        const calls = planOperation(related, operation, args, plan, parent);
        return calls.length > 1 ? calls : calls[0] === args ? item : calls[0];
      });
      return planned !== items && Array.isArray(planned) ? planned.flat() : planned;
    });
  });
}

/** `{ a_b: { a, b } }` as `{ AND: [{ a, b }] }`. */
function withoutCompoundKeys(model: Model, where: unknown): Where {
  const entries = isRecord(where) ? Object.entries(where) : [];
  const isCompound = ([key, value]: [string, unknown]): boolean =>
    !model.fields.has(key) && !["AND", "OR", "NOT"].includes(key) && isRecord(value);
  const compounds = entries.filter(isCompound).map(([, fields]) => fields as Where);
  const plain = Object.fromEntries(entries.filter((entry) => !isCompound(entry)));
  return compounds.length > 0 ? andWhere(plain, ...compounds) : plain;
}
