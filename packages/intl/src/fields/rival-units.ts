// Text that the parser reads well enough, but that a field's unit shows to be meant otherwise.

import { Quantity, QuantityError, type Result } from "@qty/core";
import { attempt, quote } from "@qty/core/toolkit";
import { currencyIn } from "../locale/currencies.js";
import type { OwnUnits } from "./own-units.js";

/** A text with its reading, in a field that has units. */
export interface Typed {
  readonly text: string;
  readonly quantity: Quantity;
  readonly own: OwnUnits;
  /** The units for which the formatter writes this very text in its narrow width, if the field allows them. */
  readonly narrowUnits: readonly string[];
  readonly read: (text: string) => Result<Quantity>;
}

/** Throws `AMBIGUOUS` if the typed name more likely stands for another unit. */
export function checkRivals(typed: Typed): void {
  const { text, quantity } = typed;
  const rival = rivalUnit(typed);
  if (rival === undefined) return;
  const candidates = [quantity.unit, typed.own.describe(rival)?.id ?? rival].sort();
  throw new QuantityError(
    "AMBIGUOUS",
    `${quote(text)} could mean ${candidates.join(" or ")}; write it another way`,
    candidates,
  );
}

/** A likelier unit for the name that was typed, if there is one. */
function rivalUnit(typed: Typed): string | undefined {
  const { text, quantity, own } = typed;
  const name = /^[^\p{L}]*?\p{N} ?(\p{L}.*)$/u.exec(text)?.[1];
  const unit = own.spell(quantity.unit);
  // Turkish has `2d` for two minutes, where the symbol is the day.
  const narrow = typed.narrowUnits.find((other) => own.spell(other) !== unit && !currencyIn(other));
  if (narrow && !own.list.includes(unit)) return narrow;
  if (name === undefined) return undefined;
  // A field in `gal` may be labelled so, while to a British reader that is the imperial gallon.
  if (own.list.includes(name)) return name === unit ? undefined : name;
  if (own.list.includes(unit)) return undefined;
  return own.list.find((rival) => own.symbolOf(rival).toLowerCase() === name.toLowerCase()) ?? nearerUnit(name, typed);
}

/** A decilitre in a field of millilitres is within it, although German `DL` is a spoon. A calorie in kilojoules is not. */
const PLAUSIBLE_DISTANCE = Math.log(200);

/** People leave out capitals and the kilo of a calorie. That shows in the size: `mWh` in `kWh`, or `nm` in `km`. */
function nearerUnit(name: string, { quantity: { unit }, own, read }: Typed): string | undefined {
  const spellings = [name.toUpperCase(), name.replace(/^./u, (first) => first.toUpperCase())];
  const rivals = [...spellings, ...(unit === "calorie" ? ["kilocalorie"] : [])].flatMap((spelling) => {
    const rival = read(`1 ${spelling}`);
    return rival.ok && own.target(rival.value.unit) === own.target(unit) ? rival.value.unit : [];
  });
  const distance = (other: string): number => {
    const size = attempt(() => own.convert(own.admit(Quantity.of(1, other), other)).toNumber());
    return size.ok ? Math.abs(Math.log(size.value)) : Number.NaN;
  };
  if (distance(unit) < PLAUSIBLE_DISTANCE) return undefined;
  return rivals.find((rival) => rival !== unit && distance(rival) < distance(unit));
}
