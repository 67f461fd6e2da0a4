import { mentions } from "../guard/shapes.js";
import type { Change } from "./change.js";
import type { Update } from "./find.js";
import type { Operation } from "./operations.js";

/** Whether the rows that are read before a call may not be those, or as those, that one of its updates finds. */
export function isEntangled(changes: readonly Change[], updates: readonly Update[]): boolean {
  const calculations = changes.filter(({ operations }) => operations.length > 0);
  const computes = (update: Update, { column }: Operation): boolean =>
    calculations.some((each) => each.update === update && each.operations.some((own) => own.column === column));
  return calculations.some(({ update, operations }) => {
    const others = updates.filter((other) => other !== update && other.model === update.model);
    const written = others.flatMap(({ data }) => Object.keys(data).filter((name) => data[name] !== undefined));
    const isOverwritten = (operation: Operation): boolean =>
      others.some((other) => other.data[operation.column.value.name] !== undefined && !computes(other, operation));
    return (
      (update.gainsRows && !update.isByKey) ||
      (update.isMany && update.model.key.some(({ name }) => update.data[name] !== undefined)) ||
      operations.some(isOverwritten) ||
      (update.isMany && mentions(update.where, written))
    );
  });
}

/** Whether a nested update may rightly reach rows that were not there to lock: the call makes them, or finds its parent late. */
export function mayGainRows(update: Update, updates: readonly Update[]): boolean {
  const brings = (other: Update): boolean => other !== update && (other.model === update.model || other.isUpsert);
  return update.isNested && (update.gainsRows || updates.some(brings));
}
