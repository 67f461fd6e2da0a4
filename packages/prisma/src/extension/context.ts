import type { Collations, Database } from "../databases/database.js";
import { databaseFor } from "../databases/providers.js";
import { isDecimal, type Placement, place } from "./placement.js";
import { type Client, type Configuration, configurationOf, rootOf } from "./prisma/internals.js";
import { type Field, type Model, parseSchema } from "./prisma/schema.js";
import type { QuantityMappings } from "./types.js";

/** What an extended client knows. A second `withQuantities` carries on from the first one's. */
export interface Context {
  readonly root: Client;
  readonly configuration: Configuration;
  readonly database: Database;
  readonly models: ReadonlyMap<string, Model>;
  readonly collations: Collations | undefined;
  /** What releases the units that each open transaction has written, by its id. */
  readonly claimsByTransaction: Map<string | number, (() => void)[]>;
  /** The mappings of this extension and of those before it. */
  readonly placements: readonly Placement[];
  /** The value columns that each unit column serves. It is one map for the whole chain, as a later link may add one. */
  readonly valuesByUnit: Map<Field, Set<Field>>;
}

/** Parsing is done once for a client, as some apps extend it anew for each request. */
const schemas = new WeakMap<Client, ReadonlyMap<string, Model>>();

export function newContext(client: Client): Context {
  const root = rootOf(client);
  const configuration = configurationOf(client);
  const database = databaseFor(configuration.provider);
  const models = schemas.get(root) ?? parseSchema(configuration.schema);
  schemas.set(root, models);
  const collations = database.watchCollations?.();
  return {
    root,
    configuration,
    database,
    models,
    collations,
    claimsByTransaction: new Map(),
    placements: [],
    valuesByUnit: new Map(),
  };
}

export function placeAll(context: Context, mappings: QuantityMappings): Placement[] {
  const { database, models, valuesByUnit } = context;
  const placements = Object.entries(mappings).flatMap(([model, fields]) =>
    Object.entries(fields).map(([name, mapping]) => place(database, models, model, name, mapping)),
  );
  for (const { unit, value } of placements.filter(isDecimal)) {
    if (unit) valuesByUnit.set(unit, (valuesByUnit.get(unit) ?? new Set<Field>()).add(value));
  }
  return placements;
}

/** The mappings of one model by their result fields. As in Prisma, a later field takes the place of an earlier one. */
export function fieldsOf({ placements }: Context, model: Model): Map<string, Placement> {
  return new Map(placements.filter((each) => each.model === model).map((each) => [each.name, each]));
}
