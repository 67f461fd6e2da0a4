import type { Where } from "../../mappings/filter.js";
import type { Context } from "../context.js";
import { type Model, relatedTo } from "../prisma/schema.js";
import { conditionsOf } from "./shapes.js";

/** The rows that one filter of a call chooses among. */
export interface Reach {
  readonly model: Model;
  readonly where: unknown;
  /** For a filter on related rows, how the call comes to them. */
  readonly parent?: { readonly reach: Reach; readonly relation: string } | undefined;
}

/**
 * A filter for those rows and perhaps more. It leaves out each condition on a mapped column, as the database may get
 * just that one wrong.
 */
export function reachOf(context: Context, { model, where, parent }: Reach): Where {
  const mapped = new Set(context.placements.flatMap(({ mapping }) => mapping.columns));
  const namesMapped = (value: unknown): boolean =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(value).some(([key, item]) => mapped.has(key) || namesMapped(item));
  const conditions = conditionsOf(model, where).map(([key, filter]) => ({ [key]: filter }));
  const tie = parent ? [relatedTo(parent.reach.model, parent.relation, reachOf(context, parent.reach))] : [];
  return { AND: [...conditions.filter((condition) => !namesMapped(condition)), ...tie] };
}
