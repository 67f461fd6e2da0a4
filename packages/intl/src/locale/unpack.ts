// Locale modules hold their entries as text, which compresses better than objects.

import type { LocaleData, Widths } from "./data.js";
import type { Forms } from "./inflection.js";

/**
 * Reads a line with the keys of the forms, and a line for each entry: its identifier and its widths. `|` stands between
 * these. A line with no widths hides the entry of the `parent`.
 *
 * A width is `0`, or its forms with `;` between them. The first is `other`, and may be empty. Each later one starts
 * with the letter of its key, from `A` on. `~` stands for `{0}`, `^` for the {@link stemOf} the first form, and `@` for
 * that stem less its last letter. `&` stands for the first word of the identifier, and `=` for that word capitalised.
 */
export function unpack(text: string, parent?: LocaleData["entries"]): LocaleData["entries"] {
  const entries = { ...parent };
  const [keys = [], ...lines] = text.split("\n").map((line) => line.split("|"));
  for (const [id = "", ...widths] of lines) {
    const words = wordsOf(id);
    const unpacked = widths.map((width) =>
      width === "0"
        ? 0
        : unpackForms(
            width.replace(/[&=]/g, (mark) => words[mark as "&" | "="]),
            keys,
          ),
    );
    entries[id] = widths.length > 0 ? (unpacked as unknown as Widths) : undefined;
  }
  return entries;
}

/** Many languages spell a unit much as its identifier does. */
export function wordsOf(id: string): Record<"&" | "=", string> {
  const [word = ""] = id.split("-");
  return { "&": word, "=": word.charAt(0).toUpperCase() + word.slice(1) };
}

export function stemOf(form: string): string {
  return form.replace(/^\{0\}\s?/, "");
}

function unpackForms(text: string, keys: readonly string[]): Forms {
  const [other = "", ...rest] = text.replaceAll("~", "{0}").split(";");
  const stem = stemOf(other);
  const forms: Record<string, string> = other ? { other } : {};
  for (const form of rest) {
    forms[keys[form.charCodeAt(0) - 65] as string] = form
      .slice(1)
      .replace(/[@^]/, (mark) => (mark === "^" ? stem : stem.slice(0, -1)));
  }
  return forms;
}
