import { Quantity } from "@qty/core";
import { wholeDigits } from "@qty/internal/positive-exponent";
import { minorDigitsOf } from "../locale/currencies.js";
import type { CompactStep, LocaleData } from "../locale/data.js";
import type { PluralCategory } from "../locale/inflection.js";
import { dataOf, type QuantityLocale } from "../locale/locale.js";
import { inSystem } from "../locale/tag-table.js";
import { type AmountSymbols, amountSymbols } from "./amount-symbols.js";
import { compactPattern, stepAt } from "./compact.js";
import { currencyNameFrame } from "./currency-name.js";
import { currencySigns } from "./currency-signs.js";
import { glyphOf, type MixedNumber, toMixedNumber } from "./fractions.js";
import { fillPattern, isSharedInRange, signOf } from "./frames.js";
import { languageNumbers } from "./language-numbers.js";
import { moneyPattern } from "./money-layout.js";
import type { NumberOptions } from "./options.js";
import { type Frame, joinParts, NO_FRAME, type Parts, type QuantityFormatPart, toFrame, toParts } from "./parts.js";
import { pluralOf, shorten } from "./plural.js";
import { createRounder, magnitudeOf, type Rounder } from "./rounder.js";
import { groupSizes } from "./symbols.js";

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

const MAX_FRAMES = 64;

/** Writes numbers of any length as `Intl.NumberFormat` does, but from CLDR's data and never through a float. */
export class NumberWriter {
  readonly #data: LocaleData;
  readonly #tag: string;
  readonly #options: NumberOptions;
  readonly #symbols: AmountSymbols;
  readonly #pattern: string;
  readonly #grouping: Grouping;
  /** The currency's sign or code. */
  readonly #currency: string;
  /** The code of a currency that is written by its name. */
  readonly #named: string | undefined;
  readonly #compactSteps: readonly CompactStep[];
  readonly #round: Rounder;
  readonly #notation: NonNullable<NumberOptions["notation"]>;
  readonly #minimumIntegerDigits: number;
  /** Whether the frame depends on the sign alone. A currency's name also has plurals. */
  readonly #hasFixedFrames: boolean;
  /** Those of a positive number, a negative one, zero and a negative one that was rounded to zero. */
  readonly #frames: Frame[] = [];
  readonly #scaledFrames = new Map<string, Frame>();
  readonly #toMixed: ((value: Quantity) => MixedNumber) | undefined;

