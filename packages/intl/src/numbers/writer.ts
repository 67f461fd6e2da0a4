import { Quantity } from "@qty/core";
import { intlTags } from "@qty/internal/locale-tags";
import { wholeDigits } from "@qty/internal/positive-exponent";
import type { LocaleData } from "../locale/data.js";
import type { PluralCategory } from "../locale/inflection.js";
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import { glyphOf, type MixedNumber, toMixedNumber } from "./fractions.js";
import { type NumberOptions, styleOf } from "./options.js";
import { pluralOf, shorten } from "./plural.js";
import { createRounder, magnitudeOf, type Rounder } from "./rounder.js";
import {
  type Frame,
  joinParts,
  type NumberSymbols,
  numberSymbols,
  type QuantityFormatPart,
  type SharedCurrency,
  toFrame,
} from "./symbols.js";

/** A number as it will be shown: its digits in ASCII, and the frame around them. */
export interface ShownNumber {
  readonly integer: string;
  readonly fraction: string;
  /** The power of ten that a compact word or an exponent stands for. */
  readonly power: number;
  readonly frame: Frame;
  /** Where a vulgar fraction follows the whole part. */
  readonly mixed?: MixedNumber;
}

/** The largest magnitude with a compact word of its own in any language. Past it the digits just grow. */
const LAST_COMPACT_MAGNITUDE = 20;

/** Writes numbers of any length with the symbols of `Intl.NumberFormat`, never through a float. */
export class NumberWriter {
  readonly #data: LocaleData;
  readonly #symbols: NumberSymbols;
  readonly #round: Rounder;
  readonly #notation: NonNullable<NumberOptions["notation"]>;
  readonly #minimumIntegerDigits: number;
  /** Whether the frame depends on the sign alone. A currency's name also has plurals. */
  readonly #hasFixedFrames: boolean;
  readonly #toMixed: ((value: Quantity) => MixedNumber) | undefined;

  constructor(locale: QuantityLocale, options: NumberOptions, currency?: string) {
    this.#data = dataOf(locale);
    this.#symbols = numberSymbols(intlTags(locale), styleOf(options), currency);
    this.#round = createRounder(options, this.#symbols.minorDigits);
    this.#notation = options.notation ?? "standard";
    this.#minimumIntegerDigits = options.minimumIntegerDigits ?? 1;
    this.#hasFixedFrames = this.#notation === "standard" && !(currency && options.currencyDisplay === "name");
    const { fractions, roundingMode } = options;
    this.#toMixed = fractions && !currency ? (value) => toMixedNumber(value, fractions, roundingMode) : undefined;
  }

