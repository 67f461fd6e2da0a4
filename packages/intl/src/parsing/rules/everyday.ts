// Which units may be found by a guess. Almost any two letters are some unit in another letter case or with a prefix,
// but Slovak `KL` is a spoon and no kilolitre, and Czech `ks` is pieces and no kilosecond.
import { UNITS } from "../../generated/records.js";
import { factorsOf } from "../names/catalogue.js";

/** Whether a unit, whatever its prefix, is one that people abbreviate as they please. */
export function isEverydayUnit(unit: string): boolean {
  return factorsOf(unit).every((factor) => UNITS.everyday.includes(factor.unit));
}

/** Whether a unit has no prefix, or one that everybody knows it with. */
export function isEverydayMultiple(unit: string): boolean {
  const usual = /^(?:nano|micro|milli|kilo|mega|giga|tera|peta|..bi)$|^hectopascal$/;
  return factorsOf(unit).every(({ unit: base, prefix }) => {
    return !prefix || (UNITS.everydayPrefixes[base]?.includes(prefix) ?? (usual.test(prefix) || usual.test(unit)));
  });
}

/** Whether anyone uses a multiple of the metre, gram, litre or second. Those of other units pass. */
export function isMultipleInUse(unit: string, inLaboratories?: boolean): boolean {
  const [{ unit: base = "", prefix = "" } = {}, second] = factorsOf(unit);
  const tables = [UNITS.everydayPrefixes, UNITS.tradePrefixes, inLaboratories ? UNITS.laboratoryPrefixes : {}];
  return !prefix || !!second || !UNITS.everydayPrefixes[base] || tables.some((table) => table[base]?.includes(prefix));
}

/** Only metric units take every prefix. So Italian "centigradi" is no hundredth of an angle. */
export function takesPrefix(unit: string, prefix: string = ""): boolean {
  return UNITS.takeEveryPrefix.includes(unit) || /^(?:micro|milli|kilo|mega|giga)$/.test(prefix);
}
