import { Quantity, QuantityError } from "@qty/core";
import { cleanText, ungroup } from "@qty/core/grammar";
import { attempt, memoize, quote } from "@qty/core/toolkit";
import { isCurrency } from "../currencies.js";
import type { Forms } from "../forms.js";
import type { QuantityLocale } from "../locale.js";
import { readSelection, type Selection, type UnitFilter } from "../parse/filter.js";
import { GLUCOSE } from "../parse/names/lookup.js";
import { isSeldomMeant } from "../parse/names/rare.js";
import { normalize } from "../parse/text.js";
import { TextReader } from "../parse/text-reader.js";
import type { Vocabulary } from "../patterns/vocabulary.js";
import { numberLocale } from "./number-locale.js";
import type { OwnUnits } from "./own-units.js";

/** Reads a field's text in the unit in which it was typed, knowing which units the field can take. */
export class FieldReader {
  private readonly allows: UnitFilter;
  private readonly reader: TextReader;
  private readonly unfiltered: TextReader;

  constructor(
    locale: QuantityLocale,
    given: Vocabulary,
    private readonly own: OwnUnits,
    only: readonly string[] | undefined,
  ) {
    const vocabulary = withNames(given, own.freeFormNames());
    const chosen = readSelection(only, undefined, vocabulary);
    const hasUnits = own.list.length > 0;
    this.allows = memoize(
      (unit) => (hasUnits && unit === "1") || own.has(unit) || (chosen.allows(unit) && own.target(unit) !== undefined),
    );
    const readerOf = (selection: Selection): TextReader =>
      new TextReader(locale, vocabulary, selection, numberLocale(locale));
    this.reader = readerOf({
      allows: this.allows,
      // In a field of degrees `20 C` is plain, but in one of metres `5 pc` is no parsec.
      settles: (unit) => chosen.settles(unit) || own.has(unit) || (hasUnits && !isSeldomMeant(unit)),
      readsGlucose: chosen.readsGlucose || own.has(GLUCOSE),
    });
    this.unfiltered = readerOf(readSelection(undefined, undefined, vocabulary));
  }

  read(input: string): Quantity {
    const clean = cleanText(input);
    const text = normalize(clean);
    // A lone degree sign is the region's scale to CLDR, but the field's to whoever types it there.
    const isOwnScale =
      /\p{N} ?[°º˚]$/u.test(text) && this.own.list.some((unit) => /^°[CF]$/.test(this.own.symbolOf(unit)));
    return this.readLiteral(clean) ?? this.readNamed(isOwnScale ? text.slice(0, -1).trim() : text);
  }

  /** As in core, a unit in parentheses is meant as written. So every unit has some text that reads back. */
  private readLiteral(text: string): Quantity | undefined {
    const start = text.indexOf(" (");
    const unit = start > 0 ? ungroup(text.slice(start + 1)) : undefined;
    if (unit === undefined) return undefined;
    const literal = attempt(() => {
      const number = this.unfiltered.read(normalize(text.slice(0, start)));
      return Quantity.of(number.as("1"), unit);
    });
    return literal.ok && this.allows(literal.value.unit) ? literal.value : undefined;
  }

  private readNamed(text: string): Quantity {
    const read = attempt(() => this.reader.read(text));
    if (read.ok) return this.checkOwnName(text, read.value);
    const other = read.error.code === "UNKNOWN_UNIT" ? attempt(() => this.unfiltered.read(text)) : undefined;
    throw other?.ok && this.own.target(other.value.unit) === undefined ? this.own.mismatch(text) : read.error;
  }

  /** A field in `gal` may be labelled so, while to a British reader that is the imperial gallon. */
  private checkOwnName(text: string, quantity: Quantity): Quantity {
    const name = /^[^\p{L}]*?\p{N} ?(\p{L}.*)$/u.exec(text)?.[1];
    if (name === undefined || !this.own.list.includes(name) || this.own.spell(quantity.unit) === name) return quantity;
    const message = `${quote(text)} could mean ${quantity.unit} or this field's ${name}; write the name in full`;
    throw new QuantityError("AMBIGUOUS", message, [name, quantity.unit].sort());
  }
}

/** Teaches the reader a field's free-form names, such as `box`, as they are spelled. A sign may lead. */
function withNames(vocabulary: Vocabulary, names: readonly string[]): Vocabulary {
  const formsOf = (name: string): Forms => ({
    other: `{0} ${name}`,
    ...(/\p{Sc}$/u.test(name) && { one: `${name}{0}` }),
  });
  const added = names.filter((name) => !isCurrency(name)).map((name) => [name, formsOf(name)] as const);
  return { ...vocabulary, names: new Map([...added, ...vocabulary.names]) };
}
