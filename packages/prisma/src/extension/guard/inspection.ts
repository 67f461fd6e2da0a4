import { aboutColumn, inColumn } from "@qty/columns/column";
import { survivesFloat } from "@qty/columns/digits";
import type { Database } from "../../databases/database.js";
import type { Where } from "../../mappings/filter.js";
import type { DecimalPlacement, Placement } from "../placement.js";
import type { Args } from "../prisma/internals.js";
import type { Field, Model } from "../prisma/schema.js";
import { exactFilter, textsIn } from "./filters.js";
import type { Guarded } from "./guarded.js";
import { amountOf, assignedOf, isRecord } from "./shapes.js";
import { checkLength, checkMember, checkValue, comparedAsText } from "./values.js";
import type { Visitor } from "./walk.js";

export interface UnitUse {
  readonly sought: Set<string>;
  readonly written: Set<string>;
}

/** One walk over a call. It refuses what it can tell from the arguments alone, and notes what needs the database. */
export class Inspection implements Visitor {
  readonly units: Map<DecimalPlacement, UnitUse> = new Map();
  readonly texts: Map<Placement, Set<string>> = new Map();
  /** Whether related rows are read with a decimal that a float would change. */
  includesLongDecimals = false;
  readonly #database: Database;
  readonly #guarded: Guarded;

  constructor(database: Database, guarded: Guarded) {
    this.#database = database;
    this.#guarded = guarded;
  }

  filter(field: Field, filter: unknown): Where | undefined {
    const { values, units, texts } = this.#guarded;
    const [byValue, byUnit, byText] = [values.get(field), units.get(field), texts.get(field)];
    if (byValue) return inColumn(field.name, () => exactFilter(this.#database, byValue, filter));
    if (byUnit) for (const unit of textsIn(filter)) this.#use(byUnit, field, unit, "sought");
    if (byText) this.texts.set(byText, new Set([...(this.texts.get(byText) ?? []), ...textsIn(filter)]));
    return undefined;
  }

  write(field: Field, value: unknown): void {
    const { values, units, texts } = this.#guarded;
    const [byValue, byUnit] = [values.get(field), units.get(field)];
    if (!byValue && !byUnit && !texts.has(field)) return;
    const assigned = assignedOf(value);
    if (assigned === undefined || assigned === null) return;
    inColumn(field.name, () => {
      if (typeof assigned === "string") checkLength(this.#database, field, assigned);
      if (byValue) checkValue(this.#database, byValue, amountOf(assigned));
    });
    if (byUnit && typeof assigned === "string") this.#use(byUnit, field, assigned, "written");
  }

  order(field: Field): void {
    if (field.type === "String" && this.#guarded.values.has(field)) throw aboutColumn(field.name, comparedAsText());
  }

  include(model: Model, { select }: Args): void {
    this.includesLongDecimals ||= this.#guarded.decimals.some(
      (column) =>
        column.model === model &&
        !survivesFloat(column.digits) &&
        // A computed field of another extension may need the column too.
        (!isRecord(select) || Object.keys(select).some((key) => key === column.value.name || !model.fields.has(key))),
    );
  }

  #use(column: DecimalPlacement, field: Field, unit: string, kind: keyof UnitUse): void {
    inColumn(field.name, () => checkMember(field, unit));
    // The members of an enum differ under its collation.
    if (field.members) return;
    const use = this.units.get(column) ?? { sought: new Set(), written: new Set() };
    this.units.set(column, use);
    use[kind].add(unit);
  }
}
