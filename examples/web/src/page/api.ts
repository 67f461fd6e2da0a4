import { parseLines, type StoredLine } from "../bill.js";
import type { Faults } from "../schema.js";

export type Answer = { readonly lines: StoredLine[] } | { readonly faults: Faults };

const UNREACHABLE: Answer = { faults: { form: "unreachable" } };

async function send(path: string, request: RequestInit): Promise<Answer> {
  try {
    const response = await fetch(path, request);
    if (response.ok) return { lines: parseLines(await response.text()) };
    const { faults } = await response.json();
    return faults ? { faults } : UNREACHABLE;
  } catch {
    return UNREACHABLE;
  }
}

/** Adds a line, or replaces the one with `id`. */
export function saveLine(id: number | undefined, fields: object): Promise<Answer> {
  const request = { headers: { "content-type": "application/json" }, body: JSON.stringify(fields) };
  return id === undefined
    ? send("/lines", { method: "POST", ...request })
    : send(`/lines/${id}`, { method: "PUT", ...request });
}

export function removeLine(id: number): Promise<Answer> {
  return send(`/lines/${id}`, { method: "DELETE" });
}
