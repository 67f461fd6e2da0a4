import type { QuantityColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { type Context, contextOf } from "./context.js";
import { lastHook } from "./guard/hook.js";
import { sealing } from "./guard/seal.js";
import { checkMethod } from "./methods/check.js";
import { findManyMethod } from "./methods/find-many.js";
import { groupMethod, sumMethod } from "./methods/totals.js";
import type { Placement } from "./placement.js";
import { extendWithHooks, type Hook, installedState } from "./prisma/hooks.js";
import type { Client } from "./prisma/internals.js";
import { readerOf } from "./rows.js";
import type { QuantityExtension, QuantityMappings } from "./types.js";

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
    const earlier = installedState<Context>(client);
    const context = contextOf(client, earlier, mappings);
    const placements = context.placements.slice(earlier?.placements.length);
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
    const hooks = { state: context, around: (hook: Hook) => sealing(context, hook), last: lastHook(context) };
    return extendWithHooks(client, extension, hooks);
  };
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
