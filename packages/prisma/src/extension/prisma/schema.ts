// The client's own data model has no native types, keys or nullability, so those are read from the schema's text. What
// both have must agree, so that a construct which the reader gets wrong is an error, and never turns a check off.
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { DataModel } from "./internals.js";
import { type Attribute, type Block, itemsOf, type Line, readBlocks, textOf } from "./schema-text.js";

export interface Field {
  readonly name: string;
  /** The name in the database. */
  readonly column: string;
  /** A scalar such as `Decimal`, an enum or a model. */
  readonly type: string;
  readonly isList: boolean;
  readonly isNullable: boolean;
  /** `@db.Decimal(12, 2)` is `{ name: "Decimal", sizes: [12, 2] }`. */
  readonly native: { readonly name: string; readonly sizes: readonly number[] } | undefined;
  /** What the two ends of a relation share. */
  readonly relationName: string | undefined;
  /** For a relation that this model stores: each of its own fields, with the one that it refers to. */
  readonly foreignKey: ReadonlyMap<string, string>;
  /** The members of its enum, each with its name in the database. */
  readonly members: ReadonlyMap<string, string> | undefined;
}

export interface Model {
  readonly name: string;
  /** The name on the client: `line` for `Line`. */
  readonly delegate: string;
  readonly table: string;
  readonly isView: boolean;
  /** The name in `@@schema`. */
  readonly schema: string | undefined;
  readonly fields: ReadonlyMap<string, Field>;
  /** The fields that tell one row from another. A view may have none. */
  readonly key: readonly Field[];
  /** The fields that are a unique key, or part of one. */
  readonly uniqueFields: ReadonlySet<Field>;
  /** The model that each relation field leads to. */
  readonly relations: ReadonlyMap<string, Model>;
}

/** The models and views that the client has, by name. */
export function readSchema(source: string, dataModel: DataModel): ReadonlyMap<string, Model> {
  const blocks = readBlocks(source);
  const models = new Map<string, Model & { relations: Map<string, Model> }>();
  const enums = new Map(blocks.filter(({ kind }) => kind === "enum").map((block) => [block.name, membersOf(block)]));
  for (const [name, known] of Object.entries(dataModel.models)) {
    const block = blocks.find((each) => each.name === name && (each.kind === "model" || each.kind === "view"));
    const relationNames = new Map(known.fields.map((field) => [field.name, field.relationName]));
    const lines = block?.lines.filter(isFieldOfClient) ?? [];
    const fields = new Map(lines.map((line) => readField(line, enums, relationNames)).map((each) => [each.name, each]));
    const attributes = block?.lines.flatMap((line) => (line.words.length === 0 ? line.attributes : [])) ?? [];
    const keys = keysOf(block?.lines ?? [], fields);
    const model = {
      name,
      delegate: name.charAt(0).toLowerCase() + name.slice(1),
      table: nameIn(attributes, "@@map") ?? name,
      isView: block?.kind === "view",
      schema: nameIn(attributes, "@@schema"),
      fields,
      key: keys.find((key) => !key.isPartial && key.fields.every((field) => !field.isNullable))?.fields ?? [],
      uniqueFields: new Set(keys.flatMap((key) => key.fields)),
      relations: new Map(),
    };
    checkAgainst(known, model);
    models.set(name, model);
  }
  for (const { fields, relations } of models.values()) {
    for (const { name, type } of fields.values()) {
      const target = models.get(type);
      if (target) relations.set(name, target);
    }
  }
  return models;
}

/** The filter for the rows that the relation `name` leads to from those that meet `where`. */
export function relatedTo(model: Model, name: string, where: object): Record<string, unknown> {
  const field = model.fields.get(name) as Field;
  const opposite = [...(model.relations.get(name) as Model).fields.values()].find(
    (other) => other !== field && other.type === model.name && other.relationName === field.relationName,
  );
  // The other end may have `@ignore`, and then no filter can follow it.
  if (opposite) return { [opposite.name]: { [opposite.isList ? "some" : "is"]: where } };
  const message = `The relation ${model.name}.${name} has no field on its other side, so @qty/prisma cannot see which rows this call reaches; make it a call on ${field.type} itself`;
  throw new QuantityError("INVALID_OPERATION", message);
}

