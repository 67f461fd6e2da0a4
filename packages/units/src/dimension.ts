/**
 * The power of each base in a unit, with no zeros. A base is one of CLDR's (`meter`), or a free-form name in quotes, so
 * that a `meter` made free-form by `defineUnits` is not a length.
 */
export type Dimension = ReadonlyMap<string, number>;

export const NO_DIMENSION: Dimension = new Map();

/** `a` × `b`^`power`. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  const result = new Map(a);
  for (const [base, own] of b) {
    const total = (result.get(base) ?? 0) + own * power;
    if (total === 0) result.delete(base);
    else result.set(base, total);
  }
  return result;
}

/** The dimension as text, such as `meter/second^2`. Equal dimensions have equal text. */
export function writeDimension(dimension: Dimension): string {
  const side = (sign: number): string =>
    [...dimension]
      .filter(([, power]) => power * sign > 0)
      .map(([base, power]) => (power * sign > 1 ? `${base}^${power * sign}` : base))
      .sort()
      .join("*");
  const below = side(-1);
  return (side(1) || "1") + (below && `/${below}`);
}
