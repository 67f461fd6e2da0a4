// Text that the parser reads well enough, but that a field's unit shows to be meant otherwise.
import { type Quantity, QuantityError, type Result } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { OwnUnits } from "./own-units.js";

/** A text with its reading, in a field that has units. */
export interface Typed {
  readonly text: string;
  readonly quantity: Quantity;
  readonly own: OwnUnits;
  readonly tag: string;
  readonly read: (text: string) => Result<Quantity>;
}

/** Throws `AMBIGUOUS` if the reading is in doubt. */
export function checkDoubts(typed: Typed): void {
  const { text, quantity } = typed;
  if (isNoFraction(typed))
    throw new QuantityError("AMBIGUOUS", `${quote(text)} has a slash that may mark no fraction; write a decimal`);
  const rival = rivalUnit(typed);
  if (rival === undefined) return;
  const message = `${quote(text)} could mean ${quantity.unit} or this field's ${rival}; for ${rival}, write only the number`;
  throw new QuantityError("AMBIGUOUS", message, [rival, quantity.unit].sort());
}

/** `120/80` is two values where it would be with the field's unit after it. In Persian a slash marks decimals. */
function isNoFraction({ text, quantity, own, tag, read }: Typed): boolean {
  if (!/\p{Nd}\/\p{Nd}/u.test(text)) return false;
  if (/^fa\b/.test(tag)) return true;
  const id = quantity.unit === "1" && own.sole ? own.describe(own.sole)?.id : undefined;
  if (id === undefined || !read(`1 ${id}`).ok) return false;
  const whole = read(`${text} ${id}`);
  return !whole.ok && whole.error.code === "AMBIGUOUS";
}

/**
 * The field's own unit, if the name that was read as another may well mean it: `gal` in Britain, `mWh` for `MWh`, `nm`
 * for nautical miles, and "calories" for those of food.
 */
function rivalUnit({ text, quantity, own, read }: Typed): string | undefined {
  const name = /^[^\p{L}]*?\p{N} ?(\p{L}.*)$/u.exec(text)?.[1];
  const unit = own.spell(quantity.unit);
  if (name === undefined) return undefined;
  if (own.list.includes(name)) return name === unit ? undefined : name;
  if (own.list.includes(unit)) return undefined;
  const capitals = read(`1 ${name.toUpperCase()}`);
  return own.list.find(
    (rival) =>
      own.symbolOf(rival).toLowerCase() === name.toLowerCase() ||
      (capitals.ok && own.spell(capitals.value.unit) === rival) ||
      (quantity.unit === "calorie" && /^(?:kilo|food)calorie$/.test(own.describe(rival)?.id ?? "")),
  );
}
