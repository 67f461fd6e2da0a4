import { QuantityError } from "@qty/core";
import { type Numeral, splitCount, splitFactors, splitPower, ungroup } from "@qty/core/grammar";
import { jaro, quote } from "@qty/core/toolkit";
import { type AmountReader, MAX_NUMERALS } from "./amount-reader.js";
import { cutsIn, MAX_MIXED_LENGTH } from "./mixed.js";
import { isRange } from "./range-reader.js";
import type { Sides } from "./text.js";
import type { TextReader } from "./text-reader.js";
import { MAX_TYPED_FACTORS } from "./units/product-reader.js";
import { MAX_COMPOUND_LENGTH, splitPer } from "./units/unit-reader.js";

const SUGGESTION_THRESHOLD = 0.85;

/** Finds out why a text has no reading that is allowed. It only words the error, and never decides what is read. */
export function explain(text: string, reader: TextReader): QuantityError {
  const { amounts } = reader;
  const refuse = (cause: string): QuantityError => unknownUnit(text, cause);
  const numerals = amounts.numbers.tokenize(text, MAX_NUMERALS);
  const [first] = numerals;
  if (!first) return new QuantityError("INVALID_NUMBER", `${quote(text)} holds no number`);
  const { before, after } = amounts.signs(text, first)[0] as Sides;
  if (reader.meanings(text).length > 0) {
    return before + after === ""
      ? refuse("has no unit")
      : new QuantityError("UNKNOWN_UNIT", `The unit of ${quote(text)} is not one of those allowed here`);
  }
  if (/^(?:\P{Nd}|\d\/)*\p{L}-[1-4](?: ?\p{L}+-[1-4])*$/u.test(after))
    return refuse("may end in a negative power; write ⁻¹ or ^-1");
  if (/(?:^|[ /])[kM]?(?:[NS]m|NM)(?:³|\^?3)(?:$|[ /])/.test(after))
    return refuse("has a volume of gas, which has no fixed size; define the unit");
  if (isRange(text, reader))
    return refuse("has two amounts with a dash or a word between them; parseRange reads a range");
  if (hasMisplacedSeparator(numerals, { before, after }, amounts)) return amounts.numbers.misplaced(text);
  if (/^ \p{N}/u.test(after)) return new QuantityError("INVALID_NUMBER", `${quote(text)} has two numbers in a row`);
  if (/[-+−]/.test(before) && !/\p{L}-\p{L}/u.test(before)) return refuse("has more than one sign");
  if (/[-−]$/.test(after)) return refuse("has its minus sign after the number");
  if (text.split("(").length !== text.split(")").length) return refuse("has a parenthesis without its pair");

  if (/(?:\/| per ) ?\p{Nd}*[.,]\p{Nd}{1,2}(?!\p{Nd})/u.test(after))
    return refuse("has a count below the line that is no whole number");
  const hasUnit = (part: string): boolean => /[^\p{N}\s.,]/u.test(part) && reader.meanings(part).length > 0;
  if (
    text.length <= MAX_MIXED_LENGTH &&
    cutsIn(text, amounts.names.lexicon.listSeparators).some((parts) => parts.every(hasUnit))
  ) {
    return refuse("holds two quantities, which are not units of one kind from large to small");
  }
  if (before.length + after.length > MAX_COMPOUND_LENGTH || splitFactors(after).length > MAX_TYPED_FACTORS)
    return refuse("is too long to be a number and its unit");
  return explainUnit(text, { before, after }, reader);
}

function explainUnit(text: string, { before, after }: Sides, reader: TextReader): QuantityError {
  const { amounts } = reader;
  const refuse = (cause: string): QuantityError => unknownUnit(text, cause);
  const name = unknownName({ before: before.trim(), after: after.trim() }, amounts);
  if (name === undefined) {
    const isPrice = after.trim() !== "" && amounts.names.lexicon.money.find(before.trim()).length > 0;
    return refuse(
      isPrice
        ? `has a currency before its number and ${quote(after.trim())} after it`
        : "has names that make no unit together",
    );
  }
  if (name === "") return refuse("has an operator with no unit beside it");
  if (/(?:^|[^\p{L}^-]|[x×])-?[\p{Nd}¼-¾⅐-⅞]|\p{Nd}{2}$/u.test(name))
    return refuse("holds a second number, so it is not one quantity");
  const raised = splitPower(name);
  if (raised && amounts.units.products.read(raised.base, "alone").length > 0) {
    if (raised.form === "digit" && raised.power > 3) return refuse("holds a second number, so it is not one quantity");
    return refuse(`has a power that may be on all of ${quote(raised.base)} or on its end; use · or parentheses`);
  }
  if (Object.hasOwn(amounts.names.lexicon.language.multipliers ?? {}, name.toLowerCase().replace(/ .*/, "")))
    return refuse("has a multiplier that no known unit follows; write the number in full");
  // A name of a few letters is like too many others.
  const guesses = name.length > 3 ? suggest(name, reader) : [];
  const hint = guesses.length > 0 ? ` Did you mean ${guesses.join(" or ")}?` : "";
  return new QuantityError("UNKNOWN_UNIT", `${quote(name)} is not a known unit.${hint}`, guesses);
}

function unknownUnit(text: string, cause: string): QuantityError {
  return new QuantityError("UNKNOWN_UNIT", `${quote(text)} ${cause}`);
}

/** Three digits after a space are a group, in a locale that does not group so. */
function hasMisplacedSeparator(numerals: readonly Numeral[], sides: Sides, { numbers, units }: AmountReader): boolean {
  const isStray = /^(?:[ ']\p{Nd}{3}(?![\p{Nd}/])|[.,])/u.test(sides.after) || /^[.,]$/.test(sides.before);
  // Money may have separators of its own, and a name that is not known may be meant as money.
  const isKnown = units.read({ before: sides.before.trim(), after: sides.after.trim() }).length > 0;
  return isStray || numerals.some((numeral) => numbers.read(numeral, isKnown ? undefined : "XXX").length === 0);
}

/** The first part of a unit that is no name. */
function unknownName(sides: Sides, amounts: AmountReader): string | undefined {
  const { units, names } = amounts;
  const [split] = names.lexicon.perPatterns
    .flatMap((pattern) => splitPer(sides, pattern))
    .filter(([, divisor]) => divisor);
  if (split) return unknownName(split[0], amounts) ?? unknownName({ before: "", after: `/${split[1]}` }, amounts);
  const factors = [sides.before, sides.after].flatMap((side) => splitFactors(side));
  for (const { text, start, divides } of factors) {
    const name = divides ? splitCount(text)[1] || text : text;
    const inside = ungroup(splitPower(name)?.base ?? name);
    if (name === "" ? start === 0 : units.products.read(name, divides ? "below" : "above").length > 0) continue;
    return inside && !/\p{N}/u.test(inside) ? unknownName({ before: "", after: inside }, amounts) : name;
  }
  return undefined;
}

function suggest(name: string, { amounts, selection: { allows } }: TextReader): string[] {
  const { nouns } = amounts.names.lexicon;
  const spelling = name.slice(0, 60).toLowerCase();
  return nouns
    .names()
    .map((noun) => ({ noun, score: jaro(spelling, noun.toLowerCase()) }))
    .filter(
      ({ noun, score }) => score >= SUGGESTION_THRESHOLD && nouns.findExact(noun).some(({ unit }) => allows(unit)),
    )
    .sort((a, b) => b.score - a.score)
    .slice(0, 3)
    .map(({ noun }) => noun);
}
