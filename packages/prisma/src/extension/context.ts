import type { Database } from "../databases/database.js";
import { databaseFor } from "../databases/providers.js";
import { CollationGuard } from "./guard/collations.js";
import { type DecimalPlacement, isDecimal, isText, type Placement, place } from "./placement.js";
import { batchClient } from "./prisma/batch.js";
import { bareClient } from "./prisma/hooks.js";
import { type Client, type Configuration, configurationOf, originOf } from "./prisma/internals.js";
import { type Field, type Model, readSchema } from "./prisma/schema.js";
import type { QuantityMappings } from "./types.js";

/** What is known of a base client. It is worked out once, as some apps extend a client anew for each request. */
interface Base {
  /** For the extension's own queries. */
  readonly bare: Client;
  /** For taking over a batch. */
  readonly batcher: Client;
  readonly configuration: Configuration;
  readonly database: Database;
  readonly models: ReadonlyMap<string, Model>;
}

/** What an extended client knows. A second `withQuantities` carries on from the first one's. */
export interface Context extends Base {
  readonly collations: CollationGuard | undefined;
  /** The mappings of this extension and of those before it. */
  readonly placements: readonly Placement[];
  /** The mapping of each value column. */
  readonly values: ReadonlyMap<Field, DecimalPlacement>;
  readonly texts: ReadonlySet<Field>;
  /** The value columns that each unit column serves. It is one map for the whole chain, as a later link may add one. */
  readonly valuesByUnit: Map<Field, Set<Field>>;
}

const bases = new WeakMap<Client, Base>();

function baseOf(client: Client): Base {
  const configuration = configurationOf(client);
  const base = bases.get(originOf(client)) ?? {
    bare: bareClient(client),
    batcher: batchClient(client),
    configuration,
    database: databaseFor(configuration.provider),
    models: readSchema(configuration.schema, configuration.dataModel),
  };
  bases.set(originOf(client), base);
  return base;
}

export function contextOf(client: Client, earlier: Context | undefined, mappings: QuantityMappings): Context {
  const base = baseOf(client);
  const { database, models } = base;
  const placements = [
    ...(earlier?.placements ?? []),
    ...Object.entries(mappings).flatMap(([model, fields]) =>
      Object.entries(fields).map(([name, mapping]) => place(database, models, model, name, mapping)),
    ),
  ];
  const decimals = placements.filter(isDecimal);
  const valuesByUnit = earlier?.valuesByUnit ?? new Map<Field, Set<Field>>();
  for (const { unit, value } of decimals) {
    if (unit) valuesByUnit.set(unit, (valuesByUnit.get(unit) ?? new Set<Field>()).add(value));
  }
  return {
    ...base,
    collations: earlier?.collations ?? (database.collations && new CollationGuard(database.collations)),
    placements,
    values: new Map(decimals.map((column) => [column.value, column])),
    texts: new Set(placements.filter(isText).map((column) => column.value)),
    valuesByUnit,
  };
}

/** The mappings of one model by their result fields. As in Prisma, a later field takes the place of an earlier one. */
export function fieldsOf({ placements }: Context, model: Model): Map<string, Placement> {
  return new Map(placements.filter((each) => each.model === model).map((each) => [each.name, each]));
}
