import type { Context } from "../context.js";
import type { Args, Row } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import type { Guarded } from "./guarded.js";
import type { Inspection } from "./inspection.js";

/** Runs a call if no collation would confuse its units. Those that it writes are claimed until others can see them. */
export async function withAdmittedUnits<T>(
  { collations, claimsByTransaction }: Context,
  session: Session,
  { units, texts }: Inspection,
  call: () => Promise<T>,
): Promise<T> {
  if (collations === undefined) return call();
  const releases: (() => void)[] = [];
  try {
    for (const [column, { sought, written }] of units)
      releases.push(await collations.admit(session, column, sought, written));
    for (const [column, sought] of texts) await collations.checkTexts(session, column, [...sought]);
    return await call();
  } finally {
    // The end of a transaction that another client began is not seen, so its claims stand for good.
    if (session.transaction) claimsByTransaction.get(session.transaction.id)?.push(...releases);
    else for (const release of releases) release();
  }
}

/** A group of one unit may hold the rows of another. */
export async function checkGroups(
  { collations }: Context,
  session: Session,
  { units }: Guarded,
  model: Model,
  { by }: Args,
  groups: readonly Row[],
): Promise<void> {
  if (collations === undefined) return;
  for (const name of [by].flat() as string[]) {
    const field = model.fields.get(name);
    const column = field && !field.members && units.get(field);
    const found = groups.map((group) => group[name]).filter((unit) => typeof unit === "string");
    if (column && found.length > 0) await collations.admit(session, column, found, []);
  }
}
