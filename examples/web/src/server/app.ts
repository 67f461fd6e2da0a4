import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { findLanguage } from "../languages.js";
import { fieldErrors, lineSchema } from "../schema.js";
import type { Store } from "./store.js";

const MAX_BODY_BYTES = 4096;
const FILES = new Map([
  ["GET /", ["../../public/index.html", "text/html"]],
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
  return json(status, { errors: { form: message } });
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
  const key = `${request.method} ${request.url?.replace(/\?.*/, "")}`;
  const [file, type] = FILES.get(key) ?? [];
  if (file && type) return { status: 200, type, body: await readFile(new URL(file, import.meta.url)) };
  if (key === "GET /lines") return json(200, await store.bill());
  return key === "POST /lines" ? addLine(request, store) : refuse(404, "Not found");
}

async function addLine(request: IncomingMessage, store: Store): Promise<Reply> {
  // A form on another site cannot send this type.
  if (!request.headers["content-type"]?.startsWith("application/json")) return refuse(415, "Send JSON");
  const body = await readBody(request);
  if (body === undefined) return refuse(413, `Send at most ${MAX_BODY_BYTES} bytes`);
  let fields: { language?: unknown } | null;
  try {
    fields = JSON.parse(body);
  } catch {
    return refuse(400, "The body is not JSON");
  }
  const language = findLanguage(fields?.language);
  if (!language) return refuse(400, "Unknown language");

  const line = lineSchema(language).safeParse(fields);
  if (!line.success) return json(422, { errors: fieldErrors(line.error) });
  await store.add(line.data);
  return json(201, await store.bill());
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
