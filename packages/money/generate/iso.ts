// Where ISO 4217 (February 2026) differs from CLDR, which records how amounts are shown, and not how they are settled.

const each = (codes: string, minorUnits: number | null): [string, number | null][] =>
  codes.split(" ").map((code) => [code, minorUnits]);

/** Null is a code that has no minor unit: a metal, a unit of account or a placeholder. */
export const ISO_MINOR_UNITS: ReadonlyMap<string, number | null> = new Map([
  ...each("AFN ALL COP HUF IDR IRR KPW LAK LBP MGA MMK PKR SOS SYP YER", 2),
  ...each("IQD", 3),
  ...each("XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX", null),
]);

/**
 * Codes that CLDR has as ended, and that are kept: ISO still lists the first, and the others are in recent books. ISO
 * publishes no minor units for withdrawn codes, so older ones are left out.
 */
export const KEPT: readonly string[] = ["SVC", "ANG", "BGN", "CUC", "HRK", "ZWL"];
