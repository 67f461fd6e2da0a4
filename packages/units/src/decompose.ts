import { type Canonical, Quantity, QuantityError, type RoundingOptions, type UnitName } from "@qty/core";
import { checkQuantity, checkRoundingOptions, quote } from "@qty/core/toolkit";
import { type Conversion, getConversion } from "./conversion/conversion.js";
import { shifted } from "./conversion/short-route.js";
import { additiveFactor } from "./math.js";
import { STANDARD, type Vocabulary } from "./names/vocabulary.js";
import {
  absolute,
  divide,
  multiply,
  negate,
  ONE,
  order,
  plus,
  type Ratio,
  ratioOf,
  toQuantity,
  whole,
  ZERO,
} from "./ratio.js";

/** A unit above the last: its size in the last unit, and how many of it there are. */
interface WholePart {
  readonly unit: string;
  readonly size: Ratio;
  count: bigint;
}

/**
 * Splits a quantity over units given from large to small. Only the last has decimals; it alone is rounded, and that
 * carries. Every part has the input's sign. Zero parts are left out, unless all are zero.
 *
 * @example
 * ```js
 * decompose(Q("10.3 foot"), ["foot", "inch"]) // → ["10 foot", "3.6 inch"]
 * ```
 */
export function decompose<U extends UnitName>(
  quantity: Quantity,
  units: readonly U[],
  options?: RoundingOptions,
): Quantity<Canonical<U>>[] {
  return decomposeWith(STANDARD, quantity, units, options);
}

export function decomposeWith<U extends string>(
  vocabulary: Vocabulary,
  quantity: Quantity,
  units: readonly U[],
  options?: RoundingOptions,
): Quantity<Canonical<U>>[] {
  if (options !== undefined) checkRoundingOptions(options);
  if (!Array.isArray(units)) throw new QuantityError("INVALID_OPTION", `Expected a list of units, not ${quote(units)}`);
  if (units.length === 0) throw new QuantityError("EMPTY", "Cannot decompose into no units");
  return partsOf(vocabulary, checkQuantity(quantity), units, options) as Quantity<Canonical<U>>[];
}

/** {@link decompose}, with checked arguments. */
export function partsOf(
  vocabulary: Vocabulary,
  quantity: Quantity,
  units: readonly string[],
  options?: RoundingOptions,
): Quantity[] {
  const conversion = getConversion(vocabulary, quantity.unit, units[units.length - 1] as string);
  if (units.length === 1) return [conversion.run(quantity, options)];
  const step = units.length === 2 ? getConversion(vocabulary, units[0] as string, conversion.to) : undefined;
  const parts =
    (step && splitShort(step, conversion, quantity, options)) ??
    split(vocabulary, units, conversion, quantity, options);
  const nonZero = parts.filter((part) => !part.isZero());
  return nonZero.length > 0 ? nonZero : parts.slice(0, 1);
}

function split(
  vocabulary: Vocabulary,
  units: readonly string[],
  conversion: Conversion,
  quantity: Quantity,
  options?: RoundingOptions,
): Quantity[] {
  const total = conversion.route.apply(ratioOf(quantity));
  const sign = total.numerator < 0n ? -1n : 1n;
  const wholeParts = listWholeParts(vocabulary, units, conversion.to);
  let rest = absolute(total);
  for (const part of wholeParts) {
    const { numerator, denominator } = divide(rest, part.size);
    part.count = numerator / denominator;
    rest = plus(rest, multiply(whole(-part.count), part.size));
  }
  const last = toQuantity(sign < 0n ? negate(rest) : rest, Math.min(quantity.exponent, 0), conversion.to, options);
  const carried = carry(wholeParts, absolute(ratioOf(last)));
  return [...wholeParts.map(({ count, unit }) => Quantity.of(count * sign, unit)), carried ? last.toZero() : last];
}

/** The fast path of {@link split}, for safe integers and two units of which the first is a whole number of the second. */
function splitShort(
  step: Conversion,
  { short, to }: Conversion,
  quantity: Quantity,
  options?: RoundingOptions,
): Quantity[] | undefined {
  const size = step.route.kind === "proportional" && step.short.divisor === 1 ? step.short.multiplier : 0;
  if (!(size > 1)) return undefined;
  const { exponent } = quantity;
  const total = short.dividend(quantity, exponent);
  const scaledSize = shifted(size * short.divisor, -exponent);
  if (Number.isNaN(total + scaledSize)) return undefined;
  const count = Math.trunc(total / scaledSize);
  const last = short.quotient(total - count * scaledSize, exponent, options);
  const carries = last.abs().gte(Quantity.fromParts(size, 0, to));
  return [Quantity.fromParts(carries ? count + Math.sign(total) : count, 0, step.from), carries ? last.toZero() : last];
}

function listWholeParts(vocabulary: Vocabulary, units: readonly string[], last: string): WholePart[] {
  const parts = units.slice(0, -1).map((unit) => ({ unit, size: additiveFactor(vocabulary, unit, last), count: 0n }));
  parts.forEach(({ unit, size }, index) => {
    if (order(size, parts[index + 1]?.size ?? ONE) > 0) return;
    const message = `Units must go from large to small, but ${quote(unit)} is before ${quote(units[index + 1])}`;
    throw new QuantityError("INVALID_OPTION", message);
  });
  return parts;
}

/** Rounding may bring the parts below a unit up to one of it. Returns whether they were then moved into it. */
function carry(parts: readonly WholePart[], last: Ratio): boolean {
  let below = last;
  let carried = false;
  for (let index = parts.length - 1; index >= 0; index--) {
    const part = parts[index] as WholePart;
    if (order(below, part.size) >= 0) {
      part.count++;
      for (const lower of parts.slice(index + 1)) lower.count = 0n;
      below = ZERO;
      carried = true;
    }
    below = plus(below, multiply(whole(part.count), part.size));
  }
  return carried;
}
