import { unitFactors } from "@qty/core";
import { splitCount } from "@qty/core/grammar";

// Any text is a unit's name to core, so without these tests "5 ft 3 in" would be 5 of something.

/** `1 2 kg`, `1-2 L`, `2 × 3`, `5 ± 1`, `2 x125 g`; but not `10 1/s`. */
const AFTER_NUMBER = /^\s*(?:(?!1\s*\/\s*[^\s\p{N}])|[\p{Dash}\p{Sm}*/:;,.^&]+\s*|x(?=[\d.,]+ ?\p{L}))\p{N}/iu;
/** Typed without a space: `5'3"`, `2x125`, `1h30`, `5ft3in`; but not `10m3` or `5kgCO2e`. */
const RUN_TOGETHER = /^(?:[^\p{L}\p{N}\s]+\d|[xX]\d|\p{Ll}+\d(?:\d|\s*\p{L}))/u;
/** `2 kg * 3 bags`, `1 kg-2 kg`. */
const BETWEEN_UNITS = /\s\*\s*\d|\*\s+\d|^\s*(\p{L}+)\p{Dash}[\d.,]+\s*\1$/u;
/** A number may lead a name, as in `L/100 km`, but may not be all of it or stand later in it. */
const LATER_NUMBER = /^$|[\s,;+(][\p{Dash}~±]?[\p{Nd}¼-¾⅐-⅞]/u;

/** Whether the text after a number goes on with another number. */
export function continuesWithNumber(rest: string): boolean {
  return AFTER_NUMBER.test(rest) || RUN_TOGETHER.test(rest) || BETWEEN_UNITS.test(rest);
}

/** Whether a name in `unit` holds a free-standing number. */
export function holdsNumber(unit: string): boolean {
  const { numerator, denominator } = unitFactors(unit);
  return [...numerator, ...denominator].some((name) => LATER_NUMBER.test(splitCount(name)[1]));
}
