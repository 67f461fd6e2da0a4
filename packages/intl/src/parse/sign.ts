import type { Sides } from "./text.js";

/** The text around a number without its sign. */
export interface SignedSides {
  readonly sides: Sides;
  readonly negative: boolean;
}

const SIGN = /^[-+−–‐]$/;

/** The ways to read the text around a number: with what looks like a sign as one, and as part of a name. */
export function readSigns(before: string, after: string): SignedSides[] {
  const unsigned = { sides: { before, after }, negative: false };
  const signed = before === "" ? undefined : splitSign(before, after);
  return signed ? [signed, unsigned] : [unsigned];
}

/** A sign stands next to the number or before a currency. Money may also have it behind, or parentheses in its place. */
function splitSign(before: string, after: string): SignedSides | undefined {
  const signed = (sign: string, left: string, right: string): SignedSides => ({
    sides: { before: left.trim(), after: right.trim() },
    negative: sign !== "+",
  });
  if (SIGN.test(before.slice(-1))) return signed(before.slice(-1), before.slice(0, -1), after);
  if (SIGN.test(before.charAt(0))) return signed(before.charAt(0), before.slice(1), after);
  if (before[0] === "(" && after.includes(")")) return signed("-", before.slice(1), after.replace(")", ""));
  return after === "-" ? signed("-", before, "") : undefined;
}
