// The extensions that real back ends use beside ours.

import { load } from "./databases.js";
import { quantities } from "./mappings.js";

const { readReplicas } = load("@prisma/extension-read-replicas");
const { pagination } = load("prisma-extension-pagination");

/** The statement that says who is asking. Only PostgreSQL has policies, so elsewhere it does nothing. */
export const setTenant = (client, provider) =>
  provider === "postgresql"
    ? client.$executeRaw`SELECT set_config('app.tenant', 'own', TRUE)`
    : client.$queryRaw`SELECT 1`;

/** Row-level security as Prisma's own example has it: each call goes in a batch with `set_config`. */
export const rowLevelSecurity = (provider) => (client) => {
  const $allOperations = async ({ args, query }) =>
    (await client.$transaction([setTenant(client, provider), query(args)]))[1];
  return client.$extends({ query: { $allModels: { $allOperations } } });
};

/**
 * Gives a client that sees the rows of its own tenant, and only after `setTenant`. That takes a PostgreSQL server, and
 * elsewhere it is an ordinary client.
 */
async function connectAsTenant({ name, client, connect, place, sql }) {
  if (name !== "PostgreSQL") return client;
  const role = place.name;
  await sql(`CREATE ROLE ${role}`);
  await sql(`GRANT USAGE ON SCHEMA ${place.name} TO ${role}`);
  for (const kind of ["TABLES", "SEQUENCES"]) await sql(`GRANT ALL ON ALL ${kind} IN SCHEMA ${place.name} TO ${role}`);
  for (const [table, tenant] of Object.entries({ invoices: "tenant", '"Line"': "'own'" })) {
    await sql(`ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY`);
    await sql(`CREATE POLICY by_tenant ON ${table} USING (${tenant} = current_setting('app.tenant', TRUE))`);
  }
  const tenant = connect({ driver: { options: `-c role=${role}` } });
  place.beforeRemoval = async () => {
    await tenant.$disconnect();
    await sql(`DROP OWNED BY ${role}`);
    await sql(`DROP ROLE ${role}`);
  };
  return tenant;
}

/** Each of the three extensions before and after ours, and all of them, by name. Each entry makes a new client. */
export async function stacksOn(database) {
  const { provider, client, connect, name } = database;
  const tenant = await connectAsTenant(database);
  // PGlite has one connection, which two clients cannot share.
  const replica = name === "PGlite" ? client : connect();
  const [security, replicas, pages] = [rowLevelSecurity(provider), readReplicas({ replicas: [replica] }), pagination()];
  const stack =
    (base, ...extensions) =>
    () =>
      extensions.reduce((db, extension) => db.$extends(extension), base);
  return {
    tenant,
    stacks: Object.entries({
      "row-level security after ours": stack(tenant, quantities, security),
      "row-level security before ours": stack(tenant, security, quantities),
      "read replicas after ours": stack(client, quantities, replicas),
      "read replicas before ours": stack(client, replicas, quantities),
      "pagination after ours": stack(client, quantities, pages),
      "pagination before ours": stack(client, pages, quantities),
      "all three around ours": stack(tenant, pages, security, quantities, replicas),
    }),
  };
}
