import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import type { Database } from "../../databases/database.js";
import { findRows } from "../../databases/rows.js";
import type { Guarded } from "../guard/guarded.js";
import { andWhere } from "../guard/shapes.js";
import type { Args } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { computeSteps } from "./computed.js";
import { isEntangled } from "./entanglement.js";
import { type Calculation, checkOperand, isSafeInPlace, type Operation, operationsOf } from "./operations.js";
import { listUpdates, planCall, type Update } from "./updates.js";

/** Passes the call on with other arguments. It goes in the transaction of the session, if that has one. */
export type Send = (args: Args, session: Session) => PromiseLike<unknown>;

const NO_TRANSACTION =
  "it cannot have a transaction here; make it in an interactive transaction of the extended client, where no other extension puts it in a batch";
const UNREACHABLE =
  "its rows cannot be written one by one, as it reaches one twice or a key changes in JavaScript; update each by a call of its own";
const ENTANGLED = "the same call also changes the rows that it reaches; make it a call of its own, in one transaction";

/** The updates in place that one call makes on mapped columns, and the way to make them exact. */
export class Arithmetic {
  /** Every update of the call, in place or not. */
  readonly updates: readonly Update[];
  readonly #database: Database;
  readonly #model: Model;
  readonly #operation: string;
  readonly #args: Args;
  readonly #calculations: readonly Calculation[];
  readonly #operations: readonly Operation[];

  constructor(database: Database, guarded: Guarded, model: Model, operation: string, args: Args) {
    this.#database = database;
    this.#model = model;
    this.#operation = operation;
    this.#args = args;
    this.updates = listUpdates(model, operation, args);
    this.#calculations = this.updates
      .map((update) => ({ update, operations: operationsOf(update, guarded) }))
      .filter(({ operations }) => operations.length > 0);
    this.#operations = this.#calculations.flatMap(({ operations }) => operations);
    for (const each of this.#operations) checkOperand(database, each);
  }

  /** Whether the caller's statement may not be enough. */
  get needsCare(): boolean {
    const { floatArithmetic, locking } = this.#database;
    return this.#calculations.some(
      ({ update, operations }) =>
        floatArithmetic?.roundsToScale === false ||
        (locking?.readsSnapshots && isConditional(update)) ||
        operations.some((operation) => operation.keepsExponent || !isSafeInPlace(this.#database, operation)),
    );
  }

  /** `canTransact` is false in a batch that is not ours, and on a driver without transactions. */
  async run(session: Session, canTransact: boolean, send: Send): Promise<unknown> {
    const { floatArithmetic, locking } = this.#database;
    try {
      // Where the database adds exactly, a read mostly shows that no precision changes, and spares the transaction.
      const goesAlone =
        !this.needsCare || (floatArithmetic === undefined && (await this.#findUnsafe(session)) === undefined);
      if (goesAlone) return await send(this.#args, session);
      if (!canTransact || locking === undefined) return await this.#fallBack(NO_TRANSACTION, session, send);
      if (isEntangled(this.#calculations, this.updates)) return await this.#fallBack(ENTANGLED, session, send);
      return await session.atomically(
        (inner) => this.#runComputed(inner, inner === session, send),
        locking.isolationLevel,
      );
    } catch (error) {
      throw this.#explainOverflow(error);
    }
  }

  async #runComputed(session: Session, isCallers: boolean, send: Send): Promise<unknown> {
    const plans = await computeSteps(this.#database, session, isCallers, this.#calculations);
    if (plans === undefined) return this.#fallBack(UNREACHABLE, session, send);
    const planOf = new Map(this.#calculations.map(({ update }, index) => [update, plans[index]]));
    const updates = this.updates.values();
    const calls = planCall(this.#model, this.#operation, this.#args, () => planOf.get(updates.next().value as Update));
    const results: unknown[] = [];
    for (const args of calls) results.push(await send(args, session));
    if (results.length === 1) return results[0];
    if (Array.isArray(results[0])) return results.flat();
    return { count: (results as { count: number }[]).reduce((total, { count }) => total + count, 0) };
  }

  /** Sends the caller's statement as it is, if that does no harm. */
  async #fallBack(obstacle: string, session: Session, send: Send): Promise<unknown> {
    const unsafe = await this.#findUnsafe(session);
    if (unsafe) throw refusal(unsafe, obstacle);
    return send(this.#args, session);
  }

  /** An operation whose value or precision the database would get wrong. No update of Prisma takes the lesser of two exponents. */
  async #findUnsafe(session: Session): Promise<Operation | undefined> {
    const inexact = this.#operations.find((operation) => !isSafeInPlace(this.#database, operation));
    if (inexact) return inexact;
    for (const { update, operations } of this.#calculations) {
      for (const operation of operations) {
        const { column, operator, operand, keepsExponent } = operation;
        if (!keepsExponent || operator !== "add" || column.exponent === undefined) continue;
        const coarser = andWhere(update.rows, { [column.exponent.name]: { gt: operand.exponent } });
        if ((await findRows(session, update.model, coarser, [], 1)).length > 0) return operation;
      }
    }
    return undefined;
  }

  #explainOverflow(error: unknown): unknown {
    // MySQL names the column. PostgreSQL says only that it is a decimal, and not every driver adapter gives it a code.
    const cause = error instanceof Error ? (error.message.trim().split("\n").at(-1) ?? "") : "";
    const operation = this.#operations.find(
      ({ column }) =>
        cause.includes(`Out of range value for column '${column.value.column}'`) ||
        cause.includes("numeric field overflow"),
    );
    const overflow = "The result has more digits before the point than the column holds";
    return operation ? aboutColumn(operation.column.value.name, new QuantityError("OUT_OF_RANGE", overflow)) : error;
  }
}

function refusal({ column }: Operation, obstacle: string): QuantityError {
  const message = `The database would not keep the digits or the precision of this update by itself, and ${obstacle}`;
  return aboutColumn(column.value.name, new QuantityError("PRECISION_LOSS", message));
}

/** Whether an update of one row has a condition that another writer could make false. */
function isConditional({ isMany, model, where }: Update): boolean {
  return !isMany && Object.keys(where).some((key) => !model.key.some(({ name }) => name === key));
}
