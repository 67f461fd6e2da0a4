import type { Database } from "./database.js";
import { mysql } from "./mysql/index.js";
import { postgresql } from "./postgresql/index.js";
import { sqlite } from "./sqlite/index.js";

const DATABASES = new Map(Object.entries({ postgresql, postgres: postgresql, mysql, sqlite }));

/** Another database is taken at its schema's word, and to be exact. */
export function databaseFor(provider: string): Database {
  return DATABASES.get(provider) ?? { defaultDigits: () => undefined };
}
