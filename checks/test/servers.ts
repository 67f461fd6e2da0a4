// Each gives the URL of an empty place of its own, so that a test touches nothing else on a server.
import { randomUUID } from "node:crypto";
import { createConnection } from "mysql2/promise";
import pg from "pg";

const { DATABASE_URL, MYSQL_URL } = process.env;
const newName = () => `qty_test_${randomUUID().replaceAll("-", "")}`;

/** Without a server, PGlite listens on a loopback port, so that the real drivers still run. */
async function openPglite() {
  const [{ PGlite }, { PGLiteSocketServer }] = await Promise.all([
    import("@electric-sql/pglite"),
    import("@electric-sql/pglite-socket"),
  ]);
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 10 });
  await server.start();
  return {
    url: `postgresql://postgres@${server.getServerConn()}/postgres`,
    schema: "public",
    run: (text) => db.exec(text),
    remove: () => server.stop(),
  };
}

export async function openPostgres() {
  if (!DATABASE_URL) return openPglite();
  const [schema, url] = [newName(), new URL(DATABASE_URL)];
  url.searchParams.set("options", `-c search_path=${schema}`);
  const pool = new pg.Pool({ connectionString: url.href });
  const run = (text) => pool.query(text);
  await run(`CREATE SCHEMA ${schema}`);
  return { url: url.href, schema, run, remove: () => run(`DROP SCHEMA ${schema} CASCADE`).finally(() => pool.end()) };
}

export async function openMariadb() {
  const [database, connection] = [newName(), await createConnection(MYSQL_URL)];
  const run = (text) => connection.query(text);
  await run(`CREATE DATABASE ${database}`);
  await run(`USE ${database}`);
  const url = Object.assign(new URL(MYSQL_URL), { pathname: database }).href;
  return { url, run, remove: () => run(`DROP DATABASE ${database}`).finally(() => connection.end()) };
}
