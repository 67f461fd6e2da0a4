import { Quantity, QuantityError } from "@qty/core";
import { attempt, memoize, quote } from "@qty/core/toolkit";
import { QuantityField, type QuantityFieldOptions, type QuantityLocale } from "@qty/intl";
import { markUnreadable, unreadableText } from "./value.js";

/** What a field shows, and the value that this stands for. */
export interface Entry {
  readonly text: string;
  /** The unit that a bare number takes, or `""` in a field of any unit. */
  readonly unit: string;
  readonly value: string;
  readonly error?: QuantityError | undefined;
}

/** Makes the entries of one field in one language. It knows nothing of React. */
export class Entries {
  /** Canonical. */
  readonly units: readonly string[];
  /** The language and the units. All text is written again when this changes, even if it would still read the same. */
  readonly notation: string;
  private readonly field: QuantityField;
  /** The field with one of its units alone, and with that unit first. */
  private readonly alone: (unit: string) => QuantityField;
  private readonly preferring: (unit: string) => QuantityField;

  constructor(
    private readonly locale: QuantityLocale,
    options: QuantityFieldOptions,
  ) {
    this.field = new QuantityField(locale, options);
    this.units = [...new Set([options.unit ?? []].flat().map((unit) => Quantity.of(1, unit).unit))];
    this.notation = JSON.stringify([locale.tag, this.units]);
    const fieldOf = (unit: readonly string[]): QuantityField =>
      this.units.length > 1 ? new QuantityField(locale, { ...options, unit }) : this.field;
    this.alone = memoize((unit) => fieldOf([unit]));
    // A bare number belongs to the chosen unit, even if the list has "no unit" too.
    this.preferring = memoize((unit) => fieldOf([unit, ...this.units.filter((other) => other !== "1")]));
  }

  /** The entry that shows a value, and gives it back unchanged. */
  show(value: string, chosen?: string): Entry {
    const unit = this.units.find((own) => own === chosen) ?? this.units[0] ?? "";
    if (value.trim() === "") return { text: "", unit, value };
    const typed = unreadableText(value);
    if (typed !== undefined) {
      const error = this.read(typed, unit).error ?? new QuantityError("INVALID_NUMBER", `${quote(typed)} was not read`);
      return { text: typed, unit, value, error };
    }
    const parsed = Quantity.tryParse(value);
    if (!parsed.ok) return { text: value, unit, value: markUnreadable(value), error: parsed.error };
    const written = attempt(() => this.write(parsed.value, unit));
    if (written.ok) return { ...written.value, value };
    // It is still shown in the language, so that mending its unit does not change its number.
    const foreign = attempt(() => new QuantityField(this.locale).format(value));
    return { text: foreign.ok ? foreign.value : value, unit, value, error: written.error };
  }

  /**
   * The entry for typed text. A bare number takes the `shown` unit. Another of the field's units is chosen by typing it,
   * and any other is converted into the `chosen` one if it can be.
   */
  type(text: string, shown: string, chosen: string = shown): Entry {
    if (this.units.length < 2) return this.read(text, shown);
    const typed = this.preferring(chosen).tryParse(text);
    if (!typed.ok) return typed.error.code === "AMBIGUOUS" ? refused(text, shown, typed.error) : this.read(text, shown);
    const { unit } = typed.value;
    // `$7` beside a menu that shows CAD is in that currency, even where the sign is by default another's.
    const fits = (other: string): boolean => this.alone(shown).tryParse(other).ok;
    if (unit !== shown && fits(text) && !fits(`1 (${unit})`)) return this.read(text, shown);
    return { text, unit, value: `${typed.value}` };
  }

  /** The entry for text that is to end in `unit`: a bare number takes it, and any other is converted. */
  read(text: string, unit: string): Entry {
    const read = this.alone(unit).tryParse(text);
    return read.ok ? { text, unit, value: `${read.value}` } : refused(text, unit, read.error);
  }

  /** Whether an entry that was made with other props is one that these could have made, by showing or by reading. */
  agreesWith({ text, unit, value, error }: Entry, chosen: string): boolean {
    const isSame = (other: Entry): boolean =>
      other.text === text && other.unit === unit && other.value === value && !other.error === !error;
    return isSame(this.read(text, unit)) || isSame(this.type(text, unit, chosen)) || isSame(this.show(value, unit));
  }

  private write(quantity: Quantity, chosen: string): Pick<Entry, "text" | "unit"> {
    const unit = this.units.length > 1 ? this.field.parse(this.field.format(quantity)).unit : chosen;
    return { text: this.alone(unit).format(quantity), unit };
  }
}

function refused(text: string, unit: string, error: QuantityError): Entry {
  return error.code === "EMPTY" ? { text, unit, value: "" } : { text, unit, value: markUnreadable(text), error };
}
