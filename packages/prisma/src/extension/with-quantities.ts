import type { QuantityColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { type Context, newContext, placeAll } from "./context.js";
import { guardedOf } from "./guard/guarded.js";
import { queryHook } from "./guard/hook.js";
import { checkMethod } from "./methods/check.js";
import { findManyMethod } from "./methods/find-many.js";
import { groupMethod, sumMethod } from "./methods/totals.js";
import type { Placement } from "./placement.js";
import { type Client, extend } from "./prisma/internals.js";
import { readerOf } from "./rows.js";
import { transactionMethod } from "./transaction-method.js";
import type { QuantityExtension, QuantityMappings } from "./types.js";

/** What is under the query hook of each guarded client, by its `$extends`. A second extension carries on from there. */
const layers = new WeakMap<object, { readonly context: Context; readonly unguarded: Client }>();

/**
 * A client extension that adds each mapped quantity to results, makes each write, filter and total on a mapped column
 * exact or refuses it, and adds `findManyQuantities`, `sumQuantity`, `groupQuantity` and `$checkQuantities`. A mapping
 * that names a column which its model lacks does not compile.
 *
 * Call it inside `$extends(…)`, where it sees the client's types. Elsewhere every result field is typed as nullable.
 */
export function withQuantities<const Mappings extends QuantityMappings, Client = unknown>(
  mappings: Mappings,
): QuantityExtension<Mappings, Client>;
export function withQuantities(mappings: QuantityMappings): unknown {
  checkMappings(mappings);
  return (client: Client) => {
    const { context: earlier, unguarded } = layers.get(client.$extends) ?? {
      context: newContext(client),
      unguarded: client,
    };
    const placements = placeAll(earlier, mappings);
    const context = { ...earlier, placements: [...earlier.placements, ...placements] };
    const models = [...context.models.values()].filter(({ delegate }) => Object.hasOwn(mappings, delegate));
    const extension = {
      name: "@qty/prisma",
      result: Object.fromEntries(
        Object.keys(mappings).map((model) => {
          const own = placements.filter((placement) => placement.model.delegate === model);
          return [model, Object.fromEntries(own.map((placement) => [placement.name, resultField(context, placement)]))];
        }),
      ),
      model: Object.fromEntries(
        models.map((model) => [
          model.delegate,
          {
            sumQuantity: sumMethod(context, model),
            groupQuantity: groupMethod(context, model),
            findManyQuantities: findManyMethod(context, model),
          },
        ]),
      ),
      client: { $checkQuantities: checkMethod(context) },
    };
    return guard(context, extend(unguarded, extension, client), client);
  };
}

/**
 * Adds the query hook, and keeps it the last one however the client is extended. It must see the filter that other hooks
 * make, and none of them may run while it holds locks.
 */
function guard(context: Context, unguarded: Client, parent: Client): Client {
  const guarded = guardedOf(context.placements);
  function $extends(this: Client, extension: object): unknown {
    return typeof extension === "function" ? extension(this) : guard(context, extend(unguarded, extension, this), this);
  }
  layers.set($extends, { context, unguarded });
  const $transaction = transactionMethod(context, guarded, unguarded);
  const query = { $allOperations: queryHook(context, guarded) };
  return extend(unguarded, { name: "@qty/prisma", client: { $extends, $transaction }, query }, parent);
}

function checkMappings(mappings: QuantityMappings): void {
  const holds = (value: unknown, test: (item: never) => boolean): boolean =>
    typeof value === "object" && value !== null && (Object.values(value) as never[]).every(test);
  if (!holds(mappings, (fields) => holds(fields, (mapping: QuantityColumn) => typeof mapping?.read === "function"))) {
    throw new QuantityError(
      "INVALID_OPTION",
      "Expected { model: { field: mapping } }, from decimalColumn or textColumn",
    );
  }
}

function resultField(context: Context, placement: Placement): object {
  const needs = Object.fromEntries(placement.mapping.columns.map((column) => [column, true]));
  return { needs, compute: readerOf(context, placement) };
}
