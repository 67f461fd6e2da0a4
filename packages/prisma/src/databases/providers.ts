import type { Database } from "./database.js";
import { mysql } from "./mysql/index.js";
import { postgresql } from "./postgresql/index.js";
import { sqlite } from "./sqlite/index.js";
import { cockroachdb, untested } from "./untested.js";

const DATABASES = new Map(Object.entries({ postgresql, postgres: postgresql, mysql, sqlite, cockroachdb }));

export function databaseFor(provider: string): Database {
  return DATABASES.get(provider) ?? untested(provider);
}
