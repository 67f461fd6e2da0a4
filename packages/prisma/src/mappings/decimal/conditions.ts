import { plainText, scaleOf, survivesFloat } from "@qty/columns/digits";
import { canonicalUnit, type Layout } from "@qty/columns/options";
import { Quantity, QuantityError, type RoundingOptions } from "@qty/core";
import { checkOptions, quote } from "@qty/core/toolkit";
import type { Where } from "../filter.js";
import {
  COMPARISONS,
  type Condition,
  type ConditionOptions,
  isLowerEdge,
  LONGEST_SPLIT_LIST,
  quantitiesOf,
} from "../filter.js";

/** A quantity in another unit, between the two nearest values that the column holds. They are equal if it holds it. */
interface Bracket {
  readonly below: Quantity;
  readonly above: Quantity;
}

/** How far a bound is converted for a column without a scale. */
const UNLIMITED_DECIMALS = 200;

type Convert = NonNullable<ConditionOptions["convert"]>;

/** One `where` for each condition, so that none has a key for another to overwrite. */
export function buildConditions(layout: Layout, conditions: readonly Condition[], options: ConditionOptions): Where[] {
  const { listed, convert } = readOptions(layout, options);
  const own = conditions.flatMap(quantitiesOf).map((quantity) => quantity.unit);
  const units = layout.unit === undefined ? [...new Set([...own, ...listed])] : [layout.unit];
  const isByOwnUnit = convert === undefined && layout.unit === undefined;
  if (isByOwnUnit) checkOneUnit(conditions);

  return conditions.flatMap((condition) => {
    const [operator, operand] = condition;
    if (operand === null) return [{ [layout.valueColumn]: { [operator]: null } }];
    const quantities = quantitiesOf(condition);
    const bracketsByUnit = units.map((unit) => {
      const bounds = isByOwnUnit ? quantities.filter((quantity) => quantity.unit === unit) : quantities;
      if (convert && COMPARISONS.includes(operator)) checkOrder(bounds[0] as Quantity, unit, convert);
      return [unit, bounds.map((bound) => bracket(layout, bound, unit, convert))] as const;
    });
    const relevant = bracketsByUnit.filter(([, brackets]) => brackets.length > 0);
    if (operator === "not" || operator === "notIn") return relevant.map((entry) => excluding(layout, ...entry));
    const choices = relevant.map(([unit, brackets]) => ({
      ...(layout.unitColumn && { [layout.unitColumn]: unit }),
      ...(COMPARISONS.includes(operator)
        ? comparing(layout, operator, brackets[0] as Bracket)
        : oneOf(layout, brackets)),
    }));
    return [choices.length > 1 ? { OR: choices } : (choices[0] ?? { [layout.valueColumn]: { in: [] } })];
  });
}

function readOptions(layout: Layout, options: ConditionOptions): { listed: string[]; convert: Convert | undefined } {
  checkOptions(options, ["units", "convert"]);
  const { units, convert = layout.convert } = options;
  const invalid = (message: string): QuantityError => new QuantityError("INVALID_OPTION", message);
  if (convert !== undefined && typeof convert !== "function") {
    throw invalid(`convert must be a function, not ${quote(convert)}`);
  }
  if (units === undefined) return { listed: [], convert };
  if (!Array.isArray(units)) throw invalid(`units must be a list of units, not ${quote(units)}`);
  if (layout.unit !== undefined) throw invalid(`units needs a unit column, but every row is in ${quote(layout.unit)}`);
  if (convert === undefined) throw invalid("units needs convert, such as that of @qty/units");
  return { listed: units.map(canonicalUnit), convert };
}

function checkOneUnit(conditions: readonly Condition[]): void {
  const pinning = conditions.filter(([operator]) => operator === "equals" || COMPARISONS.includes(operator));
  const [unit, otherUnit] = new Set(pinning.flatMap(quantitiesOf).map((quantity) => quantity.unit));
  if (otherUnit === undefined) return;
  const message = `No row is in both ${quote(unit)} and ${quote(otherUnit)}; give convert to compare across units`;
  throw new QuantityError("UNIT_MISMATCH", message);
}

/** More litres for a distance are fewer miles for a gallon, so "more" has no one meaning across such units. */
function checkOrder(bound: Quantity, unit: string, convert: Convert): void {
  if (bound.unit === unit) return;
  const one = Quantity.of(1, bound.unit);
  if (convert(one.mul(2), unit).gte(convert(one, unit))) return;
  const message = `${quote(bound.unit)} and ${quote(unit)} run in opposite directions; compare each by itself`;
  throw new QuantityError("INVALID_OPERATION", message);
}

/** A bound that was rounded to the nearest digit could pass a row, so it is converted once down and once up. */
function bracket({ digits }: Layout, bound: Quantity, unit: string, convert: Convert | undefined): Bracket {
  if (bound.unit === unit || convert === undefined) return { below: bound.as(unit), above: bound };
  const decimals = scaleOf(digits) ?? UNLIMITED_DECIMALS;
  const toward = (roundingMode: RoundingOptions["roundingMode"]): Quantity =>
    convert(bound, unit, { decimals, roundingMode }).as(unit).reduce();
  return { below: toward("floor"), above: toward("ceil") };
}

function comparing({ valueColumn }: Layout, operator: string, { below, above }: Bracket): Where {
  return { [valueColumn]: { [operator]: plainText(isLowerEdge(operator) ? above : below) } };
}

function oneOf({ valueColumn, digits }: Layout, brackets: readonly Bracket[]): Where {
  const values = brackets.filter(({ below, above }) => below.equals(above)).map(({ below }) => plainText(below));
  // No value meets this, and unlike an empty list it leaves NULL out when it is negated.
  if (values.length === 0) return { [valueColumn]: { lt: "0", gt: "0" } };
  if (values.length === 1) return { [valueColumn]: { equals: values[0] } };
  // MySQL compares the items of a list as floats.
  if (survivesFloat(digits) || values.length > LONGEST_SPLIT_LIST) return { [valueColumn]: { in: values } };
  return { OR: values.map((equals) => ({ [valueColumn]: { equals } })) };
}

/** Both choices test the value, so that a NULL is left out whatever the unit column holds. */
function excluding(layout: Layout, unit: string, brackets: readonly Bracket[]): Where {
  const sameValue = oneOf(layout, brackets);
  if (layout.unitColumn === undefined) return { NOT: sameValue };
  return { OR: [{ NOT: sameValue }, { ...sameValue, [layout.unitColumn]: { not: unit } }] };
}
