// Locale modules hold their entries as text, which compresses better than objects.
import type { Forms } from "./forms.js";
import type { LocaleData, Widths } from "./locale-data.js";

/**
 * Reads a line for each entry: its identifier and its widths, with `|` between them. A width is `0`, or its forms with
 * `;` between them, each as `key=text`. The key `other` is left out, and `~` stands for `{0}`. A line with no widths
 * hides the entry of the `parent`.
 */
export function unpack(text: string, parent?: LocaleData["entries"]): LocaleData["entries"] {
  const entries = { ...parent };
  for (const [id, ...widths] of text.split("\n").map((line) => line.split("|"))) {
    if (id) entries[id] = widths.length > 0 ? (widths.map(unpackForms) as unknown as Widths) : undefined;
  }
  return entries;
}

function unpackForms(text: string): Forms | 0 {
  const forms = text.replaceAll("~", "{0}").split(";").filter(Boolean);
  return text === "0"
    ? 0
    : Object.fromEntries(forms.map((form) => (form.includes("=") ? form : `other=${form}`).split("=")));
}
