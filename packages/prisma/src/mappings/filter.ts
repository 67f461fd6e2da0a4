import { isQuantity, type Quantity, QuantityError, type RoundingOptions, type UnitName } from "@qty/core";
import { checkOptions, quote } from "@qty/core/toolkit";

/** A `where` of Prisma, on any model. */
export type Where = Readonly<Record<string, unknown>>;

/** The conditions on equality, which every mapping has. `Null` is `null` where they mention NULL. */
export interface EqualityFilter<Null extends null = null> {
  /** The same amount and unit. */
  readonly equals?: Quantity | Null | undefined;
  /** Any other amount or unit. As in SQL, it leaves out rows that are NULL. */
  readonly not?: Quantity | Null | undefined;
  /** Any of these. */
  readonly in?: readonly Quantity[] | undefined;
}

/** The conditions on a decimal mapping. A comparison finds only rows in the unit of its bound. */
export interface QuantityFilter<Null extends null = null> extends EqualityFilter<Null> {
  /** Less than. */
  readonly lt?: Quantity | undefined;
  /** At most. */
  readonly lte?: Quantity | undefined;
  /** More than. */
  readonly gt?: Quantity | undefined;
  /** At least. */
  readonly gte?: Quantity | undefined;
}

/** The condition that `conditions` has beyond those of `where`. */
export interface ExclusionFilter {
  /** None of these. As in SQL, it leaves out rows that are NULL, unless the list is empty. */
  readonly notIn?: readonly Quantity[] | undefined;
}

/** How `conditions` finds rows in other units than those of its filter. */
export interface ConditionOptions {
  /** The units that rows may be in, beside those of the filter. It needs `convert`. */
  readonly units?: readonly UnitName[] | undefined;
  /** `convert` from `@qty/units`. It is told how to round, so that a bound which never ends passes no row. */
  readonly convert?: ((quantity: Quantity, unit: string, options?: RoundingOptions) => Quantity) | undefined;
}

/** SQLite nests an `OR` a level for each item, and allows only so many levels and parameters. */
export const LONGEST_SPLIT_LIST = 100;

export const EQUALITIES: readonly string[] = ["equals", "not", "in"];
export const COMPARISONS: readonly string[] = ["lt", "lte", "gt", "gte"];

/** Whether a comparison puts its bound with the values above it, and so parts the rows just below the bound. */
export function isLowerEdge(operator: string): boolean {
  return operator === "gte" || operator === "lt";
}

export type Condition = readonly [operator: string, operand: Quantity | readonly Quantity[] | null];

export function quantitiesOf([, operand]: Condition): Quantity[] {
  return [operand ?? []].flat();
}

/** The conditions that are set. As in Prisma, a value alone means `equals`, and undefined means no condition. */
export function listConditions(
  filter: (QuantityFilter & ExclusionFilter) | Quantity | null | undefined,
  operators: readonly string[],
): Condition[] {
  if (filter === undefined) return [];
  if (filter === null || isQuantity(filter)) return [["equals", filter]];
  checkOptions(filter, operators);
  const conditions = Object.entries(filter).filter(([, operand]) => operand !== undefined);
  for (const [operator, operand] of conditions) {
    const takesList = operator === "in" || operator === "notIn";
    const isValid = takesList
      ? Array.isArray(operand) && operand.every(isQuantity)
      : isQuantity(operand) || (operand === null && EQUALITIES.includes(operator));
    if (!isValid) {
      throw new QuantityError(
        "INVALID_OPERATION",
        `${operator} needs ${takesList ? "a list of quantities" : "a quantity"}, not ${quote(operand)}`,
      );
    }
  }
  return conditions;
}

/** The `where` fragment that puts `conditions` on one column, with each quantity as `write` gives it. */
export function whereOnColumn(
  column: string,
  conditions: readonly Condition[],
  write: (quantity: Quantity) => string,
): Record<string, unknown> {
  const entries = conditions.map(([operator, operand]) => [
    operator,
    operand === null ? null : isQuantity(operand) ? write(operand) : operand.map(write),
  ]);
  return entries.length > 0 ? { [column]: Object.fromEntries(entries) } : {};
}
