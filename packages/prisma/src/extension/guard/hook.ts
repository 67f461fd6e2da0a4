import { Arithmetic } from "../arithmetic/arithmetic.js";
import { isSeat } from "../batch.js";
import type { Context } from "../context.js";
import { bareArgsOf } from "../prisma/bare-args.js";
import { type Args, type HookCall, type Request, type Row, requestOf, type Transaction } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import { Session } from "../prisma/session.js";
import { checkGroups, withAdmittedUnits } from "./collations.js";
import type { Guarded } from "./guarded.js";
import { Inspection } from "./inspection.js";
import { relabellingsOf, withoutRelabelling } from "./shared-unit.js";
import { Turns } from "./turns.js";
import { walkArgs } from "./walk.js";

const ON_ONE_ROW = new Set(["findUnique", "findUniqueOrThrow", "update", "upsert", "delete"]);

/** A call whose arguments have been checked. */
interface Checked {
  /** Whether it reads rows before it writes them, so that no other call of its transaction may come between. */
  readonly isExclusive: boolean;
  run(transaction: Transaction | undefined): PromiseLike<unknown>;
}

/** A mapping builds its fragments without knowing the database, so only the client can make them exact or refuse them. */
export function queryHook(context: Context, guarded: Guarded): (call: HookCall) => Promise<unknown> {
  const turns = new Turns();
  return async (call) => {
    const request = requestOf(call);
    const model = context.models.get(call.model ?? "");
    const { isExclusive, run }: Checked = model
      ? check(context, guarded, model, call, request)
      : { isExclusive: false, run: (transaction) => send(call, request, request.args ?? {}, transaction) };
    const { transaction } = request;
    if (isSeat(transaction)) return transaction.board(run);
    return transaction?.kind === "itx"
      ? turns.take(transaction, isExclusive, async () => run(transaction))
      : run(transaction);
  };
}

/** It sends a copy of the request, which Prisma writes to, as an earlier hook may send its own again. */
function send(
  call: HookCall,
  request: Request,
  args: Args,
  transaction: Transaction | undefined,
): PromiseLike<unknown> {
  return call.query(args, { ...request, transaction });
}

function check(context: Context, guarded: Guarded, model: Model, call: HookCall, request: Request): Checked {
  const { root, database, configuration } = context;
  const inspection = new Inspection(database, guarded);
  let args = walkArgs(inspection, model, request.args ?? {}, ON_ONE_ROW.has(call.operation));
  // A join brings related rows as JSON, whose numbers Prisma reads as floats.
  if (configuration.joinsRelations && inspection.includesLongDecimals && !call.operation.endsWith("AndReturn")) {
    args = { ...args, relationLoadStrategy: "query" };
  }
  const arithmetic = new Arithmetic(database, guarded, model, call.operation, args);
  const relabellings = relabellingsOf(context, arithmetic.updates);

  const run = (transaction: Transaction | undefined): Promise<unknown> => {
    const session = new Session(root, transaction);
    const canTransact = configuration.hasInteractiveTransactions && transaction?.kind !== "batch";
    return withAdmittedUnits(context, session, inspection, async () => {
      const result = await withoutRelabelling(database, session, canTransact, relabellings, (current) =>
        arithmetic.run(current, canTransact, (sent, inner) =>
          send(call, request, sent, inner.transaction ?? transaction),
        ),
      );
      if (call.operation === "groupBy") await checkGroups(context, session, guarded, model, args, result as Row[]);
      request.args = bareArgsOf(request.args) ?? request.args;
      return result;
    });
  };
  return { isExclusive: arithmetic.needsCare || relabellings.length > 0, run };
}
