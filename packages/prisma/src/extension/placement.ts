import type { QuantityColumn } from "@qty/columns/column";
import type { Digits } from "@qty/columns/digits";
import type { Layout } from "@qty/columns/options";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Database } from "../databases/database.js";
import { layouts } from "../mappings/decimal/column.js";
import type { Field, Model } from "./prisma/schema.js";

/** A mapping, with the fields of the schema that it stands on. */
export interface Placement {
  /** The name of the result field. */
  readonly name: string;
  readonly mapping: QuantityColumn;
  readonly model: Model;
  readonly value: Field;
}

export interface DecimalPlacement extends Placement {
  readonly layout: Layout;
  readonly unit: Field | undefined;
  readonly exponent: Field | undefined;
  /** What the column holds by the schema, which the mapping may have wrong. */
  readonly digits: Digits;
}

export function isDecimal(placement: Placement): placement is DecimalPlacement {
  return "layout" in placement;
}

export function isText({ mapping }: Placement): boolean {
  return (mapping as { type?: unknown }).type === "text";
}

export function place(
  database: Database,
  models: ReadonlyMap<string, Model>,
  delegate: string,
  name: string,
  mapping: QuantityColumn,
): Placement | DecimalPlacement {
  // The client also answers to `Line`, but an extension under that name would be ignored.
  const model = [...models.values()].find((candidate) => candidate.delegate === delegate);
  const fieldOf = (column: string): Field => {
    const field = model?.fields.get(column);
    if (field && !model?.relations.has(column)) return field;
    throw new QuantityError(
      "INVALID_OPTION",
      `The client has no model ${quote(delegate)} with a column ${quote(column)}`,
    );
  };
  const [value] = mapping.columns.map(fieldOf) as [Field];
  const placement = { name, mapping, model: model as Model, value };
  const layout = layouts.get(mapping);
  if (layout === undefined) return placement;
  return {
    ...placement,
    layout,
    unit: layout.unitColumn === undefined ? undefined : fieldOf(layout.unitColumn),
    exponent: layout.exponentColumn === undefined ? undefined : fieldOf(layout.exponentColumn),
    digits: digitsOf(database, value, layout),
  };
}

function digitsOf(database: Database, { type, native }: Field, layout: Layout): Digits {
  if (type === "Int" || type === "BigInt") return [19, 0];
  if (type !== "Decimal") return "unlimited";
  const [precision, scale = 0] = native?.sizes ?? [];
  return precision === undefined ? (database.defaultDigits(native?.name) ?? layout.digits) : [precision, scale];
}
