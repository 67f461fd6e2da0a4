import { QuantityError } from "@qty/core";
import type { Ratio } from "../ratio.js";

/**
 * The speed that each force stands for, in cm/s, from CLDR's definition; its JSON package has no such table. Each is
 * the middle of its band, and each band starts where the last ends.
 */
const SPEEDS = [15, 95, 250, 445, 675, 940, 1235, 1555, 1900, 2265, 2650, 3060, 3480, 3915, 4375, 4860, 5345, 5860];
const TOP_FORCE = SPEEDS.length - 1;

function checkWind(value: Ratio): Ratio {
  if (value.numerator >= 0n) return value;
  throw new QuantityError("OUT_OF_RANGE", "The Beaufort scale has no negative wind");
}

/** The speed in m/s of the nearest whole force. */
export function forceToSpeed(force: Ratio): Ratio {
  const { numerator, denominator } = checkWind(force);
  const nearest = Number((2n * numerator + denominator) / (2n * denominator));
  return { numerator: BigInt(SPEEDS[Math.min(nearest, TOP_FORCE)] as number), denominator: 100n };
}

/** The force whose band holds a speed in m/s. */
export function speedToForce(speed: Ratio): Ratio {
  const { numerator, denominator } = checkWind(speed);
  let bandEnd = 0;
  const force = SPEEDS.findIndex((middle) => {
    bandEnd = 2 * middle - bandEnd;
    return numerator * 100n < BigInt(bandEnd) * denominator;
  });
  return { numerator: BigInt(force < 0 ? TOP_FORCE : force), denominator: 1n };
}
