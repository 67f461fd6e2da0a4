import { Arithmetic } from "../arithmetic/arithmetic.js";
import type { Context } from "../context.js";
import { bareArgsOf } from "../prisma/bare-args.js";
import { type HookCall, pinnedTo, type Request, type Row, requestOf } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import { Session } from "../prisma/session.js";
import { checkGroups, withAdmittedUnits } from "./collations.js";
import type { Guarded } from "./guarded.js";
import { Inspection } from "./inspection.js";
import { checkRelabellings, relabellingsOf } from "./shared-unit.js";
import { Turns } from "./turns.js";
import { walkArgs } from "./walk.js";

const ON_ONE_ROW = new Set(["findUnique", "findUniqueOrThrow", "update", "upsert", "delete"]);

/** A mapping builds its fragments without knowing the database, so only the client can make them exact or refuse them. */
export function queryHook(context: Context, guarded: Guarded): (call: HookCall) => Promise<unknown> {
  const { root, database, models, configuration } = context;
  const turns = new Turns();
  const isGuarded = (model: Model): boolean => guarded.decimals.some((column) => column.model === model);

  return async (call) => {
    const request = requestOf(call);
    const model = models.get(call.model) as Model;
    const inspection = new Inspection(database, guarded);
    let args = walkArgs(inspection, model, request.args ?? {}, ON_ONE_ROW.has(call.operation));
    // A join brings related rows as JSON, whose numbers Prisma reads as floats.
    if (configuration.joinsRelations && inspection.includesLongDecimals && !call.operation.endsWith("AndReturn")) {
      args = { ...args, relationLoadStrategy: "query" };
    }
    const arithmetic = new Arithmetic(database, guarded, model, call.operation, args);
    const relabellings = relabellingsOf(context, arithmetic.updates);
    const session = new Session(root, request.transaction);
    const canTransact = configuration.hasInteractiveTransactions && request.transaction?.kind !== "batch";

    const execute = async (): Promise<unknown> => {
      await checkRelabellings(session, relabellings);
      let passedOn: Request = request;
      const result = await arithmetic.run(session, canTransact, (sent, locked) => {
        // A copy, as an earlier hook may send its request again when our transaction is over.
        passedOn = locked?.transaction ? pinnedTo(locked.transaction, request) : { ...request };
        return call.query(sent, passedOn);
      });
      if (call.operation === "groupBy") await checkGroups(context, session, guarded, model, args, result as Row[]);
      // Prisma adds computed fields by these arguments, which the later hooks have written to the copy.
      request.args = bareArgsOf(request.args) ?? passedOn.args;
      return result;
    };
    const admitted = (): Promise<unknown> => withAdmittedUnits(context, session, inspection, execute);

    const isWrite = /^(?:create|update|upsert|delete)/.test(call.operation);
    const takesTurn = isWrite && (isGuarded(model) || arithmetic.updates.some((update) => isGuarded(update.model)));
    if (session.transaction === undefined || !takesTurn) return admitted();
    return turns.take(session.transaction, arithmetic.needsCare || relabellings.length > 0, admitted);
  };
}
