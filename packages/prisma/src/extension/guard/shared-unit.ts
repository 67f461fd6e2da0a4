// Writing one value of a shared unit column would give its unit to the row's other values too.

import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Database } from "../../databases/database.js";
import type { Where } from "../../mappings/filter.js";
import type { Update } from "../arithmetic/updates.js";
import type { Context } from "../context.js";
import type { Field, Model } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { andWhere, assignedOf } from "./shapes.js";

/** The rows in which an update would change the unit of a `value` that it does not write. */
export interface Relabelling {
  readonly model: Model;
  readonly value: Field;
  readonly unit: Field;
  readonly rows: Where;
  /** Every row of the update. */
  readonly reached: Where;
}

export function relabellingsOf({ valuesByUnit }: Context, updates: readonly Update[]): Relabelling[] {
  return updates.flatMap(({ model, data, rows }) =>
    [...model.fields.values()].flatMap((unit) => {
      const values = [...(valuesByUnit.get(unit) ?? [])];
      const untouched = values.filter(({ name }) => assignedOf(data[name]) === undefined);
      // To write the unit alone is to mean it for every value.
      if (untouched.length === values.length) return [];
      const assigned = assignedOf(data[unit.name]);
      // Prisma itself refuses NULL in a required column.
      if (assigned === undefined || (assigned === null && !unit.isNullable)) return [];
      return untouched.map((value) => {
        const isFilled = value.isNullable ? [{ [value.name]: { not: null } }] : [];
        return {
          model,
          value,
          unit,
          reached: rows,
          rows: andWhere(rows, { [unit.name]: { not: assigned } }, ...isFilled),
        };
      });
    }),
  );
}

/** Runs a call unless it would relabel a value. Its rows are locked first, so that no other writer fills one meanwhile. */
export async function withoutRelabelling<T>(
  { locking }: Database,
  session: Session,
  canTransact: boolean,
  relabellings: readonly Relabelling[],
  call: (session: Session) => Promise<T>,
): Promise<T> {
  if (relabellings.length === 0) return call(session);
  const checked = async (current: Session): Promise<T> => {
    await checkRelabellings(current, relabellings);
    return call(current);
  };
  if (!canTransact || locking === undefined) return checked(session);
  return session.atomically(async (inner) => {
    for (const { model, value, reached } of relabellings) await locking.lockRows(inner, model, reached, [value]);
    return checked(inner);
  }, locking.isolationLevel);
}

async function checkRelabellings(session: Session, relabellings: readonly Relabelling[]): Promise<void> {
  for (const { model, value, unit, rows } of relabellings) {
    const select = { [unit.name]: true };
    const [row] = await session.on(model, (delegate) => delegate.findMany({ where: rows, select, take: 1 }));
    if (row === undefined) continue;
    const message = `It also gives ${quote(value.name)} its unit, ${quote(row[unit.name])}; write both values to change that`;
    throw aboutColumn(unit.name, new QuantityError("UNIT_MISMATCH", message));
  }
}
