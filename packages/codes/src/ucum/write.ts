import { type Quantity, QuantityError, unitFactors } from "@qty/core";
import { checkQuantity, memoize, quote } from "@qty/core/toolkit";
import { lazy } from "@qty/internal/lazy";
import type { UnitFactor } from "@qty/units";
import { type CodedQuantity, coded } from "../coded.js";
import { keyOf, keyOfUnit, meaningOf } from "../meaning.js";
import { annotationOfName } from "./annotation.js";
import { METRIC, PREFIXES, WRITTEN_AS } from "./atoms.js";
import { parseCode, type Term } from "./grammar.js";
import { printTerms } from "./print.js";
import { namedSymbols, spelledSymbols } from "./symbols.js";

/** Maps are built from the end, so that the first symbol for a unit stands. */
const codesByKey: () => ReadonlyMap<string, string> = lazy(() => {
  const mercury = PREFIXES.map(([code, name]) => [`${code}m[Hg]`, `${name}meter-ofhg`] as const);
  const extra = Object.entries(WRITTEN_AS).map(([unit, code]) => [code, unit] as const);
  // `24.h` must not come back as some symbol of that size, nor `m3` as the stere.
  const isName = ([symbol, unit]: readonly [string, string]): boolean => !/^\d|\//.test(unit) && symbol !== "st";
  const entries = [...Object.entries(METRIC), ...mercury, ...namedSymbols(), ...extra].filter(isName);
  return new Map(
    entries
      .filter(([symbol]) => symbol !== "g%")
      .reverse()
      .map(([code, unit]) => [keyOfUnit(unit), code]),
  );
});

const codesBySpelling: () => ReadonlyMap<string, string> = lazy(
  () => new Map([...spelledSymbols()].reverse().map(([code, name]) => [name, code])),
);

const codeOf: (unit: string) => string = memoize((unit) => {
  const [, scale, notes = ""] = /^(°[CF])(\{.*\})$/.exec(unit) ?? [];
  const annotations = notes.split(/(?=\{)/).map(annotationOfName);
  if (scale && !annotations.includes(undefined)) return codeOf(scale) + annotations.join(".");

  const { numerator, denominator } = unitFactors(unit);
  // A number that stands alone goes last, where it is not taken for the count of the next unit.
  const isNumber = (name: string): number => Number(/^[\de]+$/.test(name));
  denominator.sort((a, b) => isNumber(a) - isNumber(b));
  const terms = [
    ...numerator.flatMap((name) => termsOf(unit, name, 1)),
    ...denominator.flatMap((name) => termsOf(unit, name, -1)),
  ];
  // UCUM has no arithmetic on a scale with an offset. In a product it stands for its step, as it does in Qty.
  const isLone = terms.length === 1 && terms[0]?.power === 1;
  return printTerms(isLone ? terms : terms.map(asDifference));
});

/**
 * The value and UCUM code of a quantity, whose unit may be in any spelling. It never converts.
 *
 * @example
 * ```js
 * toUcum(Q("120 mmHg")) // → { value: "120", code: "mm[Hg]" }
 * ```
 */
export function toUcum(quantity: Quantity): CodedQuantity {
  return coded(quantity, codeOf(checkQuantity(quantity).unit));
}

function termsOf(unit: string, name: string, sign: 1 | -1): Term[] {
  // The bytes of the cloud pack are named by their codes.
  const spelled = /^(?:[kMGTPE]|[KMGT]i)?By(?:\.(?:s|min|h|d|mo))?$/.test(name)
    ? name
    : (codesBySpelling().get(name) ?? annotationOfName(name));
  if (spelled !== undefined) return raise(spelled, sign);
  const meaning = meaningOf(name);
  const whole = codesByKey().get(keyOf(meaning));
  if (whole !== undefined) return raise(whole, sign);

  const counted = codesByKey().get(keyOf({ ...meaning, numerator: 1n, denominator: 1n }));
  const terms = counted
    ? raise(counted, sign)
    : meaning.factors.flatMap((factor) => {
        const code = codeOfFactor(factor);
        if (code !== undefined) return raise(code, factor.power * sign);
        const place = name === unit ? "" : ` in ${quote(unit)}`;
        throw new QuantityError(
          "UNKNOWN_UNIT",
          `${quote(name)}${place} has no UCUM code; convert it, or name a count in braces, as {tablet}`,
        );
      });
  const [above, below] = [raise(`${meaning.numerator}`, sign), raise(`${meaning.denominator}`, -sign)];
  return [...above, ...below].filter((term) => term.kind === "number" && term.value !== 1n).concat(terms);
}

function codeOfFactor({ unit, prefix }: UnitFactor): string | undefined {
  const lookUp = (own: string | undefined): string | undefined =>
    codesByKey().get(keyOf({ factors: [{ unit, prefix: own, power: 1 }], numerator: 1n, denominator: 1n }));
  const whole =
    lookUp(prefix) ?? (prefix === undefined ? (codesBySpelling().get(unit) ?? annotationOfName(unit)) : undefined);
  const [atom, known] = [lookUp(undefined), PREFIXES.find(([, name]) => name === prefix)];
  if (whole !== undefined || atom === undefined) return whole;
  // UCUM has no prefix beyond tebi, and none at all on a unit that is not metric.
  if (known === undefined)
    return prefix === "pebi" || prefix === "exbi" ? `${prefix === "pebi" ? 1024 : 1024 ** 2}.Ti${atom}` : undefined;
  const [code, , base, power] = known;
  if (Object.hasOwn(METRIC, atom)) return code + atom;
  return base === 10n ? `10*${power}.${atom}` : undefined;
}

function raise(code: string, power: number): Term[] {
  return parseCode(code).map((term) =>
    term.kind === "number"
      ? { kind: "number", value: term.value ** BigInt(Math.abs(power)), power: term.power * power > 0 ? 1 : -1 }
      : { ...term, power: term.power * power },
  );
}

function asDifference(term: Term): Term {
  if (term.kind !== "symbol" || (term.text !== "Cel" && term.text !== "[degF]")) return term;
  return { ...term, text: term.text === "Cel" ? "K" : "[degR]" };
}
