import { PREFIXES } from "../generated/conversion.js";
import { type Ratio, raise, whole } from "../ratio.js";

export type Prefix = (typeof PREFIXES)[number];

/** The prefix that a symbol stands for. Computing writes kilo as `K`. */
export function findPrefix(written: string): Prefix | undefined {
  const usual = written === "K" ? "k" : spellingsOf(written)[0];
  return PREFIXES.find(([, symbol]) => symbol === usual);
}

export function sizeOf([, , base, power]: Prefix): Ratio {
  return raise(whole(BigInt(base)), power);
}

/** Keyboards give the micro sign or a plain u more often than the Greek letter. */
export function spellingsOf(prefix: string): string[] {
  return /^[μµu]$/.test(prefix) ? ["μ", "µ", "u"] : [prefix];
}
