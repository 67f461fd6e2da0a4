// Everything that is read of Prisma's client without being documented. The tests run on both ends of the peer range.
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
  readonly spec?: { readonly model?: string; readonly action?: string; readonly args?: Args };
}

export interface Delegate {
  findMany(args: Args): Pending<Row[]>;
  updateMany(args: Args): Pending<{ count: number }>;
  count(args: Args): Pending<number>;
  aggregate(args: Args): Pending<Row>;
  groupBy(args: Args): Pending<Row[]>;
}

export interface Client {
  readonly $parent?: Client;
  $extends(extension: object): Client;
  $transaction<T>(input: ((client: Client) => Promise<T>) | readonly Pending[], options?: object): Promise<T>;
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
  query(args: Args, request: Request): Pending;
  readonly __internalParams?: Request;
}

export interface Configuration {
  readonly provider: string;
  readonly schema: string;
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
  };
  readonly _extensions?: object;
  readonly _globalOmit?: Configuration["omitted"];
  readonly _createPrismaPromise?: <T>(run: (transaction?: Transaction) => T) => PromiseLike<T>;
}

const ADAPTERS_WITHOUT_TRANSACTIONS = /^@prisma\/adapter-d1/;

function required<T>(value: T | undefined, name: string): T {
  if (value !== undefined) return value;
  throw new QuantityError(
    "INVALID_OPERATION",
    `This Prisma client has no ${name}, which @qty/prisma needs to keep values exact; use Prisma 6.19 or 7`,
  );
}

export function configurationOf(client: Client): Configuration {
  const { _engineConfig, _globalOmit } = client as Private;
  const config = required(_engineConfig, "_engineConfig");
  return {
    provider: required(config.activeProvider, "activeProvider"),
    schema: required(config.inlineSchema || undefined, "inlineSchema"),
    joinsRelations: required(config.previewFeatures, "previewFeatures").includes("relationJoins"),
    hasInteractiveTransactions: !ADAPTERS_WITHOUT_TRANSACTIONS.test(config.adapter?.adapterName ?? ""),
    omitted: _globalOmit ?? {},
  };
}

export function requestOf(call: HookCall): Request {
  return required(call.__internalParams, "__internalParams");
}

/** A client with the extensions of `base` and one more, whose `$parent` is `parent`. */
export function extend(base: Client, extension: object, parent: Client): Client {
  const value = required((base as Private)._extensions, "_extensions");
  return rootOf(parent).$extends.call(Object.create(parent, { _extensions: { value } }), extension);
}

/** The transaction that a client stands for, if any. */
export async function transactionOf(client: Client): Promise<Transaction | undefined> {
  const create = required((client as Private)._createPrismaPromise, "_createPrismaPromise");
  return (await create((transaction) => ({ transaction }))).transaction;
}

export function sendIn<T>(transaction: Transaction | undefined, pending: Pending<T>): PromiseLike<T> {
  return transaction ? required(pending.requestTransaction, "requestTransaction").call(pending, transaction) : pending;
}

/** The client without its extensions. */
export function rootOf(client: Client): Client {
  const parent = client.$parent;
  return parent === undefined || parent === client ? client : rootOf(parent);
}

export function delegateOf(client: Client, name: string): Delegate {
  return (client as unknown as Record<string, Delegate>)[name] as Delegate;
}
