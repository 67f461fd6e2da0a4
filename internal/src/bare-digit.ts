/**
 * Whether a digit straight after a unit is a power. `m2` and `m3` mean m² and m³, and `m/s2` means m/s². After other
 * units the digit may be part of a name, as in the vitamin `B2`.
 *
 * `unit` is the CLDR identifier without its prefix, so it is `second` for `ms` too.
 */
export function isBareDigitPower(unit: string | undefined, isLength: boolean, isBelowLine: boolean): boolean {
  return isLength || (isBelowLine && unit === "second");
}
