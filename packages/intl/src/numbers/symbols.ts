// The symbols of plain numbers. They go by tag alone, and bring no money layouts or unit names into a bundle.
import { memoize } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import { NUMBER_SYMBOLS, ZEROS } from "../generated/number-symbols.js";
import { inSystem, readTag, settingsOf } from "../locale/tag-table.js";

/** How a locale writes numbers in one numbering system, from CLDR. */
export interface NumberSymbols {
  readonly system: string;
  /** From zero to nine, or undefined for ASCII's. */
  readonly digits: readonly string[] | undefined;
  readonly decimal: string;
  readonly group: string;
  /** How digits are grouped, such as `#,##,###`. */
  readonly pattern: string;
  /** The fewest digits before the first separator: with 2, it is `1000` and `10.000`. */
  readonly minimumGrouping: number;
  readonly minus: string;
  readonly plus: string;
  /** What stands in the place of `E`. */
  readonly exponent: string;
  /** What stands between the ends of a range. */
  readonly range: string;
  readonly approximately: string;
}

/** Chinese numerals are the only digits that are not ten code points in a row. */
const HAN_DIGITS = "〇一二三四五六七八九";

/** The code point of each numbering system's zero. The table gives each as its distance from the one before. */
export const numberingSystems: () => ReadonlyMap<string, number> = lazy(() => {
  const zeros = new Map<string, number>();
  let zero = 0;
  for (const [, name, distance] of ZEROS.matchAll(/(\D+)(\d+)/g)) {
    zero += Number(distance);
    zeros.set(name as string, zero);
  }
  return zeros;
});

function digitsOf(system: string): string[] {
  const zero = numberingSystems().get(system) as number;
  return [...HAN_DIGITS].map((han, digit) => (system === "hanidec" ? han : String.fromCodePoint(zero + digit)));
}

/** The numbering system is the one given, or that of the tag's `-u-nu-` key, or else the locale's own. */
export function numberSymbols(tag: string, numberingSystem: string = ""): NumberSymbols {
  return symbolsByKey(`${tag} ${numberingSystem}`);
}

const symbolsByKey: (key: string) => NumberSymbols = memoize((key) => {
  const [tag, given] = key.split(" ") as [string, string];
  const settings = settingsOf(NUMBER_SYMBOLS, tag);
  const wanted = given || (readTag(tag).numberingSystem ?? "");
  const system = numberingSystems().has(wanted) ? wanted : (settings.system as string);
  const symbol = (name: string): string => inSystem(settings, system, name);
  return {
    system,
    digits: system === "latn" ? undefined : digitsOf(system),
    decimal: symbol("decimal"),
    group: symbol("group"),
    pattern: symbol("pattern"),
    minimumGrouping: Number(settings.minimumGrouping),
    minus: symbol("minus"),
    plus: symbol("plus"),
    exponent: symbol("exponent"),
    range: symbol("range"),
    approximately: symbol("approximately"),
  };
}, 256);

/** The size of a pattern's last group of digits, and of each before it. Without a separator there is one endless group. */
export function groupSizes(pattern: string): { lastGroup: number; otherGroups: number } {
  const [, ...groups] = /[#,]+/.exec(pattern)?.[0].split(",") ?? [];
  return { lastGroup: groups.at(-1)?.length ?? Infinity, otherGroups: groups[0]?.length ?? Infinity };
}
