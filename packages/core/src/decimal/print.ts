import type { DecimalValue } from "./value.js";

/** The canonical text of a number. A positive exponent is written with `E`, as padding would add precision. */
export function printDecimal({ significand, exponent }: DecimalValue): string {
  if (exponent >= 0) return exponent === 0 ? `${significand}` : `${significand}E${exponent}`;
  const negative = significand < 0;
  const digits = `${negative ? -significand : significand}`;
  const point = digits.length + exponent;
  const text = point > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : `0.${"0".repeat(-point)}${digits}`;
  return negative ? `-${text}` : text;
}
