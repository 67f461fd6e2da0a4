import { POWERS_OF_TEN } from "@qty/internal/powers-of-ten";
import type { DecimalValue } from "./value.js";

/** The text from the point on, for up to three decimals. `.05` is at 105. */
const shortFractions: (string | undefined)[] = Array(2000);

/** The canonical text of a number. A positive exponent is written with `E`, as padding would add precision. */
export function printDecimal({ significand, exponent }: DecimalValue): string {
  if (typeof significand !== "number" || exponent >= 0 || exponent < -3) return printDigits(`${significand}`, exponent);
  // Money and most measurements take this path, which cuts no strings.
  const scale = POWERS_OF_TEN[-exponent] as number;
  const size = Math.abs(significand);
  const whole = Math.floor(size / scale);
  const slot = size - whole * scale + scale;
  shortFractions[slot] ??= `.${`${slot}`.slice(1)}`;
  return (significand < 0 ? `-${whole}` : `${whole}`) + shortFractions[slot];
}

function printDigits(signed: string, exponent: number): string {
  if (exponent >= 0) return exponent === 0 ? signed : `${signed}E${exponent}`;
  const sign = signed[0] === "-" ? "-" : "";
  const digits = signed.slice(sign.length).padStart(1 - exponent, "0");
  return `${sign}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
}
