// The client's own data model has no native types, keys or nullability, so they are read from the schema's text.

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
  /** The name in `@relation`, where two models have several. */
  readonly relationName: string | undefined;
  /** The members of its enum, each with its name in the database. */
  readonly members: ReadonlyMap<string, string> | undefined;
}

export interface Model {
  readonly name: string;
  /** The name on the client: `line` for `Line`. */
  readonly delegate: string;
  readonly table: string;
  /** The name in `@@schema`. */
  readonly schema: string | undefined;
  readonly fields: ReadonlyMap<string, Field>;
  /** The fields that tell one row from another. */
  readonly key: readonly Field[];
  /** The fields that are a unique key, or part of one. */
  readonly uniqueFields: ReadonlySet<Field>;
  /** The model that each relation field leads to. */
  readonly relations: ReadonlyMap<string, Model>;
}

interface Block {
  readonly kind: string;
  readonly name: string;
  readonly lines: string[];
}

/** The models and views of a schema that Prisma has validated, by name. */
export function parseSchema(source: string): ReadonlyMap<string, Model> {
  // Strings stand aside meanwhile, so that a default such as "// @id" means nothing.
  const strings: string[] = [];
  const code = source.replace(/"((?:[^"\\\n]|\\.)*)"|\/\/.*|\/\*[\s\S]*?\*\//g, (_, text?: string) =>
    text === undefined ? "" : `"${strings.push(text.replace(/\\(["\\])/g, "$1")) - 1}"`,
  );
  const stringOf = (text: string, pattern: RegExp): string | undefined => strings[Number(pattern.exec(text)?.[1])];
  const mapped = (line: string): string | undefined => stringOf(line, /(?<!@)@map\s*\([^"]*"(\d+)"/);

  const blocks = [...code.matchAll(/^\s*(\w+)\s+([^\s{]+)\s*\{([^}]*)\}/gm)].map(
    ([, kind = "", name = "", body = ""]): Block => ({ kind, name, lines: body.match(/\S.*/g) ?? [] }),
  );
  const enums = new Map(
    blocks
      .filter(({ kind }) => kind === "enum")
      .map(({ name, lines }) => [name, new Map(lines.filter(isEntry).map((line) => memberOf(line, mapped(line))))]),
  );
  const readField = (line: string): Field => {
    const [, name = "", type = "", modifier] = /^([^\s:]+)[\s:]+([^\s?[(@]+)(?:\(.*?\))?\s*(\?|\[)?/.exec(line) ?? [];
    const [, native, sizes = ""] = /@[\w-]+\.(\w+)\s*(?:\(([^)]*)\))?/.exec(line) ?? [];
    return {
      name,
      column: mapped(line) ?? name,
      type,
      isList: modifier === "[",
      isNullable: modifier === "?",
      native: native === undefined ? undefined : { name: native, sizes: (sizes.match(/\d+/g) ?? []).map(Number) },
      relationName: stringOf(line, /@relation\s*\((?:[^)]*\bname\s*:)?\s*"(\d+)"/),
      members: enums.get(type),
    };
  };

  const models = new Map<string, Model & { relations: Map<string, Model> }>();
  for (const { name, lines } of blocks.filter(({ kind }) => kind === "model" || kind === "view")) {
    const declared = lines.filter(isEntry).map(readField);
    const fields = new Map(declared.map((field) => [field.name, field]));
    const keys = keysOf(lines, fields);
    models.set(name, {
      name,
      delegate: name.charAt(0).toLowerCase() + name.slice(1),
      table: stringOf(lines.join("\n"), /@@map\s*\([^"]*"(\d+)"/) ?? name,
      schema: stringOf(lines.join("\n"), /@@schema\s*\([^"]*"(\d+)"/),
      fields,
      key: keys.find((key) => key.every((field) => !field.isNullable)) ?? [],
      uniqueFields: new Set(keys.flat()),
      relations: new Map(),
    });
  }
  for (const { fields, relations } of models.values()) {
    for (const { name, type } of fields.values()) {
      const target = models.get(type);
      if (target) relations.set(name, target);
    }
  }
  return models;
}

/** The other end of the relation `name`. */
export function oppositeOf(model: Model, name: string): Field {
  const field = model.fields.get(name) as Field;
  const candidates = [...(model.relations.get(name) as Model).fields.values()];
  return candidates.find(
    (other) => other !== field && other.type === model.name && other.relationName === field.relationName,
  ) as Field;
}

function isEntry(line: string): boolean {
  return !line.startsWith("@@");
}

function firstWord(text: string): string {
  return /[^\s:@(]+/.exec(text)?.[0] ?? "";
}

function memberOf(line: string, stored: string | undefined): [string, string] {
  return [firstWord(line), stored ?? firstWord(line)];
}

/** The unique keys, with the primary one first. */
function keysOf(lines: readonly string[], fields: ReadonlyMap<string, Field>): Field[][] {
  const keys = ["id", "unique"].flatMap((attribute) =>
    lines
      .filter((line) => new RegExp(`@${attribute}\\b`).test(line))
      .map((line) => (isEntry(line) ? [line] : (/\[(.*)\]/.exec(line)?.[1] ?? "").replace(/\(.*?\)/g, "").split(","))),
  );
  return keys.map((key) => key.flatMap((text) => fields.get(firstWord(text)) ?? []));
}
