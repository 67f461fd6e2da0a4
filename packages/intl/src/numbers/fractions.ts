import { Quantity, type RoundingMode } from "@qty/core";
import { greatestCommonDivisor } from "@qty/internal/common-divisor";

/** A number without its sign, as a whole part and a proper fraction in lowest terms. */
export interface MixedNumber {
  readonly whole: bigint;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

type Fraction = readonly [numerator: bigint, denominator: bigint];

/** The fractions that fonts have as one character. */
const GLYPHS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

/** A quotient that never ends is cut to 28 digits, so its last ones are noise. */
const TRUSTED_DIGITS = 27;

export function glyphOf({ numerator, denominator }: MixedNumber): string | undefined {
  return [...GLYPHS].find((glyph) => glyph.normalize("NFKD") === `${numerator}⁄${denominator}`);
}

/** Rounds to the nearest fraction with any of the denominators, or to the next one in the direction of `roundingMode`. */
export function toMixedNumber(
  value: Quantity,
  denominators: readonly number[],
  roundingMode: RoundingMode | undefined,
): MixedNumber {
  const size = Quantity.of(value.abs().value);
  const neighbours = (mode: "floor" | "ceil"): Fraction[] =>
    denominators
      .map((denominator): Fraction => [timesWhole(size, denominator, mode), BigInt(denominator)])
      .sort(([a, b], [c, d]) => Number(a * d - c * b));
  const [low, high] = [neighbours("floor").at(-1), neighbours("ceil")[0]] as [Fraction, Fraction];
  const gap = high[0] * low[1] - low[0] * high[1];
  if (gap <= 0n) return split(low);

  // Where the value lies between the two, counted on from the lower numerator so that `halfEven` sees its parity.
  const position = size
    .mul(low[1])
    .sub(Quantity.of(low[0]))
    .mul(high[1])
    .add(Quantity.of(low[0] * gap));
  const rounded = (value.isNegative() ? position.neg() : position).div(gap, { decimals: 0, roundingMode });
  return split(rounded.abs().coefficient === low[0] ? low : high);
}

/** `size` × `factor` as a whole number. 0.333…3 counts as a third, or rounding down would make it a quarter. */
function timesWhole(size: Quantity<"1">, factor: number, mode: "floor" | "ceil"): bigint {
  const product = size.mul(factor);
  const nearest = product.round(0);
  const isCut = `${size.significand}`.length > TRUSTED_DIGITS && size.exponent < -10;
  const isWhole = isCut && product.roundSignificant(TRUSTED_DIGITS).equals(nearest);
  return BigInt((isWhole ? nearest : product.round(0, mode)).value);
}

function split([numerator, denominator]: Fraction): MixedNumber {
  const divisor = greatestCommonDivisor(denominator, numerator);
  return {
    whole: numerator / denominator,
    numerator: (numerator % denominator) / divisor,
    denominator: denominator / divisor,
  };
}
