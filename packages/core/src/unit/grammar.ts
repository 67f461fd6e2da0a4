import { QuantityError } from "../error.js";
import { beyondLimit, MAX_UNIT_LENGTH } from "../limits.js";
import { quote } from "../toolkit/quote.js";

/** The power of each name in a unit. A map, because `__proto__` is an ordinary name. */
export type Powers = Map<string, number>;

// Joiners are allowed: Persian words and emoji need them.
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_C}\u200b\u2028\u2029\u2060\ufeff]/u;
const LOOKS_LIKE_NUMBER = /^[+.,\p{Dash}\u02d7\u2796]/u;

export function invalidUnit(unit: unknown, cause: string): QuantityError {
  return new QuantityError("INVALID_UNIT", `The unit ${quote(unit)} ${cause}`);
}

export function unitTooLong(unit: string): QuantityError {
  return beyondLimit(`The unit ${quote(unit)}`, MAX_UNIT_LENGTH, "characters");
}

/** Adds the factors of `unit` to `powers`, each raised to `power`. */
export function collectPowers(unit: string, power: number, powers: Powers = new Map()): Powers {
  // Two more than the limit leaves room for the parentheses of the text form.
  if (unit.length > MAX_UNIT_LENGTH + 2) throw unitTooLong(unit);

  const readName = (name: string, sign: number): void => {
    if (!name) throw invalidUnit(unit, "has an empty name");
    if (INVISIBLE.test(name)) throw invalidUnit(unit, "holds a control or zero-width character");
    if (LOOKS_LIKE_NUMBER.test(name)) throw invalidUnit(unit, "has a name that starts with a sign, point or comma");
    if (/[*/]/.test(name)) throw invalidUnit(unit, "has * or / inside a name");
    if (name !== "1") powers.set(name, (powers.get(name) ?? 0) + sign);
  };

  const readProduct = (text: string, outerSign: number): void => {
    let sign = outerSign;
    let depth = 0;
    let start = 0;
    let groups = 0;
    for (let index = 0; index <= text.length && depth >= 0; index++) {
      const char = text[index];
      if (char === "(" && depth++ === 0) groups++;
      if (char === ")") depth--;
      if (depth !== 0 || (char && char !== "*" && char !== "/")) continue;
      const factor = text.slice(start, index).replace(/^ | $/g, "");
      if (groups === 1 && factor[0] === "(" && factor.endsWith(")")) readProduct(factor.slice(1, -1), sign);
      else readName(factor, sign);
      if (char === "/") sign = -outerSign;
      start = index + 1;
      groups = 0;
    }
    if (depth !== 0) throw invalidUnit(unit, "has an unbalanced parenthesis");
  };

  // `trim` would also take a zero-width no-break space, which is refused instead.
  const trimmed = unit.includes("\ufeff") ? unit : unit.trim();
  readProduct(trimmed.normalize().replace(/\p{Zs}+/gu, " "), power);
  return powers;
}

/** Whether a unit could be taken for more of the number before it, and so needs parentheses in text. */
export function startsWithNumeral(unit: string): boolean {
  return /^(?!1\s*\/\s*[^\s\p{N}])\p{N}/u.test(unit);
}
