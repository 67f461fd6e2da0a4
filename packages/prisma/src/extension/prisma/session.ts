import {
  type Client,
  type Delegate,
  delegateOf,
  type Patience,
  type Pending,
  type Row,
  sendIn,
  type Transaction,
  transactionOf,
} from "./internals.js";
import type { Model } from "./schema.js";

/** A single statement has no time limit, so what stands in for one must not fail on Prisma's two and five seconds. */
const PATIENT: Patience = { maxWait: 600_000, timeout: 600_000 };

/**
 * The extension's own queries. They run in the caller's transaction, where they see its writes and need no second
 * connection, and on the client without extensions, as the hooks before ours have already shaped the filters.
 */
export class Session {
  readonly #bare: Client;
  readonly transaction: Transaction | undefined;

  /** A batch that was not taken over has no room for another statement, so queries on its behalf run before it. */
  constructor(bare: Client, transaction: Transaction | undefined) {
    this.#bare = bare;
    this.transaction = transaction?.kind === "itx" ? transaction : undefined;
  }

  async on<T>(model: Model, query: (delegate: Delegate) => Pending<T>): Promise<T> {
    return sendIn(this.transaction, query(delegateOf(this.#bare, model.delegate)));
  }

  async select(sql: string, ...values: unknown[]): Promise<Row[]> {
    try {
      return await sendIn(this.transaction, this.#bare.$queryRawUnsafe(sql, ...values));
    } catch (error) {
      // Callers retry on the code that Prisma gives a conflict outside raw SQL.
      const isConflict = error instanceof Error && /Code: `(?:1020|1213|40001|40P01)`/.test(error.message);
      throw isConflict ? Object.assign(error, { code: "P2034" }) : error;
    }
  }

  async execute(sql: string): Promise<number> {
    return sendIn(this.transaction, this.#bare.$executeRawUnsafe(sql));
  }

  /** Runs `work` in the transaction that is open, or in a new one. */
  atomically<T>(work: (session: Session) => Promise<T>, options: object = {}): Promise<T> {
    if (this.transaction) return work(this);
    return this.#bare.$transaction(async (client) => work(new Session(this.#bare, await transactionOf(client))), {
      ...PATIENT,
      ...options,
    });
  }
}