  /** Rounds `value`. It is rounded with its own sign, and shown as `negative` says. */
  show(value: Quantity, negative: boolean = value.isNegative()): ShownNumber {
    if (!this.#hasFixedFrames) return this.#showScaled(value, negative);
    const mixed = this.#toMixed?.(value);
    if (mixed?.numerator) return { ...toShown(Quantity.of(mixed.whole), 0, this.#frameOf(false, negative)), mixed };
    const rounded = mixed ? Quantity.of(mixed.whole) : this.#round(value);
    return toShown(rounded, 0, this.#frameOf(rounded.isZero(), negative));
  }

  /** The amount that `show` makes of `value`. */
  asShown(value: Quantity): Quantity {
    const { integer, fraction, power, mixed } = this.show(value);
    const digits = Quantity.fromParts(BigInt(integer + fraction), power - fraction.length, value.unit);
    const size = mixed ? digits.add(Quantity.of(mixed.numerator, value.unit).div(mixed.denominator)) : digits;
    return value.isNegative() ? size.neg() : size;
  }

  /** Undefined where each end of a range names its own currency, or there is none. */
  sharedCurrency(start: ShownNumber, end: ShownNumber): SharedCurrency | undefined {
    if (this.#notation !== "standard" || start.frame.prefix + start.frame.suffix === "") return undefined;
    return this.#symbols.sharedCurrency(sampleOf(start.integer, start.fraction), sampleOf(end.integer, end.fraction));
  }

  /** The plural of the noun that follows. "1.2K" counts as 1200. */
  plural({ integer, fraction, power, mixed }: ShownNumber): PluralCategory {
    if (mixed) return this.#fractionPlural(integer);
    if (power === 0) return pluralOf(this.#data, integer, fraction);
    const whole = Quantity.fromParts(
      BigInt(integer + fraction),
      Math.max(Math.min(power, 30) - fraction.length, -10_000),
    );
    const digits = toShown(whole, 0, this.#symbols.frames[0]);
    return pluralOf(this.#data, digits.integer, digits.fraction, power);
  }

  text(shown: ShownNumber): string {
    const { integer, fraction, frame, mixed } = shown;
    if (mixed) return joinParts(this.parts(shown));
    if (!frame.hasDigits) return frame.prefix;
    const { group, decimal, digits } = this.#symbols;
    const whole = this.#grouped(integer, group);
    const number = fraction ? whole + decimal + fraction : whole;
    return frame.prefix + (digits ? this.#localDigits(number) : number) + frame.suffix;
  }

  parts({ integer, fraction, frame, mixed }: ShownNumber): QuantityFormatPart[] {
    const parts: QuantityFormatPart[] = [];
    for (const digits of this.#grouped(integer, ",").split(",")) {
      if (parts.length > 0) parts.push({ type: "group", value: this.#symbols.group });
      parts.push({ type: "integer", value: this.#localDigits(digits) });
    }
    if (fraction)
      parts.push(
        { type: "decimal", value: this.#symbols.decimal },
        { type: "fraction", value: this.#localDigits(fraction) },
      );
    const number = mixed ? this.#withFraction(mixed.whole === 0n ? [] : parts, mixed) : parts;
    return [...frame.before, ...(frame.hasDigits ? number : []), ...frame.after];
  }

  #frameOf(isZero: boolean, negative: boolean): Frame {
    return this.#symbols.frames[(isZero ? 2 : 0) + (negative ? 1 : 0)] as Frame;
  }

  /** It is "½ cup", although "0.5 cups". A language with a form of its own for decimals uses that one. */
  #fractionPlural(integer: string): PluralCategory {
    const asDecimal = pluralOf(this.#data, integer, "5");
    const isPlainPlural = ["2", "5"].every((count) => pluralOf(this.#data, count, "") === asDecimal);
    return integer === "0" && isPlainPlural ? pluralOf(this.#data, "1", "") : asDecimal;
  }

  #withFraction(whole: QuantityFormatPart[], mixed: MixedNumber): QuantityFormatPart[] {
    const glyph = this.#symbols.digits ? undefined : glyphOf(mixed);
    // Three digits after a space would be a group of thousands in many languages.
    const gap = { type: "literal", value: mixed.numerator < 100n ? " " : "-" } as const;
    const space = glyph || whole.length === 0 ? [] : [gap];
    const value = glyph ?? this.#localDigits(`${mixed.numerator}/${mixed.denominator}`);
    return [...whole, ...space, { type: "fraction", value }];
  }

  #grouped(integer: string, separator: string): string {
    const { groupsFrom, lastGroup, otherGroups } = this.#symbols;
    const digits =
      integer.length < this.#minimumIntegerDigits ? integer.padStart(this.#minimumIntegerDigits, "0") : integer;
    if (digits.length < groupsFrom) return digits;
    let end = digits.length - lastGroup;
    let text = separator + digits.slice(end);
    for (; end > otherGroups; end -= otherGroups) text = separator + digits.slice(end - otherGroups, end) + text;
    return digits.slice(0, end) + text;
  }

  #localDigits(text: string): string {
    const { digits } = this.#symbols;
    if (!digits) return text;
    let local = "";
    for (let index = 0; index < text.length; index++) local += digits[text.charCodeAt(index) - 48] ?? text[index];
    return local;
  }

  #showScaled(value: Quantity, negative: boolean): ShownNumber {
    let power = this.#powerFor(magnitudeOf(value));
    let mantissa = this.#round(value.convertUnit("1", power));
    // Rounding may carry into the next magnitude, as 999.9K does into 1M.
    const next = mantissa.isZero() ? power : this.#powerFor(magnitudeOf(mantissa) + power);
    if (next !== power) {
      mantissa = this.#round(mantissa.convertUnit("1", next - power));
      power = next;
    }
    const { integer, fraction } = toShown(mantissa, power, this.#symbols.frames[0]);
    return { integer, fraction, power, frame: this.#scaledFrame(negative ? "-" : "", integer, fraction, power) };
  }

  #powerFor(magnitude: number): number {
    if (this.#notation === "scientific") return magnitude;
    if (this.#notation === "engineering") return 3 * Math.floor(magnitude / 3);
    return this.#notation === "compact" && magnitude > 0
      ? this.#symbols.compactPower(Math.min(magnitude, LAST_COMPACT_MAGNITUDE))
      : 0;
  }

  /** Asks `Intl` for the frame of a like number. */
  #scaledFrame(sign: string, integer: string, fraction: string, power: number): Frame {
    const like = sign + sampleOf(integer, fraction);
    if (this.#notation === "standard" || this.#notation === "compact") return this.#symbols.frameOf(`${like}e${power}`);
    const { before, after } = this.#symbols.frameOf(`${sign}${/[1-9]/.test(like) ? 1 : 0}e${power < 0 ? -3 : 3}`);
    const exponent = { type: "exponentInteger", value: this.#localDigits(`${Math.abs(power)}`) } as const;
    return toFrame([
      ...before,
      { type: "integer", value: "" },
      ...after.map((part) => (part.type === exponent.type ? exponent : part)),
    ]);
  }
}

/** A number that takes the same words, and is short enough for `Intl`. */
function sampleOf(integer: string, fraction: string): string {
  return `${shorten(integer, 21)}.${shorten(fraction, 19)}`;
}

function toShown({ significand, exponent }: Quantity, power: number, frame: Frame): ShownNumber {
  const size = significand < 0 ? -significand : significand;
  if (exponent >= 0) return { integer: wholeDigits(size, exponent), fraction: "", power, frame };
  const digits = `${size}`;
  const point = digits.length + exponent;
  return point > 0
    ? { integer: digits.slice(0, point), fraction: digits.slice(point), power, frame }
    : { integer: "0", fraction: "0".repeat(-point) + digits, power, frame };
}
