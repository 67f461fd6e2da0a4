import { plainText } from "@qty/columns/digits";
import type { Layout } from "@qty/columns/options";
import { inUnit } from "@qty/columns/write";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Where } from "../filter.js";
import { type Condition, quantitiesOf, whereOnColumn } from "../filter.js";

function unitsOf(condition: Condition): string[] {
  return [...new Set(quantitiesOf(condition).map((quantity) => quantity.unit))];
}

export function buildWhere(layout: Layout, conditions: readonly Condition[]): Where {
  const { valueColumn, unitColumn } = layout;
  const onValue = (own: readonly Condition[]): Where =>
    whereOnColumn(valueColumn, own, (bound) => plainText(inUnit(layout, bound)));
  if (unitColumn === undefined) return onValue(conditions);

  // Most filters pin one unit, and then need no key but the mapping's own, so they spread safely beside others.
  const pinning = conditions.filter((condition) => condition[0] !== "not" && unitsOf(condition).length === 1);
  const [unit, otherUnit] = new Set(pinning.flatMap(unitsOf));
  if (otherUnit !== undefined) {
    throw new QuantityError("UNIT_MISMATCH", `No row is in both ${quote(unit)} and ${quote(otherUnit)}`);
  }
  const fitsUnit = (condition: Condition): boolean => unitsOf(condition).every((own) => own === unit);
  const acrossUnits = conditions
    .filter((condition) => !fitsUnit(condition))
    .map((condition): Where => {
      const quantities = quantitiesOf(condition);
      const choices = unitsOf(condition).map((own) => ({
        [unitColumn]: own,
        ...onValue([["in", quantities.filter((quantity) => quantity.unit === own)]]),
      }));
      return condition[0] === "not" ? { NOT: choices } : { OR: choices };
    });
  return {
    ...(unit !== undefined && { [unitColumn]: unit }),
    ...onValue(conditions.filter(fitsUnit)),
    ...(acrossUnits.length > 0 && { AND: acrossUnits }),
  };
}
