import { aboutColumn, inColumn } from "@qty/columns/column";
import { survivesFloat } from "@qty/columns/digits";
import type { Where } from "../../mappings/filter.js";
import { type Context, fieldsOf } from "../context.js";
import type { Args, HookCall } from "../prisma/internals.js";
import type { Field, Model } from "../prisma/schema.js";
import { type UpdatingCall, updatingCallOf } from "../updates/updating-call.js";
import { exactFilter, textsIn } from "./filters.js";
import { type Reach, reachOf } from "./reach.js";
import { amountOf, assignedOf, isRecord } from "./shapes.js";
import { checkLength, checkMember, checkValue, comparedAsText, valueWithoutUnit } from "./values.js";
import { type Visitor, walkArgs } from "./walk.js";

/** The texts that a call looks for in one column of units or of quantities, or writes to it. */
export interface TextUse {
  readonly model: Model;
  readonly field: Field;
  readonly texts: Set<string>;
}

export interface Search extends TextUse {
  readonly isUnit: boolean;
  readonly reach: Reach;
  /** A filter that every row which the search could find meets. */
  among(): Where;
}

/** What is left to do for a call on a mapped model, once all that its arguments show has been checked. */
export interface Inspection {
  /** The arguments, restated where the database would get them wrong. They are the caller's own if it would not. */
  readonly args: Args;
  readonly isRead: boolean;
  /** Undefined unless it updates a mapped column in a way that depends on the row. */
  readonly updates: UpdatingCall | undefined;
  readonly searches: readonly Search[];
  readonly writtenUnits: readonly TextUse[];
  /** The unit columns that it groups by. Only its result has their texts. */
  readonly groupings: readonly Search[];
}

const ON_ONE_ROW = new Set(["findUnique", "findUniqueOrThrow", "update", "upsert", "delete"]);
const READS = /^(?:find(?:Unique|First|Many)|count|aggregate|groupBy)/;

/** Undefined for raw SQL. With `isForAnyClient`, the arguments name no field that only the extended client has. */
export function inspect(
  context: Context,
  { model: name, operation }: HookCall,
  given: Args,
  isForAnyClient: boolean = false,
): Inspection | undefined {
  const model = context.models.get(name ?? "");
  if (model === undefined) return undefined;
  const isRead = READS.test(operation);
  const inspector = new Inspector(context, isRead && isForAnyClient);
  let args = walkArgs(inspector, model, given, ON_ONE_ROW.has(operation));
  // A join brings related rows as JSON, whose numbers Prisma reads as floats.
  const mayJoin = context.configuration.joinsRelations && args.relationLoadStrategy !== "query";
  if (mayJoin && inspector.includesLongDecimals && !operation.endsWith("AndReturn")) {
    args = { ...args, relationLoadStrategy: "query" };
  }
  const grouped = operation === "groupBy" ? [args.by].flat().flatMap((by) => model.fields.get(by as string) ?? []) : [];
  return {
    args,
    isRead,
    updates: inspector.writesValues ? updatingCallOf(context, model, operation, args) : undefined,
    searches: inspector.searches,
    writtenUnits: [...inspector.writtenUnits.values()],
    groupings: grouped
      .filter((field) => context.valuesByUnit.has(field) && !field.members)
      .map((field) => searchOf(context, field, { model, where: args.where }, [])),
  };
}

function searchOf(context: Context, field: Field, reach: Reach, texts: readonly string[]): Search {
  const isUnit = context.valuesByUnit.has(field);
  return { model: reach.model, field, texts: new Set(texts), isUnit, reach, among: () => reachOf(context, reach) };
}

/** One walk over a call. It refuses what it can tell from the arguments alone, and notes what needs the database. */
class Inspector implements Visitor {
  readonly searches: Search[] = [];
  readonly writtenUnits: Map<Field, TextUse> = new Map();
  writesValues = false;
  /** Whether related rows are read with a decimal that a float would change. */
  includesLongDecimals = false;
  readonly #context: Context;
  readonly #selectsColumns: boolean;

  constructor(context: Context, selectsColumns: boolean) {
    this.#context = context;
    this.#selectsColumns = selectsColumns;
  }

  filter(field: Field, filter: unknown, reach: Reach): Where | undefined {
    const { database, values, valuesByUnit, texts } = this.#context;
    const column = values.get(field);
    if (column) return inColumn(field.name, () => exactFilter(database, column, filter));
    if (!valuesByUnit.has(field) && !texts.has(field)) return undefined;
    const sought = textsIn(filter);
    for (const text of sought) inColumn(field.name, () => checkMember(field, text));
    // The members of an enum differ under its collation.
    if (field.members || sought.length === 0) return undefined;
    const search = this.searches.find((each) => each.field === field && each.reach === reach);
    if (search) for (const text of sought) search.texts.add(text);
    else this.searches.push(searchOf(this.#context, field, reach, sought));
    return undefined;
  }

  write(model: Model, field: Field, data: Args): void {
    const { database, values, valuesByUnit, texts } = this.#context;
    const [column, isUnit] = [values.get(field), valuesByUnit.has(field)];
    if (!column && !isUnit && !texts.has(field)) return;
    this.writesValues ||= column !== undefined;
    const assigned = assignedOf(data[field.name]);
    if (assigned === undefined || assigned === null) return;
    inColumn(field.name, () => {
      if (typeof assigned === "string") checkLength(database, field, assigned);
      if (column) checkValue(database, column, amountOf(assigned));
      if (column?.unit && assignedOf(data[column.unit.name]) === null) throw valueWithoutUnit(column.unit);
      if (!isUnit || typeof assigned !== "string") return;
      checkMember(field, assigned);
      const use = this.writtenUnits.get(field) ?? { model, field, texts: new Set<string>() };
      if (!field.members) this.writtenUnits.set(field, use);
      use.texts.add(assigned);
    });
  }

  order(field: Field): void {
    if (field.type === "String" && this.#context.values.has(field)) throw aboutColumn(field.name, comparedAsText());
  }

  include(model: Model, { select }: Args): void {
    this.includesLongDecimals ||= [...this.#context.values.values()].some(
      (column) =>
        column.model === model &&
        !survivesFloat(column.digits) &&
        // A computed field of another extension may need the column too.
        (!isRecord(select) || Object.keys(select).some((key) => key === column.value.name || !model.fields.has(key))),
    );
  }

  choose(model: Model, choice: Args, isSelected: boolean): Args {
    if (!this.#selectsColumns) return choice;
    const named = [...fieldsOf(this.#context, model).values()].filter(({ name }) => name in choice);
    if (named.length === 0) return choice;
    const chosen = { ...choice };
    for (const { name } of named) if (!model.fields.has(name)) delete chosen[name];
    for (const { name, mapping } of named) {
      if (isSelected && choice[name] === true) for (const column of mapping.columns) chosen[column] = true;
    }
    return chosen;
  }
}
