// What is read of Prisma's client without being documented, here and in `hooks.ts` and `batch.ts`. The tests run on both ends of the peer range.
import { QuantityError } from "@qty/core";

export type Row = Record<string, unknown>;
export type Args = Readonly<Record<string, unknown>>;

export interface Transaction {
  readonly kind: "itx" | "batch";
  readonly id: string | number;
}

/** A query that Prisma sends once it is awaited, or once it is given a transaction. */
export interface Pending<T = unknown> extends PromiseLike<T> {
  requestTransaction?(transaction: Transaction): PromiseLike<T>;
}

export interface Delegate {
  findMany(args: Args): Pending<Row[]>;
  findFirstOrThrow(args: Args): Pending<Row>;
  updateMany(args: Args): Pending<{ count: number }>;
  count(args: Args): Pending<number>;
  aggregate(args: Args): Pending<Row>;
  groupBy(args: Args): Pending<Row[]>;
}

export interface Client {
  $extends(extension: object): Client;
  $transaction<T>(work: (client: Client) => Promise<T>, options?: object): Promise<T>;
  $queryRawUnsafe(sql: string, ...values: unknown[]): Pending<Row[]>;
  $executeRawUnsafe(sql: string, ...values: unknown[]): Pending<number>;
}

/** A request, as a query hook is handed it. */
export interface Request {
  /** The caller's own arguments. The hook's `args` is a clone, in which an object has lost its `toJSON`. */
  args?: Args | undefined;
  readonly transaction?: Transaction | undefined;
}

export interface HookCall {
  /** Undefined for raw SQL. */
  readonly model?: string;
  readonly operation: string;
  readonly args: Args;
  query(args: Args, request: Request): Pending;
  readonly __internalParams?: Request;
}

export interface DataModel {
  readonly models: Readonly<Record<string, { readonly dbName: string | null; readonly fields: readonly KnownField[] }>>;
}

interface KnownField {
  readonly name: string;
  readonly kind: string;
  readonly type: string;
  readonly dbName?: string | null;
  readonly relationName?: string;
}

/** The limits of a transaction, in milliseconds. */
export interface Patience {
  readonly maxWait?: number | undefined;
  readonly timeout?: number | undefined;
}

export interface Configuration {
  readonly provider: string;
  readonly schema: string;
  readonly dataModel: DataModel;
  /** What a transaction gets unless its caller says otherwise. */
  readonly patience: Patience;
  readonly joinsRelations: boolean;
  readonly hasInteractiveTransactions: boolean;
  /** The `omit` option of the client, by model. */
  readonly omitted: Readonly<Record<string, Args | undefined>>;
}

interface Private {
  readonly _engineConfig?: {
    readonly activeProvider?: string;
    readonly inlineSchema?: string;
    readonly previewFeatures?: readonly string[];
    readonly adapter?: { readonly adapterName?: string };
    readonly transactionOptions?: Patience;
  };
  readonly _runtimeDataModel?: DataModel;
  readonly _originalClient?: Client;
  readonly _globalOmit?: Configuration["omitted"];
  readonly _createPrismaPromise?: <T>(run: (transaction?: Transaction) => T) => PromiseLike<T>;
}

const ADAPTERS_WITHOUT_TRANSACTIONS = /^@prisma\/adapter-d1/;

export function required<T>(value: T | undefined, name: string): T {
  if (value !== undefined) return value;
  throw new QuantityError(
    "INVALID_OPERATION",
    `This Prisma client has no ${name}, which @qty/prisma needs to keep values exact; use Prisma 6.19 or 7`,
  );
}

export function configurationOf(client: Client): Configuration {
  const { _engineConfig, _runtimeDataModel, _globalOmit } = client as Private;
  const config = required(_engineConfig, "_engineConfig");
  return {
    provider: required(config.activeProvider, "activeProvider"),
    schema: required(config.inlineSchema || undefined, "inlineSchema"),
    dataModel: required(_runtimeDataModel, "_runtimeDataModel"),
    patience: config.transactionOptions ?? {},
    joinsRelations: required(config.previewFeatures, "previewFeatures").includes("relationJoins"),
    hasInteractiveTransactions: !ADAPTERS_WITHOUT_TRANSACTIONS.test(config.adapter?.adapterName ?? ""),
    omitted: _globalOmit ?? {},
  };
}

export function requestOf(call: HookCall): Request {
  return required(call.__internalParams, "__internalParams");
}

/** The transaction that a client stands for, if any. */
export async function transactionOf(client: Client): Promise<Transaction | undefined> {
  const create = required((client as Private)._createPrismaPromise, "_createPrismaPromise");
  return (await create((transaction) => ({ transaction }))).transaction;
}

export function sendIn<T>(transaction: Transaction | undefined, pending: Pending<T>): PromiseLike<T> {
  return transaction ? required(pending.requestTransaction, "requestTransaction").call(pending, transaction) : pending;
}

/** The object behind a client and all that extend it. */
export function originOf(client: Client): Client {
  return required((client as Private)._originalClient, "_originalClient");
}

export function delegateOf(client: Client, name: string): Delegate {
  return (client as unknown as Record<string, Delegate>)[name] as Delegate;
}

/** The code of an error of Prisma, such as `P2025` for a row that was not found. */
export function prismaCodeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}
