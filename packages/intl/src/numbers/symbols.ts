import { memoize } from "@qty/core/toolkit";
import type { NumberStyleOptions } from "./options.js";

/** A piece of formatted text. */
export interface QuantityFormatPart {
  /** As in `Intl.NumberFormat`: `"integer"`, `"group"`, `"currency"`, `"unit"`, `"literal"` and so on. */
  readonly type: Intl.NumberFormatPartTypes;
  /** The text. */
  readonly value: string;
}

/** What stands before and after the digits: signs, a currency, a compact word. */
export interface Frame {
  readonly before: readonly QuantityFormatPart[];
  readonly after: readonly QuantityFormatPart[];
  readonly prefix: string;
  readonly suffix: string;
  /** False where a word stands for the whole number, as the French "mille" does. */
  readonly hasDigits: boolean;
}

/** What stands before, between and after the digits of a range of money. */
export interface SharedCurrency extends Pick<Frame, "before" | "after"> {
  readonly separator: string;
}

/** How a locale writes numbers in one style, learned from what `Intl.NumberFormat` does with samples. */
export interface NumberSymbols {
  /** From zero to nine, or undefined for ASCII's. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  /** The size of the last group, and of each before it. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** The fewest whole digits that are grouped. */
  readonly groupsFrom: number;
  /** The decimals of the currency, or 0. */
  readonly minorDigits: number;
  /** The frame that `Intl` gives a sample, shown with exactly its own decimals (20 at most). */
  readonly frameOf: (sample: string) => Frame;
  /** How a range of two samples is written, if the locale names its currency only once. */
  readonly sharedCurrency: (start: string, end: string) => SharedCurrency | undefined;
  /** The power of ten that the compact word for a magnitude stands for: 3 for 4 in English, and 4 in Japanese. */
  readonly compactPower: (magnitude: number) => number;
  /** The frames of a positive number, a negative one, zero and a negative one that was rounded to zero. */
  readonly frames: readonly [Frame, Frame, Frame, Frame];
}

const DIGIT_PARTS = ["integer", "group", "decimal", "fraction"];

export function joinParts(parts: readonly QuantityFormatPart[]): string {
  return parts.map((part) => part.value).join("");
}

export function toFrame(parts: readonly QuantityFormatPart[]): Frame {
  const isDigits = parts.map((part) => DIGIT_PARTS.includes(part.type));
  const hasDigits = isDigits.includes(true);
  const before = hasDigits ? parts.slice(0, isDigits.indexOf(true)) : parts;
  const after = hasDigits ? parts.slice(isDigits.lastIndexOf(true) + 1) : [];
  return { before, after, prefix: joinParts(before), suffix: joinParts(after), hasDigits };
}

/** It goes by the types of the parts, as Node 20 has their sources wrong after a currency's code. */
function toSharedCurrency(range: readonly QuantityFormatPart[]): SharedCurrency | undefined {
  const { before, after } = toFrame(range);
  const between = range
    .slice(before.length, range.length - after.length)
    .filter(({ type }) => !DIGIT_PARTS.includes(type));
  const isShared = between.length > 0 && between.every(({ type }) => type === "literal");
  return isShared ? { before, after, separator: joinParts(between) } : undefined;
}

export function numberSymbols(tags: readonly string[], style: NumberStyleOptions, currency?: string): NumberSymbols {
  return symbolsByKey(JSON.stringify([tags, currency ? { ...style, style: "currency", currency } : style]));
}

/** Constructing an `Intl.NumberFormat` costs as much as hundreds of formatted values, so formatters share these. */
const symbolsByKey: (key: string) => NumberSymbols = memoize((key) => {
  const [tags, options] = JSON.parse(key) as [string[], Intl.NumberFormatOptions];
  const byDecimals: Intl.NumberFormat[] = [];
  const formatFor = (sample: string): Intl.NumberFormat => {
    const decimals = /\.(\d*)/.exec(sample)?.[1]?.length ?? 0;
    byDecimals[decimals] ??= new Intl.NumberFormat(tags, {
      ...options,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    return byDecimals[decimals];
  };
  const partsOf = (sample: string): Intl.NumberFormatPart[] =>
    formatFor(sample).formatToParts(sample as Intl.StringNumericLiteral);
  const sharedCurrency = (start: string, end: string): SharedCurrency | undefined => {
    const parts = formatFor(end).formatRangeToParts(
      start as Intl.StringNumericLiteral,
      end as Intl.StringNumericLiteral,
    );
    return toSharedCurrency(parts.map(({ type, value }) => ({ type, value })) as QuantityFormatPart[]);
  };
  const frameOf = (sample: string): Frame => toFrame(partsOf(sample));

  const useGrouping = options.useGrouping ?? (options.notation === "compact" ? "min2" : "auto");
  const plain = new Intl.NumberFormat(tags, { ...options, notation: "standard", useGrouping });
  const decimals = new Intl.NumberFormat(tags, { ...options, notation: "standard", minimumFractionDigits: 1 });
  const valuesOf = (parts: Intl.NumberFormatPart[], type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const long = plain.formatToParts(10123456789);
  const groups = valuesOf(long, "integer").map((group) => [...group]);
  const digits = groups.flat().slice(1);
  return {
    digits: digits[0] === "0" ? undefined : digits,
    decimal: valuesOf(decimals.formatToParts(0.5), "decimal")[0] ?? ".",
    group: valuesOf(long, "group")[0] ?? "",
    lastGroup: groups.at(-1)?.length ?? 3,
    otherGroups: groups.at(-2)?.length ?? 3,
    groupsFrom:
      [4, 5, 6, 7].find((count) => valuesOf(plain.formatToParts(10 ** (count - 1)), "group").length > 0) ?? Infinity,
    minorDigits: plain.resolvedOptions().minimumFractionDigits ?? 0,
    frameOf,
    sharedCurrency,
    // A sample of 1 could come back as a word alone.
    compactPower: (magnitude) => magnitude + 1 - [...valuesOf(partsOf(`3e${magnitude}`), "integer").join("")].length,
    frames: [frameOf("1"), frameOf("-1"), frameOf("0"), frameOf("-0")],
  };
}, 256);
