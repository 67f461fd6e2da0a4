// Where the database adds by itself, all that is left is the exponent, which no update of Prisma can take the lesser of.
import type { Database } from "../../databases/database.js";
import { findRows, inChunks, whereKeys } from "../../databases/rows.js";
import type { Where } from "../../mappings/column.js";
import { andWhere } from "../guard/shapes.js";
import type { Args } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import type { Calculation } from "./computed.js";
import { type Operation, resultOf } from "./operations.js";
import type { Update } from "./updates.js";

/** An update of an exponent column, to be made before the `update` that calls for it. */
export interface ExponentChange {
  readonly operation: Operation;
  readonly update: Update;
  readonly where: Where;
  readonly data: Args;
}

/** The changes that some row needs. Mostly there is none, and the caller's statement can go alone. */
export async function findExponentChanges(
  session: Session,
  calculations: readonly Calculation[],
): Promise<ExponentChange[]> {
  const changes: ExponentChange[] = [];
  for (const { update, operations } of calculations) {
    for (const operation of operations) {
      const { operator, operand, column, keepsExponent } = operation;
      const { exponent } = operand;
      if (!keepsExponent || operator === "divide" || (operator === "multiply" && exponent === 0)) continue;
      const { name } = column.exponent as Field;
      const needing = operator === "add" ? [{ [name]: { gt: exponent } }] : [];
      const data = { [name]: operator === "add" ? exponent : { increment: exponent } };
      const rows = await findRows(
        session,
        update.model,
        andWhere(update.rows, ...needing),
        [],
        update.isNested ? undefined : 1,
      );
      for (const chunk of inChunks(rows)) {
        // Keys stand in for the tie to the parent, as Prisma cannot follow several relations in an update.
        const where = andWhere(update.where, ...needing, ...(update.isNested ? [whereKeys(update.model, chunk)] : []));
        changes.push({ operation, update, where, data });
      }
    }
  }
  return changes;
}

/** The database would round a product or a quotient to the column's scale. */
export async function checkProducts(
  database: Database,
  session: Session,
  calculations: readonly Calculation[],
): Promise<void> {
  for (const { update, operations } of calculations) {
    for (const operation of operations.filter(({ operator }) => operator !== "add")) {
      const { name } = operation.column.value;
      const values = await session.on(update.model, (delegate) => delegate.groupBy({ by: [name], where: update.rows }));
      for (const row of values) if (row[name] !== null) resultOf(database, operation, row[name]);
    }
  }
}
