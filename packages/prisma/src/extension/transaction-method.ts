import { attempt } from "@qty/core/toolkit";
import { Arithmetic } from "./arithmetic/arithmetic.js";
import { runBatch } from "./batch.js";
import type { Context } from "./context.js";
import type { Guarded } from "./guard/guarded.js";
import { relabellingsOf } from "./guard/shared-unit.js";
import { type Client, type Pending, transactionOf } from "./prisma/internals.js";
import { PATIENT } from "./prisma/session.js";

type Work = (client: Client) => Promise<unknown>;

/** A `$transaction` that runs a batch statement by statement, if one of them may need others beside it. */
export function transactionMethod(
  context: Context,
  guarded: Guarded,
  client: Client,
): (this: Client, input: Work | Pending[], options?: object) => Promise<unknown> {
  const { database, models, configuration, collations, claimsByTransaction } = context;
  const inherited = client.$transaction;

  const needsCare = ({ spec }: Pending): boolean => {
    const { model = "", action = "", args = {} } = spec ?? {};
    const found = models.get(model);
    if (found === undefined) return false;
    // The query hook reports what is wrong.
    const read = attempt(() => new Arithmetic(database, guarded, found, action, args));
    return read.ok && (read.value.needsCare || relabellingsOf(context, read.value.updates).length > 0);
  };

  /** The units that a transaction writes stay claimed until it is over. */
  const interactive = async (self: Client, work: Work, options: object | undefined): Promise<unknown> => {
    let opened: string | number | undefined;
    const noting: Work = async (inner) => {
      const id = (await transactionOf(inner))?.id;
      // A nested transaction has the id of the one around it.
      if (id !== undefined && !claimsByTransaction.has(id)) {
        opened = id;
        claimsByTransaction.set(id, []);
      }
      return work(inner);
    };
    try {
      return await inherited.call(self, collations ? noting : work, options);
    } finally {
      for (const release of claimsByTransaction.get(opened ?? "") ?? []) release();
      claimsByTransaction.delete(opened ?? "");
    }
  };

  return function (input, options) {
    if (typeof input === "function") return interactive(this, input, options);
    if (!Array.isArray(input)) return inherited.call(this, input, options);
    // Prisma refuses these, but only once it has started the queries before them.
    const foreign = input.filter(
      (pending) => (pending as Partial<Promise<unknown>> | undefined)?.[Symbol.toStringTag] !== "PrismaPromise",
    );
    if (foreign.length > 0) return inherited.call(this, foreign, options);
    if (!configuration.hasInteractiveTransactions || !input.some(needsCare))
      return inherited.call(this, input, options);
    return runBatch(input, (work) =>
      interactive(this, async (inner) => work(await transactionOf(inner)), { ...PATIENT, ...options }),
    );
  };
}
