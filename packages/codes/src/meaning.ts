// What a unit's name means, whichever way it is spelled. Both code systems look a unit up by this.

import { unitFactors } from "@qty/core";
import { splitCount } from "@qty/core/grammar";
import { lazy } from "@qty/internal/lazy";
import { defineUnits, tryDescribeUnit, type UnitFactor, type Units } from "@qty/units";
import { energy, engineering, health, trade } from "@qty/units/packs";

/** Simple units with their powers, times a fraction. A free-form name is a simple unit of its own. */
export interface Meaning {
  readonly factors: readonly UnitFactor[];
  readonly numerator: bigint;
  readonly denominator: bigint;
}

// The cooking pack is left out, as its `t` and `T` are spoons.
const packs: () => Units = lazy(() => defineUnits({ ...energy, ...engineering, ...health, ...trade }));

/** A built-in meaning comes first: packs part `VA` from the watt, but do not change its size or its code. */
export function meaningOf(name: string): Meaning {
  const builtIn = tryDescribeUnit(name);
  const known = builtIn.ok ? builtIn : packs().tryDescribeUnit(name);
  if (known.ok) return { factors: known.value.factors, ...known.value.constant };
  const [count, counted] = splitCount(name);
  const hasCount = /^[1-9]\d*$/.test(count) && counted !== "";
  const unit = hasCount ? counted : name;
  return {
    factors: [{ unit, prefix: undefined, power: 1 }],
    numerator: hasCount ? BigInt(count) : 1n,
    denominator: 1n,
  };
}

export function keyOf({ factors, numerator, denominator }: Meaning): string {
  const powers = new Map<string, number>();
  for (const { unit, prefix = "", power } of factors) {
    // Nothing cancels, as a litre per litre is not any ratio.
    const key = `${power > 0 ? "*" : "/"}${prefix}${unit}`;
    powers.set(key, (powers.get(key) ?? 0) + Math.abs(power));
  }
  return `${[...powers].sort().join("\n")}\n${numerator}/${denominator}`;
}

/** A text that all spellings of a unit share: `kWh`, `kW*h` and `kilowatt hours`. */
export function keyOfUnit(unit: string): string {
  const { numerator, denominator } = unitFactors(unit);
  const meanings = [...numerator.map(meaningOf), ...denominator.map((name) => inverse(meaningOf(name)))];
  return keyOf({
    factors: meanings.flatMap(({ factors }) => factors),
    numerator: meanings.reduce((product, each) => product * each.numerator, 1n),
    denominator: meanings.reduce((product, each) => product * each.denominator, 1n),
  });
}

function inverse({ factors, numerator, denominator }: Meaning): Meaning {
  return {
    factors: factors.map((factor) => ({ ...factor, power: -factor.power })),
    numerator: denominator,
    denominator: numerator,
  };
}
