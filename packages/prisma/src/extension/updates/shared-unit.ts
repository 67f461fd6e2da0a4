// Writing one value of a shared unit column would give its unit to the row's other values too.
import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Where } from "../../mappings/filter.js";
import type { Context } from "../context.js";
import { assignedOf, conditionsOf, isRecord, isSameUnit, scalarOf } from "../guard/shapes.js";
import type { Args, Row } from "../prisma/internals.js";
import type { Field, Model } from "../prisma/schema.js";
import type { Update } from "./find.js";
import type { Operation } from "./operations.js";

/** A unit column that an update writes, with the values in it that the update does not write. */
export interface SharedUnit {
  readonly unit: Field;
  readonly assigned: unknown;
  readonly others: readonly Field[];
}

export function sharedUnitsOf(update: Update, operations: readonly Operation[], context: Context): SharedUnit[] {
  const { model, data } = update;
  const shared: SharedUnit[] = [];
  for (const name in data) {
    const written = model.fields.get(name);
    if (written === undefined) continue;
    const isRelation = model.relations.has(name);
    for (const column of isRelation ? written.foreignKey.keys() : [name]) {
      const unit = model.fields.get(column) as Field;
      const values = context.valuesByUnit.get(unit);
      if (values === undefined) continue;
      const others = [...values].filter((value) => assignedOf(data[value.name]) === undefined);
      const adds = operations.some((each) => each.operator === "add" && values.has(each.column.value));
      // To write the unit alone, or beside a `multiply` that converts, is to mean it for every value.
      if (others.length === 0 || (others.length === values.size && !adds)) continue;
      const assigned = isRelation ? linkedUnit(model, written, column, data[name]) : assignedOf(data[name]);
      // Prisma itself refuses NULL in a required column.
      if (assigned !== undefined && (assigned !== null || unit.isNullable)) shared.push({ unit, assigned, others });
    }
  }
  return shared;
}

/** The unit that the writes on a relation put in `column`, which is part of its foreign key. */
function linkedUnit(model: Model, relation: Field, column: string, writes: unknown): unknown {
  if (!isRecord(writes)) return undefined;
  const { connect, create, connectOrCreate, upsert, disconnect } = writes;
  const target = connect ?? create ?? (connectOrCreate as Args | undefined)?.where;
  if (target === undefined && upsert === undefined) return disconnect || writes.delete ? null : undefined;
  const key = relation.foreignKey.get(column) as string;
  const named = conditionsOf(model.relations.get(relation.name) as Model, target).find(([name]) => name === key);
  const unit = scalarOf(named?.[1]);
  if (unit !== undefined) return unit;
  const message = `The relation ${quote(relation.name)} sets it to a unit that the call does not name; connect by ${quote(key)}, or write every value that has this unit`;
  throw aboutColumn(column, new QuantityError("INVALID_OPERATION", message));
}

/** The rows in which the other values keep their unit: it is the same, or there is none, or they are all NULL. */
export function keepsUnit({ unit, assigned, others }: SharedUnit): Where {
  const choices: Where[] = [
    ...(assigned === null ? [] : [{ [unit.name]: assigned }]),
    ...(unit.isNullable ? [{ [unit.name]: null }] : []),
    ...(others.every(({ isNullable }) => isNullable)
      ? [Object.fromEntries(others.map(({ name }) => [name, null]))]
      : []),
  ];
  return choices.length === 1 ? (choices[0] as Where) : { OR: choices };
}

/** The same test on rows that were read. Unlike the database's, it tells `mW` from `MW` under any collation. */
export function checkKeepsUnit({ unit, assigned, others }: SharedUnit, rows: readonly Row[]): void {
  for (const row of rows) {
    const [stored, other] = [row[unit.name], others.find(({ name }) => row[name] !== null)];
    if (other === undefined || stored === null || isSameUnit(stored, assigned)) continue;
    const message = `It also gives ${quote(other.name)} its unit, ${quote(stored)}; write both values to change that`;
    throw aboutColumn(unit.name, new QuantityError("UNIT_MISMATCH", message));
  }
}
