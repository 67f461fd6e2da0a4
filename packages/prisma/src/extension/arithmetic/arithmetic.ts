import { QuantityError } from "@qty/core";
import type { Database } from "../../databases/database.js";
import { aboutColumn } from "../../mappings/column.js";
import type { Guarded } from "../guard/guarded.js";
import { isRecord } from "../guard/shapes.js";
import type { Args } from "../prisma/internals.js";
import type { Model } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import { type Calculation, computeSteps } from "./computed.js";
import { checkProducts, findExponentChanges } from "./in-place.js";
import { checkOperand, type Operation, operationsOf } from "./operations.js";
import { listUpdates, planCall, type Update } from "./updates.js";

/** Passes the call on with other arguments, in the transaction of a session. */
export type Send = (args: Args, session: Session) => PromiseLike<unknown>;

const ALONE =
  "it cannot have a transaction here; call it outside a batch, or in the $transaction of the extended client";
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
    const floats = this.#database.floatArithmetic;
    return this.#calculations.some(({ update, operations }) =>
      operations.some(
        (operation) =>
          operation.keepsExponent ||
          operation.operator !== "add" ||
          (floats &&
            (!floats.roundsToScale ||
              !floats.isHarmless(operation.column) ||
              (floats.readsSnapshots && isConditional(update)))),
      ),
    );
  }

  /** `canTransact` is false in a batch that is not ours, and on a driver without transactions. */
  async run(session: Session, canTransact: boolean, send: Send): Promise<unknown> {
    const floats = this.#database.floatArithmetic;
    try {
      if (!this.needsCare) return await send(this.#args, session);
      if (floats === undefined) return await this.#runInPlace(session, canTransact, send);
      if (!canTransact) return await this.#fallBack(ALONE, session, false, send);
      if (this.#isEntangled()) return await this.#fallBack(ENTANGLED, session, true, send);
      return await session.atomically((inner) => this.#runComputed(inner, send), floats.isolationLevel);
    } catch (error) {
      throw this.#explainOverflow(error);
    }
  }

  async #runComputed(session: Session, send: Send): Promise<unknown> {
    const plans = await computeSteps(this.#database, session, this.#calculations);
    if (plans === undefined) return this.#fallBack(ENTANGLED, session, true, send);
    const planOf = new Map(this.#calculations.map(({ update }, index) => [update, plans[index]]));
    const updates = this.updates.values();
    const calls = planCall(this.#model, this.#operation, this.#args, () => planOf.get(updates.next().value as Update));
    const results: unknown[] = [];
    for (const args of calls) results.push(await send(args, session));
    if (results.length === 1) return results[0];
    if (Array.isArray(results[0])) return results.flat();
    return { count: (results as { count: number }[]).reduce((total, { count }) => total + count, 0) };
  }

  /** Leaves the arithmetic to floats where their error does no harm. */
  #fallBack(obstacle: string, session: Session, canTransact: boolean, send: Send): Promise<unknown> {
    const floats = this.#database.floatArithmetic;
    const unsafe = this.#operations.find(({ column, operator }) => operator !== "add" || !floats?.isHarmless(column));
    if (unsafe) throw refusal(unsafe, `The database would compute this update with floats, and ${obstacle}`);
    return this.#runInPlace(session, canTransact, send);
  }

  async #runInPlace(session: Session, canTransact: boolean, send: Send): Promise<unknown> {
    await checkProducts(this.#database, session, this.#calculations);
    const changes = await findExponentChanges(session, this.#calculations);
    if (changes.length === 0) return send(this.#args, session);
    const blocked = changes.find(({ update }) => !canTransact || update.limit !== undefined);
    if (blocked) {
      const obstacle = canTransact ? "with a limit that could reach other rows; choose the rows by where" : ALONE;
      throw refusal(
        blocked.operation,
        `The precision of a row changes too, which takes a second statement, and ${obstacle}`,
      );
    }
    return session.atomically(async (inner) => {
      for (const { update, where, data } of changes) {
        // A later extension may narrow the filter. For one row the caller's statement then fails, which undoes this.
        if (update.isMany && !update.isNested) await send({ where, data }, inner);
        else await inner.on(update.model, (delegate) => delegate.updateMany({ where, data }));
      }
      return send(this.#args, inner);
    });
  }

  /** Whether rows that were read before the call may not be those, or as those, that an update finds. */
  #isEntangled(): boolean {
    return this.#calculations.some(({ update, operations }) => {
      const others = this.updates.filter((other) => other !== update && other.model === update.model);
      const written = others.flatMap(({ data }) => Object.keys(data).filter((name) => data[name] !== undefined));
      const isOverwritten = ({ column: { value } }: Operation): boolean =>
        others.some(
          (other) =>
            other.data[value.name] !== undefined &&
            !this.#calculations.some(
              (each) => each.update === other && each.operations.some(({ column }) => column.value === value),
            ),
        );
      const isUncertain = update.gainsRows && !namesOneRow(update);
      return (
        isUncertain ||
        operations.some(isOverwritten) ||
        (update.isMany && written.some((name) => mentions(update.where, name)))
      );
    });
  }

  #explainOverflow(error: unknown): unknown {
    const { code, message = "" } = error as { code?: unknown; message?: string };
    // MySQL names the column. PostgreSQL says only that it is a decimal.
    const cause = message.trim().split("\n").at(-1) ?? "";
    const operation = this.#operations.find(
      ({ column }) => cause.includes(`'${column.value.column}'`) || cause.includes("numeric field overflow"),
    );
    if (code !== "P2020" || operation === undefined) return error;
    const overflow = new QuantityError(
      "OUT_OF_RANGE",
      "The result has more digits before the point than the column holds",
    );
    return aboutColumn(operation.column.value.name, overflow);
  }
}

function refusal({ column }: Operation, message: string): QuantityError {
  return aboutColumn(column.value.name, new QuantityError("PRECISION_LOSS", message));
}

function namesOneRow({ isMany, model, where }: Update): boolean {
  return !isMany && model.key.every(({ name }) => where[name] !== undefined);
}

/** Whether an update of one row has a condition that another writer could make false. */
function isConditional({ isMany, model, where }: Update): boolean {
  return !isMany && Object.keys(where).some((key) => !model.key.some(({ name }) => name === key));
}

function mentions(where: unknown, name: string): boolean {
  if (Array.isArray(where)) return where.some((item) => mentions(item, name));
  return isRecord(where) && (name in where || [where.AND, where.OR, where.NOT].some((item) => mentions(item, name)));
}
