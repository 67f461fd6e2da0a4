// The hook of another extension may send a call to a client of its own, as that of read replicas does. It then never
// reaches our last hook. So a call that is not exact as it stands is sealed: our last hook takes the seal off, and any
// other client refuses it.
import { QuantityError } from "@qty/core";
import { attempt } from "@qty/core/toolkit";
import type { Context } from "../context.js";
import type { Hook } from "../prisma/hooks.js";
import { type Args, type HookCall, type Row, requestOf } from "../prisma/internals.js";
import { Session } from "../prisma/session.js";
import { type Inspection, inspect } from "./inspection.js";

/** An argument that Prisma does not know. */
const SEAL = "needsWithQuantities";

const DIVERTED = `Another extension sends this call to a client without withQuantities, where it may not be exact (${SEAL}); apply withQuantities to that client too`;

class Seal {
  readonly #refusal: () => QuantityError;

  constructor(refusal: () => QuantityError) {
    this.#refusal = refusal;
  }

  /** Only Prisma asks for this, as it serializes a query. If it did not, it would refuse the unknown argument itself. */
  get __prismaRawParameters__(): never {
    throw this.#refusal();
  }

  /** `JSON.stringify` gives a key, and so leaves the seal out of a log. Prisma gives none. */
  toJSON(key?: string): true | undefined {
    return key === undefined || undefined;
  }
}

export function withoutSeal(args: Args): Args {
  if (!(SEAL in args)) return args;
  const { [SEAL]: _, ...rest } = args;
  return rest;
}

/** Wraps the hook of another extension. It gets the caller's arguments as they are, but for the seal. */
export function sealing(context: Context, hook: Hook): Hook {
  return (call) => {
    const args = withoutSeal(call.args);
    const sealed = (refusal: () => QuantityError): PromiseLike<unknown> =>
      hook({ ...call, args: { ...args, [SEAL]: new Seal(refusal) } });
    const outcome = attempt(() => inspect(context, call, args, true));
    // The hook may yet mend what is wrong, so the refusal waits.
    if (!outcome.ok) return sealed(() => outcome.error);
    const inspection = outcome.value;
    const isExact =
      inspection === undefined ||
      (inspection.args === args && !inspection.updates?.needsCare && !context.collations?.mayReadRows(inspection));
    if (isExact) return hook(args === call.args ? call : { ...call, args });
    const sent = sealed(() => new QuantityError("INVALID_OPERATION", DIVERTED));
    // A query of a batch must go back as it is, to keep its place.
    if (!inspection.isRead || requestOf(call).transaction?.kind === "batch") return sent;
    return Promise.resolve(sent).catch((error) =>
      String(error).includes(SEAL) ? readElsewhere(context, hook, call, inspection) : Promise.reject(error),
    );
  };
}

/** A read does no harm, so it is tried again, in a form that any client answers exactly. */
async function readElsewhere(context: Context, hook: Hook, call: HookCall, inspection: Inspection): Promise<unknown> {
  const session = new Session(context.bare, requestOf(call).transaction);
  await context.collations?.checkCall(session, inspection);
  const result = await hook({ ...call, args: inspection.args });
  await context.collations?.checkGroups(session, inspection, result as Row[]);
  return result;
}
