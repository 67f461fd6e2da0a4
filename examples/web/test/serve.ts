import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { PrismaPg } from "@prisma/adapter-pg";
import { afterAll, beforeEach } from "vitest";
import { createApp } from "../src/server/app.js";
import { openStore } from "../src/server/store.js";

/** Starts the app on loopback, with a database of its own that each test finds empty. */
export async function serve() {
  const schema = `qty_test_${randomUUID().replaceAll("-", "")}`;
  const server = process.env.DATABASE_URL && new URL(process.env.DATABASE_URL);
  if (server) server.searchParams.set("schema", schema);
  const store = await openStore(server ? server.href : "memory://");
  const app = createApp(store).listen(0, "127.0.0.1");
  await once(app, "listening");
  const origin = `http://127.0.0.1:${app.address().port}`;

  beforeEach(async () => {
    for (const { id } of await store.lines()) await store.remove(id);
  });
  afterAll(async () => {
    app.close();
    await store.close();
    if (!server) return;
    const connection = await new PrismaPg({ connectionString: server.href }).connect();
    await connection.executeScript(`DROP SCHEMA ${schema} CASCADE`);
    await connection.dispose();
  });

  return {
    origin,
    send: (method, path, body, type = "application/json") =>
      fetch(origin + path, {
        method,
        headers: { "content-type": type },
        body: typeof body === "object" ? JSON.stringify(body) : body,
      }),
    /** The lines in the database, as text. */
    stored: async () => JSON.parse(JSON.stringify(await store.lines())),
  };
}
