import { type Pending, sendIn, type Transaction } from "./prisma/internals.js";

type Statement = (transaction: Transaction | undefined) => PromiseLike<unknown>;

/** Stands for the batch in one of its requests. The query hook hands it the statement, and gets the result once all are committed. */
export interface Seat extends Transaction {
  board(statement: Statement): Promise<unknown>;
}

export function isSeat(transaction: Transaction | undefined): transaction is Seat {
  return transaction !== undefined && "board" in transaction;
}

/**
 * Runs a batch in an interactive transaction. As in Prisma's own batch, the hooks of other extensions run before it opens
 * and after it ends, so that none of their queries waits for its locks.
 */
export async function runBatch(
  queries: readonly Pending[],
  inTransaction: (work: (transaction: Transaction | undefined) => Promise<void>) => Promise<unknown>,
): Promise<unknown[]> {
  const results: Promise<unknown>[] = [];
  const arrivals = queries.map(
    (query, index) =>
      new Promise<Statement | undefined>((arrive, fail) => {
        let hasBoarded = false;
        const board = async (statement: Statement): Promise<unknown> => {
          // A hook that sends its query again gets it run after the batch.
          if (hasBoarded) return committed.then(() => statement(undefined));
          hasBoarded = true;
          let result: unknown;
          arrive(async (transaction) => {
            result = await statement(transaction);
          });
          // A hook may get here while the seats are still being made.
          await Promise.resolve().then(() => committed);
          return result;
        };
        // A query of another client passes no hook of ours. It awaits this, and then reads which transaction it is in.
        // With no callback, a hook has taken the query out of the batch.
        const then = (proceed?: () => void): void =>
          arrive(
            proceed &&
              ((transaction) => {
                Object.assign(seat, transaction);
                proceed();
                return results[index] as Promise<unknown>;
              }),
          );
        const seat = { kind: "batch" as const, id: index, board, lock: { then } };
        results[index] = Promise.resolve(sendIn(seat, query));
        results[index].then(() => arrive(undefined), fail);
      }),
  );
  const committed: Promise<unknown> = Promise.all(arrivals).then((statements) =>
    inTransaction(async (transaction) => {
      for (const statement of statements) await statement?.(transaction);
    }),
  );
  await committed;
  return Promise.all(results);
}
