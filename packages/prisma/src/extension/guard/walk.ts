// Follows the arguments of a query by the schema, so that a key in JSON or on another model is never taken for a column.
import type { Where } from "../../mappings/filter.js";
import type { Args } from "../prisma/internals.js";
import type { Field, Model } from "../prisma/schema.js";
import { andWhere, isRecord, mapEntries, mapItems, scalarOf } from "./shapes.js";

export interface Visitor {
  /** Sees the filter on a scalar field, and may give a `where` to stand in its place. */
  filter(field: Field, filter: unknown): Where | undefined;
  write(field: Field, value: unknown): void;
  order(field: Field): void;
  /** Sees each model whose rows come along with another's, and the arguments that choose their fields. */
  include(model: Model, selection: Args): void;
}

const LOGIC = new Set(["AND", "OR", "NOT"]);
const RELATION_FILTERS = new Set(["some", "every", "none", "is", "isNot"]);

/** Walks the arguments of an operation, or those of a nested one, which have the same keys. */
export function walkArgs(visitor: Visitor, model: Model, args: Args, isUnique: boolean): Args {
  return mapEntries(args, (key, value) => {
    switch (key) {
      case "where":
        return walkWhere(visitor, model, value, isUnique);
      case "having":
        return walkWhere(visitor, model, value, false);
      case "cursor":
        walkWhere(visitor, model, value, true);
        return value;
      case "data":
      case "create":
      case "update":
        return mapItems(value, (data) => walkData(visitor, model, data));
      case "select":
      case "include":
        return walkSelection(visitor, model, value);
      case "orderBy":
        return mapItems(value, (order) => walkOrder(visitor, model, order));
      default:
        return value;
    }
  });
}

function walkWhere(visitor: Visitor, model: Model, where: unknown, isUnique: boolean): unknown {
  const replacements = new Map<string, Where>();
  const walked = mapEntries(where, (key, value) => {
    const [field, related] = [model.fields.get(key), model.relations.get(key)];
    if (related) return walkRelationFilter(visitor, related, value);
    if (LOGIC.has(key)) return mapItems(value, (item) => walkWhere(visitor, model, item, false));
    // What is left is a compound key, whose fields are all plain values.
    if (field === undefined) return isUnique ? walkWhere(visitor, model, value, true) : value;
    const replacement = visitor.filter(field, value);
    // A plain value may be the unique key, which Prisma takes in no other form.
    const mayBeKey = isUnique && scalarOf(value) !== undefined && model.uniqueFields.has(field);
    if (replacement && !mayBeKey) replacements.set(key, replacement);
    return value;
  });
  if (replacements.size === 0) return walked;
  const kept = Object.entries(walked as Where).filter(([key]) => !replacements.has(key));
  return andWhere(Object.fromEntries(kept), ...replacements.values());
}

function walkRelationFilter(visitor: Visitor, model: Model, filter: unknown): unknown {
  const isWrapped =
    isRecord(filter) && Object.keys(filter).every((key) => RELATION_FILTERS.has(key) && !model.fields.has(key));
  if (!isWrapped) return walkWhere(visitor, model, filter, false);
  return mapEntries(filter, (_, where) => walkWhere(visitor, model, where, false));
}

function walkData(visitor: Visitor, model: Model, data: unknown): unknown {
  return mapEntries(data, (key, value) => {
    const [field, related] = [model.fields.get(key), model.relations.get(key)];
    if (field && related) {
      return mapEntries(value, (operation, items) =>
        mapItems(items, (item) => walkNestedWrite(visitor, related, field.isList, operation, item)),
      );
    }
    if (field) visitor.write(field, value);
    return value;
  });
}

function walkNestedWrite(visitor: Visitor, model: Model, isList: boolean, operation: string, item: unknown): unknown {
  if (!isRecord(item)) return item;
  switch (operation) {
    case "create":
      return walkData(visitor, model, item);
    case "update":
      return isList || wrapsData(model, item) ? walkArgs(visitor, model, item, isList) : walkData(visitor, model, item);
    case "upsert":
      return walkArgs(visitor, model, item, isList);
    case "connectOrCreate":
      return walkArgs(visitor, model, item, true);
    case "createMany":
    case "updateMany":
      return walkArgs(visitor, model, item, false);
    case "deleteMany":
      return walkWhere(visitor, model, item, false);
    default:
      return walkWhere(visitor, model, item, isList || operation === "connect");
  }
}

/** The update of a single related row is its data, or `{ where, data }`. A model may itself have a field `data`. */
export function wrapsData(model: Model, update: Args): boolean {
  const { data } = update;
  if (!isRecord(data) || !Object.keys(update).every((key) => key === "data" || key === "where")) return false;
  return !model.fields.has("data") || Object.keys(data).every((key) => model.fields.has(key));
}

function walkSelection(visitor: Visitor, model: Model, selection: unknown, isCounted: boolean = false): unknown {
  return mapEntries(selection, (key, value) => {
    if (key === "_count") return mapEntries(value, (_, counted) => walkSelection(visitor, model, counted, true));
    const related = model.relations.get(key);
    if (related === undefined || !value) return value;
    if (!isCounted) visitor.include(related, isRecord(value) ? value : {});
    return isRecord(value) ? walkArgs(visitor, related, value, false) : value;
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
