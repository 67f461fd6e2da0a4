import { Quantity } from "@qty/core";
import { defineUnits } from "@qty/units";
import { energy, engineering, health, trade } from "@qty/units/packs";

export const units = defineUnits({ ...energy, ...engineering, ...health, ...trade });

/** The packs keep these apart from the SI units of their size, which the outside tables do not. */
const si = units.define({
  VA: { equals: "1 watt", prefixes: ["m", "k", "M", "G"] },
  var: { equals: "1 watt", prefixes: ["k", "M"] },
  Sv: { equals: "1 gray", prefixes: ["n", "μ", "m"] },
  "Nm³": "1 m³",
  "Sm³": "1 m³",
  scf: "1 ft³",
});

const AVOGADRO = 6.02214076e23;

/** CLDR's base units that SI has otherwise. A turn is 2π, except that a hertz is one for each second. */
function inSi(atom, base) {
  if (base === "year") return 31_557_600;
  if (base === "revolution") return atom === "hertz" ? 1 : 2 * Math.PI;
  return base === "item" && ["mole", "katal"].includes(atom.replace(/.*U$/, "mole")) ? 1 / AVOGADRO : 1;
}

/** The size of a unit in SI, with its powers of the metre, kilogram, second, ampere and kelvin. Undefined if it is free-form. */
export function sizeInSi(unit) {
  const described = si.tryDescribeUnit(unit);
  if (!described.ok) return undefined;
  const { factors, constant } = described.value;
  let size = Number(constant.numerator) / Number(constant.denominator);
  const powers = { meter: 0, kilogram: 0, second: 0, ampere: 0, kelvin: 0 };
  for (const { unit: atom, prefix = "", power } of factors) {
    if (atom === "beaufort") return undefined;
    const { baseUnit } = si.describeUnit(prefix + atom);
    size *= si.convert(Quantity.of(1, prefix + atom), baseUnit, { difference: true }).toNumber() ** power;
    for (const base of si.describeUnit(baseUnit).factors) {
      size *= inSi(atom, base.unit) ** (base.power * power);
      const name = base.unit === "year" ? "second" : (base.prefix ?? "") + base.unit;
      if (name in powers) powers[name] += base.power * power;
    }
  }
  return { size, powers: Object.values(powers).join() };
}

/** The rows of the QUDT crosswalk, with their dimensions in the form of `sizeInSi`. */
export function qudtRows(text) {
  return text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => {
      const [name, rec20, ucum, multiplier, , dimension] = line.split("\t");
      const powers = ["L", "M", "T", "E", "H"].map((letter) =>
        Number(new RegExp(`${letter}(-?\\d+)`).exec(dimension)?.[1]),
      );
      return { name, rec20, ucum, size: Number(multiplier), powers: powers.join() };
    });
}

export const isNear = (a, b, tolerance) => Math.abs(a / b - 1) <= tolerance;
