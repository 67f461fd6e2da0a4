// The text that leaves a field: canonical, blank, or marked as unreadable.
import { Quantity, type QuantityInput } from "@qty/core";

/** A quantity, its canonical text or clone, or a blank: `""`, `null` or `undefined`. */
export type FieldValue = QuantityInput | null | undefined;

/**
 * Typed text cannot be passed on as it is: `1.5` is unreadable in German, but an amount to a schema. No reader takes
 * text that starts like this, and it is not blank.
 */
const UNREADABLE = "unreadable: ";

export function markUnreadable(text: string): string {
  return UNREADABLE + text;
}

/** What was typed, if the value is marked as unreadable. */
export function unreadableText(value: string): string | undefined {
  return value.startsWith(UNREADABLE) ? value.slice(UNREADABLE.length) : undefined;
}

export function textOf(value: FieldValue): string {
  if (typeof value !== "object" || value === null) return `${value ?? ""}`;
  const quantity = Quantity.tryFrom(value);
  if (quantity.ok) return `${quantity.value}`;
  return "value" in value && value.value === "" ? "" : markUnreadable("?");
}
