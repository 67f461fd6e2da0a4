// Finds each place where a call updates rows, at any depth, with a filter that selects those rows by itself.
import type { Where } from "../../mappings/filter.js";
import { andWhere, conditionsOf, isRecord, linksRows, mapEntries, mapItems } from "../guard/shapes.js";
import { wrapsData } from "../guard/walk.js";
import type { Args } from "../prisma/internals.js";
import { type Model, relatedTo } from "../prisma/schema.js";

export interface Update {
  readonly model: Model;
  readonly data: Args;
  /** The caller's filter, in the form that `findMany` takes. */
  readonly where: Where;
  /** That filter, and for a nested update the tie to its parent. */
  rows(): Where;
  readonly isMany: boolean;
  /** Whether `where` names its one row, as that of a single related row need not. */
  readonly isByKey: boolean;
  readonly isNested: boolean;
  readonly isUpsert: boolean;
  readonly limit: number | undefined;
  /** Whether the same call links or makes rows that the update may then reach. */
  readonly gainsRows: boolean;
}

/** A part of an update: other values for some of `data`, on the rows that also meet `only`. */
export interface Step {
  readonly only?: Where | undefined;
  /** A filter that takes the place of the caller's. */
  readonly where?: Where | undefined;
  readonly data: Args;
}

/** Gives the steps that take the place of an update, or undefined to keep it. An update of one row has one step. */
export type Planner = (update: Update) => readonly Step[] | undefined;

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
  tie(): Where;
  readonly isList: boolean;
  readonly gainsRows: boolean;
}

function planOperation(model: Model, operation: string, args: Args, plan: Planner, parent: Parent | undefined): Args[] {
  const key = DATA_KEYS.get(operation);
  const data = key === undefined ? undefined : args[key];
  if (key === undefined || !isRecord(data)) return [args];
  const where = { AND: conditionsOf(model, args.where).map(([name, filter]) => ({ [name]: filter })) };
  const update: Update = {
    model,
    data,
    where,
    rows: () => (parent ? andWhere(where, parent.tie()) : where),
    isMany: operation.startsWith("updateMany"),
    isByKey: !operation.startsWith("updateMany") && (parent?.isList ?? true),
    isNested: parent !== undefined,
    isUpsert: operation === "upsert",
    limit: typeof args.limit === "number" ? args.limit : undefined,
    gainsRows: parent?.gainsRows ?? false,
  };
  const steps = plan(update);
  const nested = planRelations(update, plan);
  if (steps === undefined) return [nested === data ? args : { ...args, [key]: nested }];
  return steps.map(({ only, where, data: changes }) => ({
    ...args,
    ...(only && { where: andWhere(args.where, only) }),
    ...(where && { where }),
    [key]: { ...nested, ...changes },
  }));
}

function planRelations({ model, data, rows, gainsRows }: Update, plan: Planner): Args {
  return mapEntries(data, (name, writes) => {
    const related = model.relations.get(name);
    if (related === undefined || !isRecord(writes)) return writes;
    const isList = model.fields.get(name)?.isList === true;
    const parent = {
      isList,
      tie: () => relatedTo(model, name, rows()),
      gainsRows: gainsRows || linksRows(writes),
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
