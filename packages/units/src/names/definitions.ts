import { Quantity, QuantityError, unitFactors } from "@qty/core";
import { MAX_FACTORS, quote } from "@qty/core/toolkit";
import { multiply, ONE, ratioOf, reduce } from "../ratio.js";
import { type Atom, MAX_POWER, scaleBy } from "./factor.js";
import { readUnit, resolveUnit } from "./resolve.js";

/** Custom units by name: what one of each is, as a quantity or its text. `null` makes a known name free-form. */
export type UnitDefinitions = Readonly<Record<string, Quantity | string | null>>;

export type CheckedDefinitions = ReadonlyMap<string, Quantity | null>;

export function checkDefinitions(definitions: UnitDefinitions): CheckedDefinitions {
  if (Object.prototype.toString.call(definitions) !== "[object Object]") {
    throw new QuantityError("INVALID_OPTION", `Expected a plain object of definitions, not ${quote(definitions)}`);
  }
  return new Map(
    Object.entries(definitions).map(([name, size]) => [checkName(name), size === null ? null : checkSize(name, size)]),
  );
}

function checkName(written: string): string {
  const { numerator, denominator } = unitFactors(written);
  if (numerator.length === 1 && denominator.length === 0) return numerator[0] as string;
  throw new QuantityError("INVALID_UNIT", `Only a single name can be defined, not ${quote(written)}`);
}

function checkSize(name: string, input: Quantity | string): Quantity {
  const size = Quantity.tryFrom(input);
  if (!size.ok) throw new QuantityError(size.error.code, `In the definition of ${quote(name)}: ${size.error.message}`);
  if (size.value.isPositive()) return size.value;
  throw new QuantityError("INVALID_NUMBER", `${quote(name)} must be above zero, not ${quote(`${size.value}`)}`);
}

/** Resolves each definition after those that it uses. The stack is explicit, so a long chain cannot overflow the real one. */
export function resolveDefinitions(definitions: CheckedDefinitions): Map<string, Atom | null> {
  const atoms = new Map<string, Atom | null>();
  const started = new Set<string>();
  for (const first of definitions.keys()) {
    if (atoms.has(first)) continue;
    const stack = [first];
    for (let name = stack.at(-1); name !== undefined; name = stack.at(-1)) {
      const size = definitions.get(name);
      started.add(name);
      const waitsFor = size && namesIn(size).find((used) => !atoms.has(used));
      if (!waitsFor) {
        atoms.set(name, size ? customAtom(name, size, atoms) : null);
        stack.pop();
      } else if (started.has(waitsFor)) {
        const cycle = [...stack.slice(stack.indexOf(waitsFor)), waitsFor].join(" → ");
        throw new QuantityError("INVALID_UNIT", `The definitions go round in a cycle: ${quote(cycle)}`);
      } else stack.push(waitsFor);
    }
  }
  return atoms;

  /** The custom names that reading a unit looks up, which include the `crate` of `100 crate` and of `crate²`. */
  function namesIn(size: Quantity): string[] {
    const names: string[] = [];
    readUnit(size.unit, (name) => {
      if (!definitions.has(name)) return undefined;
      names.push(name);
      return atoms.get(name) ?? null;
    });
    return names;
  }
}

function customAtom(name: string, size: Quantity, atoms: ReadonlyMap<string, Atom | null>): Atom {
  const { dimension, scale, lone } = resolveUnit(size.unit, (used) => atoms.get(used));
  if (
    dimension.size > MAX_FACTORS ||
    [...dimension.values()].some((power) => Math.abs(power) > MAX_POWER * MAX_FACTORS)
  ) {
    throw new QuantityError("OUT_OF_RANGE", `The definition of ${quote(name)} has too many factors`);
  }
  const total = reduce(scaleBy(ONE, multiply(scale, ratioOf(size)), 1));
  return { origin: "custom", unit: name, prefix: undefined, dimension, scale: total, offset: lone?.offset };
}
