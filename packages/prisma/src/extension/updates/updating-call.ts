// There are three ways to make a call that updates mapped columns, and the first that is exact is taken:
// 1. As it stands.
// 2. As one statement that has what it relies on in its own `where`. Only if no row matches does the third way follow.
// 3. With its rows read first, in `careful.ts`. That finds the cause of a refusal, and computes what the database cannot.
import type { Context } from "../context.js";
import { andWhere } from "../guard/shapes.js";
import { type Args, prismaCodeOf, type Row } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { findUnsafe, runCarefully } from "./careful.js";
import { type Change, changesOf, isOneStatement, namedRow, needsCare } from "./change.js";
import { listUpdates, type Update } from "./find.js";
import { explainOverflow, isSafeInPlace, preciseEnough } from "./operations.js";
import { keepsUnit } from "./shared-unit.js";

/** Passes the call on with other arguments. It goes in the transaction of the session, if that has one. */
export type Send = (args: Args, session: Session) => PromiseLike<unknown>;

export interface UpdatingCall {
  readonly context: Context;
  readonly model: Model;
  readonly operation: string;
  readonly args: Args;
  /** Every update of the call, on a mapped column or not. */
  readonly updates: readonly Update[];
  readonly changes: readonly [Change, ...Change[]];
  /** Whether it may take more than the caller's statement. */
  readonly needsCare: boolean;
}

/** Undefined if nothing in the call depends on what a row holds. */
export function updatingCallOf(
  context: Context,
  model: Model,
  operation: string,
  args: Args,
): UpdatingCall | undefined {
  const updates = listUpdates(model, operation, args);
  const [first, ...others] = changesOf(context, updates);
  if (first === undefined) return undefined;
  const changes = [first, ...others] as const;
  const isPlain = changes.every((change) => !needsCare(context.database, operation, change));
  return { context, model, operation, args, updates, changes, needsCare: !isPlain };
}

export async function runUpdates(call: UpdatingCall, session: Session, send: Send): Promise<unknown> {
  try {
    if (!call.needsCare) return await send(call.args, session);
    return (await tryOneStatement(call, session, send)) ?? (await runCarefully(call, session, send));
  } catch (error) {
    const operations = call.changes.flatMap((change) => change.operations);
    throw explainOverflow(operations, error);
  }
}

/** Undefined if one statement will not do, or it matched no row. */
async function tryOneStatement(call: UpdatingCall, session: Session, send: Send): Promise<unknown> {
  const { context, operation, args } = call;
  const { database, configuration } = context;
  const [{ update, operations, sharedUnits }] = call.changes;
  // Without interactive transactions the call may be in a batch, where it has only one try.
  if (!database.updatesInOneStatement || !configuration.hasInteractiveTransactions) return undefined;
  const computesExactly = operations.every((each) => !database.floatArithmetic && isSafeInPlace(database, each));
  if (!computesExactly || !isOneStatement(database, operation, update)) return undefined;
  if (update.isMany && namedRow(update) === undefined) {
    // A condition would silently leave some of many rows out. A read mostly shows that none is needed.
    const isNeeded = sharedUnits.length > 0 || (await findUnsafe(call, session)) !== undefined;
    return isNeeded ? undefined : send(args, session);
  }
  const where = andWhere(args.where, ...sharedUnits.map(keepsUnit), ...operations.flatMap(preciseEnough));
  try {
    const result = await send({ ...args, where }, session);
    const count = Array.isArray(result) ? result.length : update.isMany ? (result as Row).count : 1;
    return count === 0 ? undefined : result;
  } catch (error) {
    if (prismaCodeOf(error) !== "P2025") throw error;
    return undefined;
  }
}
