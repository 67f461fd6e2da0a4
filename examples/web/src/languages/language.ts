import type { QuantityLocale } from "@qty/intl";
import type { Fault } from "../schema.js";

type Label =
  | "title"
  | "intro"
  | "language"
  | "newLine"
  | "editLine"
  | "item"
  | "itemExample"
  | "quantity"
  | "price"
  | "weight"
  | "optional"
  | "amount"
  | "total"
  | "add"
  | "save"
  | "reset"
  | "cancel"
  | "edit"
  | "remove"
  | "actions"
  | "noLines"
  | "saved"
  | "removed";

export interface Language {
  readonly locale: QuantityLocale;
  /** In the language itself. */
  readonly name: string;
  readonly direction: "ltr" | "rtl";
  /** `{0}` stands for an example. */
  readonly words: Readonly<Record<Label | Fault, string>>;
}
