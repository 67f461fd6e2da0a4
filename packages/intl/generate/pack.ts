import { deepStrictEqual } from "node:assert";
import type { Forms } from "../src/forms.js";
import type { Widths } from "../src/locale-data.js";
import { unpack } from "../src/unpack.js";

function packForms(forms: Forms | 0 | undefined): string {
  if (!forms) return "0";
  return Object.entries(forms)
    .flatMap(([key, text]) =>
      text === undefined ? [] : (key === "other" ? "" : `${key}=`) + text.replaceAll("{0}", "~"),
    )
    .join(";");
}

/** The text that `unpack` reads. It throws if a name holds one of the separators, and so would not come back. */
export function pack(entries: Record<string, Widths | null>): string {
  const text = Object.entries(entries)
    .map(([id, widths]) => [id, ...(widths ?? []).map(packForms)].join("|"))
    .join("\n");
  const plain = (value: object): unknown => JSON.parse(JSON.stringify(value, (_, item) => item ?? undefined));
  deepStrictEqual(plain(unpack(text)), plain(entries));
  return text;
}
