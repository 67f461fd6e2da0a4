import type { Collations } from "../../databases/database.js";
import { Arithmetic } from "../arithmetic/arithmetic.js";
import type { Context } from "../context.js";
import { bareArgsOf } from "../methods/find-many.js";
import { type Args, type HookCall, type Row, requestOf } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import { Session } from "../prisma/session.js";
import type { Guarded } from "./guarded.js";
import { Inspection } from "./inspection.js";
import { checkRelabellings, relabellingsOf } from "./shared-unit.js";
import { walkArgs } from "./walk.js";

const ON_ONE_ROW = new Set(["findUnique", "findUniqueOrThrow", "update", "upsert", "delete"]);

/** A mapping builds its fragments without knowing the database, so only the client can make them exact or refuse them. */
export function queryHook(context: Context, guarded: Guarded): (call: HookCall) => Promise<unknown> {
  const { root, database, models, collations, configuration } = context;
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
    const releases: (() => void)[] = [];
    try {
      if (collations) await admit(collations, session, inspection, releases);
      if (relabellings.length > 0) await checkRelabellings(session, relabellings);
      let passedOn = request;
      const result = await arithmetic.run(session, canTransact, (sent, { transaction }) => {
        // A copy, as an earlier hook may send its request again when our transaction is over.
        passedOn = { ...request, ...(transaction && { transaction }) };
        return call.query(sent, passedOn);
      });
      if (collations && call.operation === "groupBy")
        await checkGroups(collations, session, guarded, model, args, result as Row[]);
      // Prisma adds computed fields by these arguments, which the later hooks have written to the copy.
      request.args = bareArgsOf(request.args) ?? passedOn.args;
      return result;
    } finally {
      for (const release of releases) release();
    }
  };
}

async function admit(
  collations: Collations,
  session: Session,
  { units, texts }: Inspection,
  releases: (() => void)[],
): Promise<void> {
  for (const [column, { sought, written }] of units)
    releases.push(await collations.admit(session, column, sought, written));
  for (const [column, sought] of texts) await collations.checkTexts(session, column, [...sought]);
}

/** A group of one unit may hold the rows of another. */
async function checkGroups(
  collations: Collations,
  session: Session,
  { units }: Guarded,
  model: Model,
  { by }: Args,
  groups: readonly Row[],
): Promise<void> {
  for (const name of [by].flat() as string[]) {
    const field = model.fields.get(name);
    const column = field && !field.members && units.get(field);
    const found = groups.map((group) => group[name]).filter((unit) => typeof unit === "string");
    if (column && found.length > 0) await collations.admit(session, column, found, []);
  }
}
