import { Quantity, QuantityError, unitFactors } from "@qty/core";
import { type Power, splitFactors, splitPower, superscript, ungroup } from "@qty/core/grammar";
import { quote } from "@qty/core/toolkit";
import { holdsSecondNumber } from "./second-number.js";

/** How to write a unit: `"canonical"` (`m/s*s`), `"caret"` (`m/s^2`) or `"unicode"` (`m/s²`). */
export type UnitStyle = "canonical" | "caret" | "unicode";

export const UNIT_STYLES: readonly UnitStyle[] = ["canonical", "caret", "unicode"];

interface PowerSyntax {
  readonly times: string;
  readonly operators: string;
  readonly form: Power["form"];
  readonly write: (power: number) => string;
}

const SYNTAX: Record<"caret" | "unicode", PowerSyntax> = {
  caret: { times: "*", operators: "*/", form: "caret", write: (power) => `^${power}` },
  unicode: { times: "·", operators: "*/·⋅", form: "superscript", write: superscript },
};

/** A power in another style is part of the name. */
function powerIn(name: string, syntax: PowerSyntax): Power | undefined {
  const raised = splitPower(name);
  return raised?.form === syntax.form ? raised : undefined;
}

/** Writes a canonical unit other than `"1"` with powers. */
export function writeStyledUnit(unit: string, style: "caret" | "unicode"): string {
  const syntax = SYNTAX[style];
  const text = writeProduct(unit, syntax);
  if (!holdsSecondNumber(` ${text}`)) return text;
  // `decode` takes a unit in parentheses as written. The power of a lone name stays outside, or it would join the name.
  const raised = splitFactors(text, syntax.operators).length === 1 && powerIn(text, syntax);
  return raised ? `(${raised.base})${syntax.write(raised.power)}` : `(${text})`;
}

function writeProduct(unit: string, syntax: PowerSyntax): string {
  const { numerator, denominator } = unitFactors(unit);
  const writeSide = (names: string[], followsNumber: boolean): string[] =>
    [...new Set(names)].map((name, index) => {
      const power = names.lastIndexOf(name) - names.indexOf(name) + 1;
      return writeFactor(name, power, followsNumber && index === 0, syntax);
    });
  const above = writeSide(numerator, true).join(syntax.times) || "1";
  const below = writeSide(denominator, numerator.length === 0);
  if (below.length === 0) return above;
  return below.length === 1 ? `${above}/${below[0]}` : `${above}/(${below.join(syntax.times)})`;
}

/** Parentheses around one name make it literal. A name that holds an operator needs two pairs, as one pair is a group. */
function writeFactor(name: string, power: number, followsNumber: boolean, syntax: PowerSyntax): string {
  const unclear =
    powerIn(name, syntax) || (followsNumber && /^\p{N}/u.test(name)) || (power > 1 && /^\p{N}|\s/u.test(name));
  const base = splitFactors(name, syntax.operators).length > 1 ? `((${name}))` : unclear ? `(${name})` : name;
  return power > 1 ? base + syntax.write(power) : base;
}

/** The canonical form of a unit written with powers. Core reads the names and does the algebra. */
export function readStyledUnit(text: string, style: "caret" | "unicode"): string {
  return readProduct(text, SYNTAX[style]).unit;
}

function readProduct(text: string, syntax: PowerSyntax): Quantity {
  let product: Quantity = Quantity.of(1);
  for (const { text: factor, divides } of splitFactors(text, syntax.operators)) {
    const { base, power } = powerIn(factor, syntax) ?? { base: factor, power: 1 };
    const inside = ungroup(base);
    if (base !== factor && /\s/.test(base) && inside === undefined) {
      throw new QuantityError(
        "AMBIGUOUS",
        `The power in ${quote(factor)} may be on one word or on all; use * or parentheses`,
      );
    }
    const isGroup = inside !== undefined && splitFactors(inside, syntax.operators).length > 1;
    const raised = (isGroup ? readProduct(inside, syntax) : Quantity.of(1, base)).pow(power);
    product = divides ? product.div(raised) : product.mul(raised);
  }
  return product;
}
