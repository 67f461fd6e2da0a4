import { type Canonical, Quantity, QuantityError, type RoundingOptions, type UnitName } from "@qty/core";
import { checkChoice, checkOptions, checkQuantity, checkRoundingOptions, quote } from "@qty/core/toolkit";
import { writeOutExponent } from "@qty/internal/positive-exponent";
import { type Conversion, getConversion } from "../conversion/conversion.js";
import { additiveFactor } from "../math.js";
import { memoizeByUnit, STANDARD, type Vocabulary } from "../names/vocabulary.js";
import { absolute, ONE, order, ratioOf } from "../ratio.js";
import { ladderOf } from "./ladder.js";

/** Which units {@link toBest} chooses from, and how it rounds. */
export interface ToBestOptions<U extends UnitName = UnitName> extends RoundingOptions {
  /** The units to choose from, in any order. Defaults to the ladder of the quantity's own unit. */
  readonly units?: readonly U[] | undefined;
  /** Whether bytes and bits step by 1,024. Defaults to what the quantity's own prefix does. */
  readonly binary?: boolean | undefined;
}

/**
 * The quantity in the largest unit of which it is at least one, for display. Rounding carries into the next unit.
 *
 * @example
 * ```js
 * toBest(Q("1572864 B"), { binary: true }) // → "1.5 MiB"
 * toBest(Q("999999 Wh"), { significantDigits: 3 }) // → "1 MWh"
 * ```
 */
export function toBest<U extends UnitName = UnitName>(
  quantity: Quantity,
  options?: ToBestOptions<U>,
): Quantity<Canonical<U>> {
  return toBestWith(STANDARD, quantity, options);
}

export function toBestWith<U extends string>(
  vocabulary: Vocabulary,
  quantity: Quantity,
  options: ToBestOptions<U> = {},
): Quantity<Canonical<U>> {
  checkOptions(options, ["units", "binary", "decimals", "significantDigits", "roundingMode"]);
  const { units, binary, ...rounding } = options;
  checkRoundingOptions(rounding);
  if (binary !== undefined) checkChoice("binary", binary, [true, false]);
  checkQuantity(quantity);
  const rounded =
    units === undefined
      ? onOwnLadder(vocabulary, quantity, binary, rounding)
      : settle(vocabulary, quantity, checkUnits(vocabulary, units, binary), rounding);
  const shown = rounding.decimals === undefined ? rounded.reduce() : rounded;
  return writeOutExponent(shown) as Quantity<Canonical<U>>;
}

/**
 * A result may be on two ladders: 1,010 B that came from KiB would go on to kB in a second call. It then keeps a unit
 * that tells which, unless rounding there takes it below 1,000 B.
 */
function onOwnLadder(
  vocabulary: Vocabulary,
  quantity: Quantity,
  binary: boolean | undefined,
  rounding: RoundingOptions,
): Quantity {
  const ladder = ({ unit }: Quantity): readonly string[] => laddersFor(binary)(vocabulary, unit);
  const step = (from: Quantity): Quantity =>
    settle(vocabulary, from, from.isZero() ? [from.unit] : ladder(from), rounding);
  const strays = (result: Quantity): boolean => step(result).unit !== result.unit;
  const best = step(quantity);
  if (!strays(best)) return best;
  const others = ladder(quantity).filter((rung) => rung !== best.unit);
  const kept = settle(vocabulary, quantity, others, rounding);
  return !strays(kept) || strays(step(kept)) ? kept : step(best);
}

/** Chooses a unit, and chooses again for the rounded amount, so that 999.96 g at one decimal is 1.0 kg and not 1000.0 g. */
function settle(
  vocabulary: Vocabulary,
  quantity: Quantity,
  rungs: readonly string[],
  rounding: RoundingOptions,
): Quantity {
  const first = choose(vocabulary, quantity, rungs, rounding);
  const rounded = first.run(quantity, rounding);
  const { to } = choose(vocabulary, rounded, rungs.slice(0, rungs.indexOf(first.to) + 1), rounding);
  if (to === first.to) return rounded;
  // It is converted from the original, to be rounded only once.
  const carried = getConversion(vocabulary, quantity.unit, to).run(quantity, rounding);
  if (reachesOne(carried)) return carried;
  return Quantity.of(quantity.isNegative() ? -1 : 1, to).round(rounding.decimals ?? 0);
}

/** Decimals are coarser in a larger unit, so rounding to them must not be what lifts 600 g to 1 kg. */
function choose(
  vocabulary: Vocabulary,
  quantity: Quantity,
  rungs: readonly string[],
  rounding: RoundingOptions,
): Conversion {
  const fits = (rung: string): boolean => {
    const { route, run } = getConversion(vocabulary, quantity.unit, rung);
    const isReached = order(absolute(route.apply(ratioOf(quantity))), ONE) >= 0;
    return (isReached || rounding.significantDigits !== undefined) && reachesOne(run(quantity, rounding));
  };
  return getConversion(vocabulary, quantity.unit, rungs.find(fits) ?? (rungs.at(-1) as string));
}

function reachesOne(quantity: Quantity): boolean {
  return quantity.abs().gte(Quantity.of(1, quantity.unit));
}

function checkUnits(vocabulary: Vocabulary, units: readonly string[], binary: boolean | undefined): string[] {
  if (!Array.isArray(units)) throw new QuantityError("INVALID_OPTION", `Expected a list of units, not ${quote(units)}`);
  if (units.length === 0) throw new QuantityError("EMPTY", "Cannot choose from no units");
  if (binary) throw new QuantityError("INVALID_OPTION", "binary has no effect beside units; list the binary units");
  return largestFirst(vocabulary, units);
}

/** It throws for units that have no order of size, such as °C and °F. */
function largestFirst(vocabulary: Vocabulary, units: readonly string[]): string[] {
  const canonical = new Set(units.map((unit) => vocabulary.resolve(unit).unit));
  return [...canonical].sort((a, b) => order(additiveFactor(vocabulary, b, a), ONE));
}

type Ladders = (vocabulary: Vocabulary, unit: string) => readonly string[];

const ladders = new Map<boolean | undefined, Ladders>();

function laddersFor(binary: boolean | undefined): Ladders {
  const cached =
    ladders.get(binary) ??
    memoizeByUnit((vocabulary, unit) => largestFirst(vocabulary, ladderOf(vocabulary, unit, binary)));
  ladders.set(binary, cached);
  return cached;
}
