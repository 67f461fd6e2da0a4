// People, SQL and XML want `1200` where a quantity holds `12E2`.

/** The part of a quantity that is needed here. Core uses this package, so this package cannot import core. */
interface Roundable<Self> {
  readonly exponent: number;
  round(decimals: number): Self;
}

/** The same amount with a positive exponent written out as zeros. Throws `OUT_OF_RANGE` if that is too many digits. */
export function writeOutExponent<Amount extends Roundable<Amount>>(quantity: Amount): Amount {
  return quantity.exponent > 0 ? quantity.round(0) : quantity;
}

/** The digits of a whole number, for an `exponent` ≥ 0. As text they may be more than a quantity can hold. */
export function wholeDigits(significand: number | bigint, exponent: number): string {
  return exponent === 0 || significand === 0 ? `${significand}` : `${significand}${"0".repeat(exponent)}`;
}
