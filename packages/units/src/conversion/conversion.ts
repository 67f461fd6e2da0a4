import { Quantity, type RoundingOptions } from "@qty/core";
import { memoize } from "@qty/core/toolkit";
import { checkUnitText, memoizeByUnit, type Vocabulary } from "../names/vocabulary.js";
import { type Ratio, ratioOf, toQuantity } from "../ratio.js";
import { mismatch } from "./mismatch.js";
import { findRoute, type Route } from "./route.js";

/** A pair of units, resolved once. */
export interface Conversion {
  /** Both units, in core's canonical form. */
  readonly from: string;
  readonly to: string;
  readonly route: Route;
  /** Converts a quantity that is known to be in `from`. */
  readonly run: (quantity: Quantity, rounding: RoundingOptions | undefined) => Quantity;
}

type ConversionCache = (vocabulary: Vocabulary, from: string) => (to: string) => Conversion;

function createCache(difference: boolean): ConversionCache {
  return memoizeByUnit((vocabulary, from) => memoize((to) => prepare(vocabulary, from, to, difference), 32), 256);
}

const ofValues: ConversionCache = createCache(false);
const ofDifferences: ConversionCache = createCache(true);

/** Throws `UNIT_MISMATCH` if the units do not convert. */
export function getConversion(
  vocabulary: Vocabulary,
  from: string,
  to: string,
  difference: boolean = false,
): Conversion {
  return (difference ? ofDifferences : ofValues)(vocabulary, from)(checkUnitText(to));
}

function prepare(vocabulary: Vocabulary, fromText: string, toText: string, difference: boolean): Conversion {
  const [from, to] = [vocabulary.resolve(fromText), vocabulary.resolve(toText)];
  const route = findRoute(from, to, difference);
  if (!route) throw mismatch(vocabulary, from, to);
  const run: Conversion["run"] =
    route.kind === "proportional"
      ? proportional(route.factor, to.unit)
      : (quantity, rounding) => toQuantity(route.apply(ratioOf(quantity)), quantity.exponent, to.unit, rounding);
  return { from: from.unit, to: to.unit, route, run };
}

/** Multiplies exactly and divides once, so core's `div` sets the exponent and does any rounding. */
function proportional({ numerator, denominator }: Ratio, unit: string): Conversion["run"] {
  const [multiplier, divisor] = [Quantity.of(numerator), Quantity.of(denominator)];
  const general: Conversion["run"] = ({ significand, exponent }, rounding) =>
    Quantity.fromParts(significand, exponent, unit).mul(multiplier).div(divisor, rounding);

  // When the factor is a short decimal and the product a safe integer, there is nothing to divide: only the zeros that
  // the factor's own decimals leave at the end have to go.
  const places = decimalPlaces(denominator);
  if (places < 0) return general;
  const digits = Number((numerator * 10n ** BigInt(places)) / denominator);
  return (quantity, rounding) => {
    const { significand, exponent } = quantity;
    let product = typeof significand === "number" ? significand * digits : Number.NaN;
    if (rounding !== undefined || !Number.isSafeInteger(product)) return general(quantity, rounding);
    let extra = places;
    for (; extra > 0 && Number.isInteger(product / 10); extra--) product /= 10;
    return Quantity.fromParts(product, exponent - extra, unit);
  };
}

/** The decimal places of a reduced fraction with this denominator, or -1 if they are many or endless. */
function decimalPlaces(denominator: bigint): number {
  for (let places = 0; places <= 30; places++) if (10n ** BigInt(places) % denominator === 0n) return places;
  return -1;
}
