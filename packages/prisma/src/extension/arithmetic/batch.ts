import { attempt } from "@qty/core/toolkit";
import type { Context } from "../context.js";
import type { Guarded } from "../guard/guarded.js";
import { relabellingsOf } from "../guard/shared-unit.js";
import { type Client, type Pending, sendIn, transactionOf } from "../prisma/internals.js";
import { PATIENT } from "../prisma/session.js";
import { Arithmetic } from "./arithmetic.js";

/** A `$transaction` that runs a batch statement by statement, if one of them may need others beside it. */
export function transactionMethod(context: Context, guarded: Guarded, client: Client): Client["$transaction"] {
  const { database, models, configuration } = context;
  const inherited = client.$transaction;
  const needsCare = (pending: Pending | undefined): boolean => {
    const { model = "", action = "", args = {} } = pending?.spec ?? {};
    const found = models.get(model);
    if (found === undefined) return false;
    // The query hook reports what is wrong.
    const arithmetic = attempt(() => new Arithmetic(database, guarded, found, action, args));
    return (
      arithmetic.ok && (arithmetic.value.needsCare || relabellingsOf(context, arithmetic.value.updates).length > 0)
    );
  };
  return function <T>(this: Client, input: Parameters<Client["$transaction"]>[0], options?: object): Promise<T> {
    const isBatch = Array.isArray(input) && input.every((pending) => typeof pending?.requestTransaction === "function");
    if (!isBatch || !configuration.hasInteractiveTransactions || !input.some(needsCare)) {
      return inherited.call(this, input, options) as Promise<T>;
    }
    const inTurn = async (inner: Client): Promise<unknown[]> => {
      const transaction = await transactionOf(inner);
      const results: unknown[] = [];
      for (const pending of input) results.push(await sendIn(transaction, pending));
      return results;
    };
    return inherited.call(this, inTurn, { ...PATIENT, ...options }) as Promise<T>;
  };
}
