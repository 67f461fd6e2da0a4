// Follows the arguments of a query by the schema, so that a key in JSON or on another model is never taken for a column.
import type { Where } from "../../mappings/filter.js";
import type { Args } from "../prisma/internals.js";
import type { Field, Model } from "../prisma/schema.js";
import type { Reach } from "./reach.js";
import { andWhere, isRecord, linksRows, mapEntries, mapItems, scalarOf } from "./shapes.js";

export interface Visitor {
  /** Sees the filter on a scalar field, and may give a `where` to stand in its place. */
  filter(field: Field, filter: unknown, reach: Reach): Where | undefined;
  /** Sees each scalar field of a `data`. */
  write(model: Model, field: Field, data: Args): void;
  order(field: Field): void;
  /** Sees each model whose rows come along with another's, and the arguments that choose their fields. */
  include(model: Model, selection: Args): void;
  /** Sees each `select` and `omit`, and gives the one to send. */
  choose(model: Model, choice: Args, isSelected: boolean): Args;
}

type Parent = Reach["parent"];

const LOGIC = new Set(["AND", "OR", "NOT"]);
const RELATION_FILTERS = new Set(["some", "every", "none", "is", "isNot"]);

/** Walks the arguments of an operation, or those of a nested one, which have the same keys. */
export function walkArgs(visitor: Visitor, model: Model, args: Args, isUnique: boolean, parent?: Parent): Args {
  const reach = { model, where: args.where, parent };
  return mapEntries(args, (key, value) => {
    switch (key) {
      case "where":
        return walkWhere(visitor, reach, value, isUnique);
      case "having":
        return walkWhere(visitor, reach, value, false);
      case "cursor":
        walkFilter(visitor, model, value, true);
        return value;
      case "data":
      case "create":
      case "update":
        return mapItems(value, (data) => walkData(visitor, reach, data));
      case "select":
        return walkSelection(visitor, reach, isRecord(value) ? visitor.choose(model, value, true) : value);
      case "include":
        return walkSelection(visitor, reach, value);
      case "omit":
        return isRecord(value) ? visitor.choose(model, value, false) : value;
      case "orderBy":
        return mapItems(value, (order) => walkOrder(visitor, model, order));
      default:
        return value;
    }
  });
}

function walkFilter(visitor: Visitor, model: Model, where: unknown, isUnique: boolean, parent?: Parent): unknown {
  return walkWhere(visitor, { model, where, parent }, where, isUnique);
}

/** `where` is the filter of `reach`, or a part of it. */
function walkWhere(visitor: Visitor, reach: Reach, where: unknown, isUnique: boolean): unknown {
  const { model } = reach;
  const replacements = new Map<string, Where>();
  const walked = mapEntries(where, (key, value) => {
    const [field, related] = [model.fields.get(key), model.relations.get(key)];
    if (related) return walkRelationFilter(visitor, related, value, { reach, relation: key });
    if (LOGIC.has(key)) return mapItems(value, (item) => walkWhere(visitor, reach, item, false));
    // What is left is a compound key, whose fields are all plain values.
    if (field === undefined) return isUnique ? walkWhere(visitor, reach, value, true) : value;
    const replacement = visitor.filter(field, value, reach);
    // A plain value may be the unique key, which Prisma takes in no other form.
    const mayBeKey = isUnique && scalarOf(value) !== undefined && model.uniqueFields.has(field);
    if (replacement && !mayBeKey) replacements.set(key, replacement);
    return value;
  });
  if (replacements.size === 0) return walked;
  const kept = Object.entries(walked as Where).filter(([key]) => !replacements.has(key));
  return andWhere(Object.fromEntries(kept), ...replacements.values());
}

function walkRelationFilter(visitor: Visitor, model: Model, filter: unknown, parent: Parent): unknown {
  const isWrapped =
    isRecord(filter) && Object.keys(filter).every((key) => RELATION_FILTERS.has(key) && !model.fields.has(key));
  if (!isWrapped) return walkFilter(visitor, model, filter, false, parent);
  return mapEntries(filter, (_, where) => walkFilter(visitor, model, where, false, parent));
}

function walkData(visitor: Visitor, reach: Reach, data: unknown): unknown {
  const { model } = reach;
  return mapEntries(data, (key, value) => {
    const [field, related] = [model.fields.get(key), model.relations.get(key)];
    if (field && related) {
      // Rows that the call links are not related yet.
      const parent = linksRows(value) ? undefined : { reach, relation: key };
      return mapEntries(value, (operation, items) =>
        mapItems(items, (item) => walkNestedWrite(visitor, related, field.isList, operation, item, parent)),
      );
    }
    if (field) visitor.write(model, field, data as Args);
    return value;
  });
}

function walkNestedWrite(
  visitor: Visitor,
  model: Model,
  isList: boolean,
  operation: string,
  item: unknown,
  parent: Parent,
): unknown {
  if (!isRecord(item)) return item;
  const isData = operation === "create" || (operation === "update" && !isList && !wrapsData(model, item));
  if (isData) return walkData(visitor, { model, where: undefined, parent }, item);
  switch (operation) {
    case "update":
    case "upsert":
      return walkArgs(visitor, model, item, isList, parent);
    case "connectOrCreate":
      return walkArgs(visitor, model, item, true, parent);
    case "createMany":
    case "updateMany":
      return walkArgs(visitor, model, item, false, parent);
    case "deleteMany":
      return walkFilter(visitor, model, item, false, parent);
    default:
      return walkFilter(visitor, model, item, isList || operation === "connect", parent);
  }
}

/** The update of a single related row is its data, or `{ where, data }`. A model may itself have a field `data`. */
export function wrapsData(model: Model, update: Args): boolean {
  const { data } = update;
  if (!isRecord(data) || !Object.keys(update).every((key) => key === "data" || key === "where")) return false;
  return !model.fields.has("data") || Object.keys(data).every((key) => model.fields.has(key));
}

function walkSelection(visitor: Visitor, reach: Reach, selection: unknown, isCounted: boolean = false): unknown {
  return mapEntries(selection, (key, value) => {
    if (key === "_count") return mapEntries(value, (_, counted) => walkSelection(visitor, reach, counted, true));
    const related = reach.model.relations.get(key);
    if (related === undefined || !value) return value;
    if (!isCounted) visitor.include(related, isRecord(value) ? value : {});
    return isRecord(value) ? walkArgs(visitor, related, value, false, { reach, relation: key }) : value;
  });
}

function walkOrder(visitor: Visitor, model: Model, order: unknown): unknown {
  return mapEntries(order, (key, value) => {
    const [field, related] = [model.fields.get(key), model.relations.get(key)];
    if (related) return walkOrder(visitor, related, value);
    if (field && value !== undefined) visitor.order(field);
    return value;
  });
}
