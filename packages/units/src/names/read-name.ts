import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { ONE, whole } from "../ratio.js";
import { type Atom, append, EMPTY_EXPRESSION, type Expression, MAX_POWER, single } from "./factor.js";
import { readIdentifier } from "./identifier.js";
import { symbolTable } from "./symbols.js";

/** Looks up a custom unit. `null` is a name that was made free-form, and undefined one that was not defined. */
export type CustomLookup = (name: string) => Atom | null | undefined;

/** A whole number, unless it is the start of a longer one such as `1.5` or `1 000`. */
const COUNT = /^([1-9]\d*) ?([^\d\s.,].*)$/s;
const POWER = /(?:\^-?\d+|⁻?[⁰¹²³⁴-⁹]+)$/;

/** What one name in a unit means. */
export function readName(name: string, custom: CustomLookup): Expression {
  const known = readKnown(name, custom);
  if (known) return known;
  const [, count, counted] = COUNT.exec(name) ?? [];
  if (count && counted) {
    const constant = { factors: [], constant: whole(BigInt(count)) };
    return append(constant, readKnown(counted, custom) ?? readPower(counted, custom), 1);
  }
  return readPower(name, custom);
}

function readKnown(name: string, custom: CustomLookup): Expression | undefined {
  const defined = custom(name);
  if (defined !== undefined) return single(defined ?? freeForm(name));
  return readIdentifier(symbolTable().get(name) ?? name);
}

function readPower(name: string, custom: CustomLookup): Expression {
  const suffix = POWER.exec(name);
  if (suffix?.index) {
    const power = Number(suffix[0].normalize("NFKC").replace("^", "").replace("−", "-"));
    if (Math.abs(power) > MAX_POWER) {
      throw new QuantityError("OUT_OF_RANGE", `The power in ${quote(name)} is beyond the limit of ${MAX_POWER}`);
    }
    const stem = name.slice(0, suffix.index).trimEnd();
    return power === 0
      ? EMPTY_EXPRESSION
      : append(EMPTY_EXPRESSION, readKnown(stem, custom) ?? single(freeForm(stem)), power);
  }
  // Only on a length is a bare digit a power: `m3` is a volume, and `B12` a vitamin.
  const stem = /\D[2-9]$/.test(name) ? readKnown(name.slice(0, -1), custom) : undefined;
  return stem && isLength(stem) ? append(EMPTY_EXPRESSION, stem, Number(name.at(-1))) : single(freeForm(name));
}

function isLength({ factors: [first, second] }: Expression): boolean {
  return !second && first?.power === 1 && first.atom.dimension.size === 1 && first.atom.dimension.get("meter") === 1;
}

function freeForm(name: string): Atom {
  const dimension = new Map([[JSON.stringify(name), 1]]);
  return { origin: "free-form", unit: name, prefix: undefined, dimension, scale: ONE, offset: undefined };
}
