/** The part of `@qty/units` that comparing needs. It is passed in, because every package depends on this one. */
type Compare<Q> = (a: Q, b: Q) => number;

/** A test of whether two quantities are one amount, in whatever units. Units that do not convert are not. */
export function sameAmountBy<Q>(compare: Compare<Q>): (a: Q, b: Q) => boolean {
  return (a, b) => {
    try {
      return compare(a, b) === 0;
    } catch (error) {
      if (error instanceof Error && error.name === "QuantityError") return false;
      throw error;
    }
  };
}
