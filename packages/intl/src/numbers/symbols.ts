// The digits and separators of plain numbers. They go by tag alone, and bring no money layouts or unit names into a bundle.
import { memoize } from "@qty/core/toolkit";
import { NUMBER_SYMBOLS } from "../generated/number-symbols.js";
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
}

/** A system's ten digits are the same in every language, so `Intl` has them also where it lacks the locale. */
function digitsOf(numberingSystem: string): string[] {
  return [...new Intl.NumberFormat("en", { numberingSystem, useGrouping: false }).format(9876543210)].reverse();
}

/** The numbering system is the one given, or that of the tag's `-u-nu-` key, or else the locale's own. */
export function numberSymbols(tag: string, numberingSystem: string = ""): NumberSymbols {
  return symbolsByKey(`${tag} ${numberingSystem}`);
}

const symbolsByKey: (key: string) => NumberSymbols = memoize((key) => {
  const [tag, given] = key.split(" ") as [string, string];
  const settings = settingsOf(NUMBER_SYMBOLS, tag);
  const wanted = given || (readTag(tag).numberingSystem ?? "");
  const system =
    wanted && Intl.supportedValuesOf("numberingSystem").includes(wanted) ? wanted : (settings.system as string);
  const symbol = (name: string): string => inSystem(settings, system, name);
  return {
    system,
    digits: system === "latn" ? undefined : digitsOf(system),
    decimal: symbol("decimal"),
    group: symbol("group"),
    pattern: symbol("pattern"),
  };
}, 256);

/** The size of a pattern's last group of digits, and of each before it. Without a separator there is one endless group. */
export function groupSizes(pattern: string): { lastGroup: number; otherGroups: number } {
  const [, ...groups] = /[#,]+/.exec(pattern)?.[0].split(",") ?? [];
  return { lastGroup: groups.at(-1)?.length ?? Infinity, otherGroups: groups[0]?.length ?? Infinity };
}
