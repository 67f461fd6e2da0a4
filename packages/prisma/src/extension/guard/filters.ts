import { plainText } from "@qty/columns/digits";
import type { Quantity } from "@qty/core";
import type { Database } from "../../databases/database.js";
import type { Where } from "../../mappings/filter.js";
import { COMPARISONS } from "../../mappings/filter.js";
import type { DecimalPlacement } from "../placement.js";
import { isRecord, scalarOf, tryAmountOf } from "./shapes.js";
import { comparedAsText } from "./values.js";

/** The operators of a filter on one field, where a plain value means `equals`. */
function operatorsOf(filter: unknown): [operator: string, operand: unknown][] {
  if (scalarOf(filter) !== undefined) return [["equals", filter]];
  return isRecord(filter) ? Object.entries(filter).filter(([, operand]) => operand !== undefined) : [];
}

/** The texts that a filter tests for equality. */
export function textsIn(filter: unknown): string[] {
  return operatorsOf(filter).flatMap(([operator, operand]) => {
    if (operator === "not") return textsIn(operand);
    if (!["equals", "in", "notIn"].includes(operator)) return [];
    return [operand]
      .flat()
      .map(scalarOf)
      .filter((text) => typeof text === "string");
  });
}

/** A `where` that the database answers exactly, or undefined if it does so for the filter as it is. */
export function exactFilter(database: Database, column: DecimalPlacement, filter: unknown): Where | undefined {
  const conditions = exactConditions(database, column, filter);
  return conditions && { AND: conditions };
}

function exactConditions(database: Database, column: DecimalPlacement, filter: unknown): Where[] | undefined {
  const operators = operatorsOf(filter);
  const restated = operators.map(([operator, operand]) => exactCondition(database, column, operator, operand));
  if (restated.every((condition) => condition === undefined)) return undefined;
  return operators.map(
    ([operator, operand], index) => restated[index] ?? { [column.value.name]: { [operator]: operand } },
  );
}

function exactCondition(
  database: Database,
  column: DecimalPlacement,
  operator: string,
  operand: unknown,
): Where | undefined {
  const { name, type } = column.value;
  if (operator === "not") {
    // Prisma negates each operator of a nested filter by itself, as it does each item of a `NOT` list.
    const conditions = exactConditions(database, column, operand);
    return conditions && { NOT: conditions };
  }
  const isList = operator === "in" || operator === "notIn";
  if (!isList && operator !== "equals" && !COMPARISONS.includes(operator)) return undefined;
  const bounds = (isList && Array.isArray(operand) ? operand : [operand]).map((item) => tryAmountOf(scalarOf(item)));
  // NULL, another field and NaN need no help, and Prisma reports the rest.
  if (bounds.length === 0 || !bounds.every((bound) => bound !== undefined)) return undefined;
  if (type === "String") throw comparedAsText();
  if (!COMPARISONS.includes(operator)) for (const bound of bounds) database.checkFloat?.(bound);

  const { comparisons } = database;
  if (comparisons === undefined || type !== "Decimal") return undefined;
  if (!isList) {
    const restated = comparisons.restate(column, operator, bounds[0] as Quantity);
    return restated && { [name]: restated };
  }
  if (!comparisons.splitsList(column, bounds)) return undefined;
  const choices = bounds.map((bound) => ({
    [name]: comparisons.restate(column, "equals", bound) ?? { equals: plainText(bound) },
  }));
  return operator === "in" ? { OR: choices } : { NOT: { OR: choices } };
}
