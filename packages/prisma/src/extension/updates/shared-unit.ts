// Writing one value of a shared unit column would give its unit to the row's other values too.
import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Where } from "../../mappings/filter.js";
import type { Context } from "../context.js";
import { assignedOf, isSameUnit } from "../guard/shapes.js";
import type { Row } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import type { Update } from "./find.js";

/** A unit column that an update writes, with the values in it that the update does not write. */
export interface SharedUnit {
  readonly unit: Field;
  readonly assigned: unknown;
  readonly others: readonly Field[];
}

export function sharedUnitsOf({ model, data }: Update, { valuesByUnit }: Context): SharedUnit[] {
  return Object.keys(data).flatMap((name) => {
    const unit = model.fields.get(name);
    const values = unit && valuesByUnit.get(unit);
    if (!unit || !values) return [];
    const assigned = assignedOf(data[name]);
    // Prisma itself refuses NULL in a required column.
    if (assigned === undefined || (assigned === null && !unit.isNullable)) return [];
    const others = [...values].filter((value) => assignedOf(data[value.name]) === undefined);
    // To write the unit alone is to mean it for every value.
    return others.length === 0 || others.length === values.size ? [] : { unit, assigned, others };
  });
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
