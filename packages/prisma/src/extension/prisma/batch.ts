// A batch, `$transaction([…])`, sends its queries at once, so none of them can read a row and then write it. And it may
// hold what the others depend on, such as the `set_config` of row-level security. So a call that needs several
// statements takes the whole batch over, and runs it in order in an interactive transaction.
import { bareClient } from "./hooks.js";
import { type Client, type Patience, sendIn, type Transaction } from "./internals.js";
import type { Session } from "./session.js";

/** The place of one query in a batch. */
interface Place extends Transaction, Patience {
  readonly index: number;
  readonly isolationLevel?: string | undefined;
  /** Each query awaits this once, and it opens when all have. */
  readonly lock: PromiseLike<void>;
  /** Set on the first query: the session that opens the transaction, and with which options. */
  readonly opening?: { readonly session: Session; readonly options: object };
  /** Set on a stand-in: what to run in its place. */
  readonly work?: (transaction: Transaction) => Promise<unknown>;
}

interface Batch {
  readonly requests: readonly { readonly transaction: Place | Transaction }[];
}

interface BatchCall {
  readonly __internalParams: Batch;
  query(args: undefined, batch: Batch): Promise<unknown[]>;
}

/** No database has this column, so a batch that could not be taken over fails, and writes nothing. */
const STAND_IN = "SELECT qty_could_not_take_over_this_batch";

/** Prisma hands a batch to this hook of the client that made its first query. */
export function batchClient(client: Client): Client {
  return bareClient(client, { query: { $__internalBatch: runInOrder } });
}

/** Runs `work` at the place of a call in its batch. The result comes once the whole batch is committed. */
export async function takeOverBatch(
  client: Client,
  session: Session,
  usual: Patience,
  batch: Transaction,
  work: (transaction: Transaction) => Promise<unknown>,
): Promise<unknown> {
  const { isolationLevel, maxWait, timeout, lock: gate } = batch as Place;
  // The usual limits were not chosen for the further statements.
  const options = {
    isolationLevel,
    ...(maxWait !== undefined && maxWait !== usual.maxWait && { maxWait }),
    ...(timeout !== undefined && timeout !== usual.timeout && { timeout }),
  };
  const lock = Promise.resolve(gate);
  const standIn = (place: Partial<Place>): PromiseLike<unknown> =>
    sendIn({ ...batch, lock, ...place } as Place, client.$executeRawUnsafe(STAND_IN));
  let result: unknown;
  await Promise.all([
    standIn({ index: -1, opening: { session, options }, work: async () => {} }),
    standIn({
      work: async (transaction) => {
        result = await work(transaction);
      },
    }),
  ]).catch((error) => Promise.reject(error instanceof Failure ? error.cause : error));
  return result;
}

/** Carries the error of our own call past Prisma, which would rebuild it as one of its own. */
class Failure extends Error {}

async function runInOrder({ __internalParams: batch, query }: BatchCall): Promise<unknown[]> {
  const places = batch.requests.map(({ transaction }) => transaction as Place);
  const { session, options } = (places[0] as Required<Place>).opening;
  const results: unknown[] = [];
  try {
    await session.atomically(async (inner) => {
      const transaction = inner.transaction as Transaction;
      for (const [index, request] of batch.requests.entries()) {
        const { work } = places[index] as Place;
        const [result] = work
          ? await work(transaction).then(() => [0])
          : await query(undefined, { ...batch, requests: [{ ...request, transaction }] });
        if (result instanceof Error) throw result;
        results.push(result);
      }
    }, options);
    return results;
  } catch (error) {
    // Every query fails, and Prisma reports the one that this index names.
    const blame = { batchRequestIdx: (places[results.length] ?? places.at(-1))?.index };
    Object.assign(error as Error, blame);
    return places.map(({ work }) => (work ? new Failure(String(error), { cause: error }) : error));
  }
}
