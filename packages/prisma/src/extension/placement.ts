import type { QuantityColumn } from "@qty/columns/column";
import type { Digits } from "@qty/columns/digits";
import type { Layout } from "@qty/columns/options";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { Database } from "../databases/database.js";
import { layouts } from "../mappings/decimal/column.js";
import { noteUnitColumn } from "../mappings/decimal/enum-names.js";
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

/** The types that take what a mapping writes. The first of each is the usual one. */
const TYPES = {
  value: ["Decimal", "BigInt", "String"],
  unit: ["String", "enum"],
  exponent: ["Int", "BigInt", "Float", "Decimal"],
  text: ["String", "Json"],
};

export function place(
  database: Database,
  models: ReadonlyMap<string, Model>,
  delegate: string,
  name: string,
  mapping: QuantityColumn,
): Placement | DecimalPlacement {
  // The client also answers to `Line`, but an extension under that name would be ignored.
  const model = [...models.values()].find((candidate) => candidate.delegate === delegate);
  const fieldOf = (column: string, types?: readonly string[]): Field => {
    const field = model?.fields.get(column);
    if (field === undefined || model?.relations.has(column)) {
      throw invalid(`The client has no model ${quote(delegate)} with a column ${quote(column)}`);
    }
    if (types === undefined || (!field.isList && types.includes(field.members ? "enum" : field.type))) return field;
    const type = `${field.type}${field.isList ? "[]" : ""}`;
    throw invalid(
      `The column ${model?.name}.${column} has the type ${type}, but the mapping ${quote(name)} needs ${types[0]}`,
    );
  };
  const { type } = mapping as { type?: unknown };
  const [value] = mapping.columns.map((column) => fieldOf(column, type === "text" ? TYPES.text : undefined)) as [Field];
  const placement = { name, mapping, model: model as Model, value };
  if (type !== "decimal") return placement;
  const layout = layouts.get(mapping.read);
  if (layout === undefined) throw invalid(`The mapping ${quote(name)} must come from this @qty/prisma's decimalColumn`);
  fieldOf(layout.valueColumn, TYPES.value);
  const unit = layout.unitColumn === undefined ? undefined : fieldOf(layout.unitColumn, TYPES.unit);
  if (unit) noteUnitColumn(layout, unit.members);
  return {
    ...placement,
    layout,
    unit,
    exponent: layout.exponentColumn === undefined ? undefined : fieldOf(layout.exponentColumn, TYPES.exponent),
    digits: digitsOf(database, value, layout),
  };
}

function invalid(message: string): QuantityError {
  return new QuantityError("INVALID_OPTION", message);
}

function digitsOf(database: Database, { type, native }: Field, layout: Layout): Digits {
  if (type === "BigInt") return [19, 0];
  if (type !== "Decimal") return "unlimited";
  const [precision, scale = 0] = native?.sizes ?? [];
  return precision === undefined ? (database.defaultDigits(native?.name) ?? layout.digits) : [precision, scale];
}