function checkAgainst(known: DataModel["models"][string], { name, table, fields }: Model): void {
  const inClient = known.fields.map((field) =>
    [field.name, field.type, field.dbName ?? field.name, field.kind === "enum"].join(" "),
  );
  const inText = [...fields.values()].map((field) =>
    [field.name, field.type, field.column, field.members !== undefined].join(" "),
  );
  const odd = [...inClient, ...inText].find((entry) => !inClient.includes(entry) || !inText.includes(entry));
  if (odd === undefined && table === (known.dbName ?? name)) return;
  const place = odd === undefined ? "table" : `field ${quote(odd.split(" ")[0])}`;
  const message = `The schema's text and the client disagree on the ${place} of the model ${name}, so @qty/prisma cannot check its queries; run prisma generate, and report the model if that does not help`;
  throw new QuantityError("INVALID_OPERATION", message);
}

function isFieldOfClient({ words, attributes }: Line): boolean {
  const isUnsupported = words[1] === "Unsupported" && words[2] === "(";
  return words.length > 0 && !isUnsupported && !attributes.some(({ name }) => name === "@ignore");
}

function readField(
  { words: [name = "", type = "", modifier], attributes }: Line,
  enums: ReadonlyMap<string, Field["members"]>,
  relationNames: ReadonlyMap<string, string | undefined>,
): Field {
  // The part before the point is the name of the datasource, which need not be `db`.
  const native = attributes.find((attribute) => attribute.name.includes("."));
  const sizes = [...(native?.args.values() ?? [])].map(([size]) => Number(size)).filter(Number.isInteger);
  const relation = attributes.find((attribute) => attribute.name === "@relation");
  const listed = (argument: string): string[] =>
    itemsOf(relation?.args.get(argument) ?? []).map(([first = ""]) => first);
  return {
    name,
    column: nameIn(attributes, "@map") ?? name,
    type,
    isList: modifier === "[",
    isNullable: modifier === "?",
    native: native && { name: native.name.split(".")[1] as string, sizes },
    relationName: relationNames.get(name),
    foreignKey: new Map(listed("fields").map((own, index) => [own, listed("references")[index] as string])),
    members: enums.get(type),
  };
}

function membersOf({ lines }: Block): Map<string, string> {
  return new Map(
    lines.flatMap(({ words: [name], attributes }) => (name ? [[name, nameIn(attributes, "@map") ?? name]] : [])),
  );
}

function nameIn(attributes: readonly Attribute[], wanted: string): string | undefined {
  const args = attributes.find(({ name }) => name === wanted)?.args;
  return textOf(args?.get(0) ?? args?.get("name") ?? args?.get("map"));
}

/** The unique keys, with the primary one first. A partial one is unique only among some of the rows. */
function keysOf(lines: readonly Line[], fields: ReadonlyMap<string, Field>): { fields: Field[]; isPartial: boolean }[] {
  const named = (kind: RegExp, { words, attributes }: Line): { fields: Field[]; isPartial: boolean }[] =>
    attributes.flatMap(({ name, args }) => {
      if (!kind.test(name)) return [];
      const items = words.length > 0 ? [words] : itemsOf(args.get("fields") ?? args.get(0) ?? []);
      const found = items.flatMap(([first = ""]) => fields.get(first) ?? []);
      return { fields: found, isPartial: args.has("where") || found.length === 0 || found.length < items.length };
    });
  return [/^@@?id$/, /^@@?unique$/].flatMap((kind) => lines.flatMap((line) => named(kind, line)));
}
