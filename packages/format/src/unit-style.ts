import { Quantity, QuantityError, unitFactors } from "@qty/core";
import { quote } from "@qty/core/toolkit";

/** How to write a unit: `"canonical"` (`m/s*s`), `"caret"` (`m/s^2`) or `"unicode"` (`m/s²`). */
export type UnitStyle = "canonical" | "caret" | "unicode";

export const UNIT_STYLES: readonly UnitStyle[] = ["canonical", "caret", "unicode"];

interface PowerSyntax {
  readonly times: string;
  readonly operators: string;
  /** Matches the power that ends a factor. */
  readonly suffix: RegExp;
  readonly write: (power: number) => string;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const SYNTAX: Record<"caret" | "unicode", PowerSyntax> = {
  caret: { times: "*", operators: "*/", suffix: /\^[-−+]?\d+$/, write: (power) => `^${power}` },
  unicode: {
    times: "·",
    operators: "*/·⋅",
    suffix: /[⁻⁺]?[⁰¹²³⁴-⁹]+$/,
    write: (power) => `${power}`.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit))),
  },
};

/** Turns `^-2` or `⁻²` into `-2`. */
export function readPower(text: string): string {
  return text.normalize("NFKC").replace("^", "").replace("−", "-");
}

/** Writes a canonical unit other than `"1"` with powers. */
export function writeStyledUnit(unit: string, style: "caret" | "unicode"): string {
  const syntax = SYNTAX[style];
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
    syntax.suffix.test(name) || (followsNumber && /^\p{N}/u.test(name)) || (power > 1 && /^\p{N}|\s/u.test(name));
  const base = splitFactors(name, syntax).length > 1 ? `((${name}))` : unclear ? `(${name})` : name;
  return power > 1 ? base + syntax.write(power) : base;
}

/** The canonical form of a unit written with powers. Core reads the names and does the algebra. */
export function readStyledUnit(text: string, style: "caret" | "unicode"): string {
  return readProduct(text, SYNTAX[style]).unit;
}

function readProduct(text: string, syntax: PowerSyntax): Quantity {
  let product: Quantity = Quantity.of(1);
  for (const { factor, divides } of splitFactors(text, syntax)) {
    const suffix = syntax.suffix.exec(factor)?.[0] ?? "";
    const base = factor.slice(0, factor.length - suffix.length).trim();
    if (suffix && /\s/.test(base) && !isParenthesised(base)) {
      throw new QuantityError(
        "AMBIGUOUS",
        `The power in ${quote(factor)} may be on one word or on all; use * or parentheses`,
      );
    }
    const inside = base.slice(1, -1);
    const isGroup = isParenthesised(base) && splitFactors(inside, syntax).length > 1;
    // Clamping keeps a power of hundreds of digits a whole number, for core to refuse by its size.
    const power = Math.max(-1e9, Math.min(Number(readPower(suffix || "1")), 1e9));
    const raised = (isGroup ? readProduct(inside, syntax) : Quantity.of(1, base)).pow(power);
    product = divides ? product.div(raised) : product.mul(raised);
  }
  return product;
}

/** Splits at the operators outside parentheses. As in core, everything after a `/` divides. */
function splitFactors(text: string, syntax: PowerSyntax): { factor: string; divides: boolean }[] {
  const factors = [];
  let depth = 0;
  let start = 0;
  let divides = false;
  for (let index = 0; index < text.length; index++) {
    const char = text.charAt(index);
    depth += depthChange(char);
    if (depth !== 0 || !syntax.operators.includes(char)) continue;
    factors.push({ factor: text.slice(start, index).trim(), divides });
    divides ||= char === "/";
    start = index + 1;
  }
  return [...factors, { factor: text.slice(start).trim(), divides }];
}

/** Whether the parenthesis that opens `text` is closed by its last character. */
export function isParenthesised(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    depth += depthChange(text.charAt(index));
    if (depth <= 0) return index > 0 && index === text.length - 1;
  }
  return false;
}

function depthChange(char: string): number {
  return char === "(" ? 1 : char === ")" ? -1 : 0;
}
