import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { renderToString } from "react-dom/server";
import type { StoredLine } from "../bill.js";
import { Page } from "../page/page.js";
import { faultsOf, type Line, lineSchema } from "../schema.js";
import type { Store } from "./store.js";

const MAX_BODY_BYTES = 4096;
const FILES = new Map([
  ["GET /style.css", ["../../public/style.css", "text/css"]],
  ["GET /app.js", ["../../dist/app.js", "text/javascript"]],
]);

interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string | Buffer;
}

function json(status: number, value: unknown): Reply {
  return { status, type: "application/json", body: JSON.stringify(value) };
}

function refuse(status: number, message: string): Reply {
  return json(status, { message });
}

export function createApp(store: Store): Server {
  return createServer(async (request, response) => {
    const { status, type, body } = await route(request, store).catch((error) => {
      console.error(error);
      return refuse(500, "The server failed");
    });
    response.writeHead(status, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": "default-src 'self'; img-src data:; frame-ancestors 'none'",
      "x-content-type-options": "nosniff",
      ...(status === 413 && { connection: "close" }),
    });
    response.end(body);
  });
}

async function route(request: IncomingMessage, store: Store): Promise<Reply> {
  // Another site can point a name of its own at loopback, so only loopback's names are served.
  if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(request.headers.host ?? "")) return refuse(403, "Unknown host");
  const [path = "", query] = (request.url ?? "").split("?");
  const [, id] = /^\/lines\/(\d{1,9})$/.exec(path) ?? [];
  const key = `${request.method} ${id ? "/lines/:id" : path}`;
  const [file, type] = FILES.get(key) ?? [];
  if (file && type) return { status: 200, type, body: await readFile(new URL(file, import.meta.url)) };
  const answer = async (status: number, isFound = true): Promise<Reply> =>
    isFound ? json(status, await store.lines()) : json(404, { faults: { form: "gone" } });

  if (key === "GET /") return page(new URLSearchParams(query).get("language"), await store.lines());
  if (key === "GET /lines") return answer(200);
  if (key === "POST /lines") return withLine(request, (line) => store.add(line).then(() => answer(201)));
  if (id && key === "PUT /lines/:id")
    return withLine(request, async (line) => answer(200, await store.replace(+id, line)));
  if (id && key === "DELETE /lines/:id") return answer(200, await store.remove(+id));
  return refuse(404, "Not found");
}

function page(tag: string | null, lines: readonly StoredLine[]): Reply {
  const markup = renderToString(<Page initialTag={tag} initialLines={JSON.stringify(lines)} />);
  return { status: 200, type: "text/html", body: `<!doctype html>${markup}` };
}

/** The body names no language: the form has already turned typed text into canonical text. */
async function withLine(request: IncomingMessage, use: (line: Line) => Promise<Reply>): Promise<Reply> {
  // A form on another site cannot send this type.
  if (!request.headers["content-type"]?.startsWith("application/json")) return refuse(415, "Send JSON");
  const body = await readBody(request);
  if (body === undefined) return refuse(413, `Send at most ${MAX_BODY_BYTES} bytes`);
  let fields: unknown;
  try {
    fields = JSON.parse(body);
  } catch {
    return refuse(400, "The body is not JSON");
  }
  if (typeof fields !== "object" || !fields || Array.isArray(fields)) return refuse(400, "The body is not an object");
  const line = lineSchema.safeParse(fields);
  return line.success ? use(line.data) : json(422, { faults: faultsOf(line.error) });
}

async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
