import type { Context } from "../context.js";
import { bareArgsOf } from "../prisma/bare-args.js";
import { takeOverBatch } from "../prisma/batch.js";
import type { Hook } from "../prisma/hooks.js";
import { type Args, type Row, requestOf, sendIn, type Transaction } from "../prisma/internals.js";
import { Session } from "../prisma/session.js";
import { runUpdates } from "../updates/updating-call.js";
import { inspect } from "./inspection.js";
import { withoutSeal } from "./seal.js";
import { Turns } from "./turns.js";

/**
 * The hook that sends each call. A mapping builds its fragments without knowing the database, so only the client can
 * make them exact or refuse them.
 */
export function lastHook(context: Context): Hook {
  const { bare, batcher, configuration, collations } = context;
  const turns = new Turns();
  return async (call) => {
    const request = requestOf(call);
    const { transaction: callers } = request;
    const given = withoutSeal(request.args ?? {});
    // The request is copied, as Prisma writes to it and an earlier hook may send its own again.
    const send = (args: Args, transaction: Transaction | undefined): PromiseLike<unknown> =>
      sendIn(transaction, call.query(args, { ...request, transaction: undefined }));
    const inspection = inspect(context, call, given);
    const updates = inspection?.updates;

    const run = async (transaction: Transaction | undefined): Promise<unknown> => {
      if (inspection === undefined) return send(given, transaction);
      const session = new Session(bare, transaction);
      if (collations) await collations.checkCall(session, inspection);
      const result = await (updates
        ? runUpdates(updates, session, (args, inner) => send(args, inner.transaction ?? transaction))
        : send(inspection.args, transaction));
      if (collations) await collations.checkGroups(session, inspection, result as Row[]);
      request.args = bareArgsOf(request.args) ?? request.args;
      return result;
    };

    if (callers?.kind === "itx") return turns.take(callers, updates?.needsCare ?? false, () => run(callers));
    if (callers === undefined || inspection === undefined || !configuration.hasInteractiveTransactions) {
      return run(callers);
    }
    const outside = new Session(bare, undefined);
    const needsMore = updates?.needsCare || (await collations?.readsRows(outside, inspection));
    return needsMore ? takeOverBatch(batcher, outside, configuration.patience, callers, run) : run(callers);
  };
}