  constructor(locale: QuantityLocale, options: NumberOptions, currency?: string) {
    const { currencyDisplay, compactDisplay = "short", notation = "standard", fractions, roundingMode } = options;
    this.#data = dataOf(locale);
    this.#tag = locale.tag;
    this.#options = options;
    const language = languageNumbers(this.#data, locale.tag);
    const symbols = amountSymbols(locale, options.numberingSystem, currency);
    this.#symbols = symbols;
    this.#pattern = currency ? moneyPattern(language, symbols, options, currency) : symbols.pattern;
    this.#grouping = groupingOf(this.#pattern, symbols.minimumGrouping, options);
    this.#currency =
      currency && currencyDisplay !== "code"
        ? currencySigns(locale, currency)[currencyDisplay === "narrowSymbol" ? 1 : 0]
        : (currency ?? "");
    this.#named = currencyDisplay === "name" ? currency : undefined;
    const words = currency && !this.#named ? "money" : compactDisplay;
    this.#compactSteps =
      notation === "compact" ? (inSystem(language, symbols.system, words) as readonly CompactStep[]) : [];
    this.#round = createRounder(options, currency ? minorDigitsOf(currency) : 0);
    this.#notation = notation;
    this.#minimumIntegerDigits = options.minimumIntegerDigits ?? 1;
    this.#hasFixedFrames = notation === "standard" && !this.#named;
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
  sharedCurrency(start: ShownNumber, end: ShownNumber): Frame | undefined {
    if (this.#notation !== "standard" || !this.#currency) return undefined;
    if (this.#pattern.includes("¤") && !isSharedInRange(this.#pattern, this.#currency)) return undefined;
    return this.#withName(this.#frameOf(false, false), start, end);
  }

  /** The plural of the noun that follows. "1.2K" counts as 1200. */
  plural({ integer, fraction, power, mixed }: ShownNumber): PluralCategory {
    if (mixed) return this.#fractionPlural(integer);
    if (power === 0) return pluralOf(this.#data, integer, fraction);
    const digits = inFull({ integer, fraction, power });
    return pluralOf(this.#data, digits.integer, digits.fraction, power);
  }

  text(shown: ShownNumber): string {
    const { integer, fraction, frame, mixed } = shown;
    if (mixed) return joinParts(this.parts(shown));
    if (!frame.hasDigits) return frame.prefix + frame.suffix;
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

  /** `words` is the pattern of a compact word, which takes the place of the usual one. */
  #frameOf(isZero: boolean, negative: boolean, power: number = 0, words: string = ""): Frame {
    const index = (isZero ? 2 : 0) + (negative ? 1 : 0);
    if (this.#notation === "standard") {
      this.#frames[index] ??= this.#fill(isZero, negative, power, words);
      return this.#frames[index];
    }
    const key = `${index} ${power} ${words}`;
    if (this.#scaledFrames.size > MAX_FRAMES) this.#scaledFrames.clear();
    const frame = this.#scaledFrames.get(key) ?? this.#fill(isZero, negative, power, words);
    this.#scaledFrames.set(key, frame);
    return frame;
  }

  #fill(isZero: boolean, negative: boolean, power: number, words: string): Frame {
    const hasExponent = this.#notation === "scientific" || this.#notation === "engineering";
    return fillPattern(words || this.#pattern, {
      symbols: this.#symbols,
      sign: signOf(this.#options, isZero, negative),
      currency: this.#currency,
      isCompact: words !== "",
      exponent: hasExponent ? this.#exponentParts(power) : [],
    });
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
    const { groupsFrom, lastGroup, otherGroups } = this.#grouping;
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
    let magnitude = magnitudeOf(value);
    let power = this.#powerFor(magnitude);
    let mantissa = this.#round(value.convertUnit("1", power));
    // Rounding may carry into the next magnitude, as 999.9K does into 1M.
    if (!mantissa.isZero()) magnitude = magnitudeOf(mantissa) + power;
    const next = this.#powerFor(magnitude);
    if (next !== power) {
      mantissa = this.#round(mantissa.convertUnit("1", next - power));
      power = next;
    }
    const shown = toShown(mantissa, power, NO_FRAME);
    const step = stepAt(this.#compactSteps, magnitude);
    const words = step ? compactPattern(this.#data, step, shown, negative) : "";
    const frame = this.#frameOf(mantissa.isZero(), negative, power, words);
    return { integer: shown.integer, fraction: shown.fraction, power, frame: this.#withName(frame, shown) };
  }

  #powerFor(magnitude: number): number {
    if (this.#notation === "scientific") return magnitude;
    if (this.#notation === "engineering") return 3 * Math.floor(magnitude / 3);
    return stepAt(this.#compactSteps, magnitude)?.[1] ?? 0;
  }

  #exponentParts(power: number): Parts {
    return [
      ...toParts("exponentSeparator", this.#symbols.exponent),
      ...toParts("exponentMinusSign", power < 0 ? this.#symbols.minus : ""),
      { type: "exponentInteger", value: this.#localDigits(`${Math.abs(power)}`) },
    ];
  }

  /** Adds the currency's name, if it is written so, in the plural of one number or of a range. */
  #withName(frame: Frame, start: ShownNumber, end?: ShownNumber): Frame {
    if (!this.#named) return frame;
    const name = currencyNameFrame(this.#tag, this.#named, sampleOf(start), end && sampleOf(end));
    if (frame.prefix + frame.suffix === "") return name;
    return toFrame([...name.before, ...frame.before], [...frame.after, ...name.after], frame.hasDigits);
  }
}

/** `groupsFrom` is the fewest whole digits that are grouped. */
type Grouping = Readonly<Record<"groupsFrom" | "lastGroup" | "otherGroups", number>>;

function groupingOf(pattern: string, minimumGrouping: number, options: NumberOptions): Grouping {
  const { useGrouping = options.notation === "compact" ? "min2" : "auto" } = options;
  const { lastGroup, otherGroups } = groupSizes(pattern);
  const least = useGrouping === true || useGrouping === "always" ? 1 : minimumGrouping;
  const leading = useGrouping === "min2" ? Math.max(least, 2) : least;
  return { groupsFrom: useGrouping ? lastGroup + leading : Infinity, lastGroup, otherGroups };
}

/** The digits without a compact word or an exponent, or those of a smaller number with the same plural. */
function inFull({ integer, fraction, power }: Omit<ShownNumber, "frame">): ShownNumber {
  const exponent = Math.max(Math.min(power, 30) - fraction.length, -10_000);
  return toShown(Quantity.fromParts(BigInt(integer + fraction), exponent), 0, NO_FRAME);
}

/** A number that takes the same words, and is short enough for `Intl`. */
function sampleOf(shown: ShownNumber): string {
  const { integer, fraction } = shown.power === 0 ? shown : inFull(shown);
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
