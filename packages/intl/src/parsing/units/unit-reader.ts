import { Quantity } from "@qty/core";
import { splitCount, splitFactors } from "@qty/core/grammar";
import { MAX_UNIT_LENGTH, memoize } from "@qty/core/toolkit";
import { isCurrency } from "../../locale/currencies.js";
import { isExact, type Match, RANK } from "../match.js";
import { readIdentifier } from "../names/identifier.js";
import { isNeverCompounded, type NameLookup } from "../names/lookup.js";
import type { NumberReader } from "../numbers.js";
import { keyOf, type Sides, sidesIn, splitsAt, strip } from "../text.js";
import { MAX_TYPED_FACTORS, ProductReader } from "./products.js";
import { areAlike, best, holdsRate, multiply, NO_UNIT, raise, type Term, termOf, toMatches } from "./term.js";

/** Longer text is not searched for parts, which keeps the search short. */
export const MAX_COMPOUND_LENGTH = 120;

/** Reads the text around a number as a unit: a whole name, or else a product with any number of "per"s after it. */
export class UnitReader {
  readonly products: ProductReader;
  private readonly terms: (key: string) => readonly Term[];
  private readonly matches: (key: string) => readonly Match[];

  constructor(
    readonly names: NameLookup,
    private readonly numbers: NumberReader,
  ) {
    this.products = new ProductReader(names, (text, below) => this.group(text, below));
    this.terms = memoize((key) => this.findTerms(sidesIn(key)));
    this.matches = memoize((key) => this.findMatches(sidesIn(key)));
  }

  /** Every unit that the text may mean. */
  read(sides: Sides): readonly Match[] {
    const key = keyOf(sides);
    return key.length > MAX_UNIT_LENGTH ? [] : this.matches(key);
  }

  private findMatches(sides: Sides): Match[] {
    const { vocabulary } = this.names;
    const matches = this.termsOf(sides).flatMap((term) => toMatches(term, vocabulary));
    // A compound of the app's own units stays as it was typed, as `defineUnits` reads it so.
    const typed =
      sides.before || /^\p{N}/u.test(sides.after) ? undefined : vocabulary.units?.tryDescribeUnit(sides.after);
    if (!typed?.ok || !typed.value.custom) return matches;
    const { unit } = Quantity.of(1, sides.after);
    return matches.map((match) => (areAlike(match.unit, unit, vocabulary.units?.compare) ? { ...match, unit } : match));
  }

  private termsOf(sides: Sides): readonly Term[] {
    return sides.before || sides.after ? this.terms(keyOf(sides)) : [NO_UNIT];
  }

  /** A compound is taken apart only when no name fits the whole exactly. */
  private findTerms(sides: Sides): readonly Term[] {
    const { before, after } = sides;
    const whole = this.names.phrase(sides).map(termOf);
    if (keyOf(sides).length > MAX_COMPOUND_LENGTH || after.split("/").length > MAX_TYPED_FACTORS) return whole;
    if (whole.some(isExact)) return [...whole, ...this.namesakes(sides, whole)];

    const products = before && after ? [] : this.products.read(before + after, false);
    let compounds = [...products, ...this.quotients(sides)];
    // "€/kg 5", as on a price list.
    if (compounds.length === 0 && !after) compounds = this.quotients({ before: "", after: before });
    // Exact parts are as good as a whole in another letter case, unless all is in capitals: "KM/H".
    const isShouted = /^\P{Ll}*\p{Lu}\P{Ll}*$/u.test(before + after);
    const rivalRank = isShouted ? Infinity : Math.min(...whole.map(({ rank }) => rank));
    const setPhrase = before ? undefined : readIdentifier(after);
    return best([
      ...whole,
      ...(setPhrase?.isSetPhrase && whole.length === 0 ? products.filter(({ rank }) => rank === RANK.identifier) : []),
      ...compounds.map((term) => ({
        ...term,
        rank: Math.min(term.rank + RANK.composed, isExact(term) ? rivalRank : Infinity),
      })),
    ]);
  }

  /** The rates that the formatter writes with the very text of a name. Lao has one text for m/h and mph. */
  private namesakes(sides: Sides, whole: readonly Term[]): Term[] {
    const [first] = best(whole) as [Term];
    const [unit = ""] = first.parts[0] ?? [];
    const others = this.byOwnPatterns(sides).filter(
      ({ rank, doubt, parts }) =>
        rank % RANK.composed < RANK.symbol && !doubt && !parts.some(([name]) => isNeverCompounded(name)),
    );
    const agrees = (term: Term): boolean =>
      toMatches(term, this.names.vocabulary).some((match) => areAlike(match.unit, unit));
    return first.rank === RANK.own || others.some(agrees) ? [] : others.map((term) => ({ ...term, rank: first.rank }));
  }

  /** Each way to take off the last divisor: after a slash, after the language's "per", or in a unit's own pattern. */
  private quotients(sides: Sides): Term[] {
    const { perPatterns } = this.names.lexicon;
    const slashed = splitFactors(sides.after, "/").slice(1).slice(-1);
    const splits = [
      ...slashed.map(({ text, start }): Split => [{ ...sides, after: sides.after.slice(0, start - 1).trim() }, text]),
      ...perPatterns.flatMap((pattern) => splitPer(sides, pattern)),
    ];
    return [
      ...splits.flatMap(([rest, divisor]) =>
        multiply(this.dividends(rest), () => this.divisors(divisor).map((term) => raise(term, -1))),
      ),
      ...this.byOwnPatterns(sides),
    ];
  }

  private dividends(sides: Sides): Term[] {
    const name = sides.before + sides.after;
    if (name === "1" && sides.after) return [NO_UNIT];
    return this.termsOf(sides).map((term) => this.names.inCompound(name, term.parts[0]?.[0] ?? "", term, false));
  }

  private byOwnPatterns(sides: Sides): Term[] {
    return this.names.lexicon.perUnits.flatMap((per) => {
      const rest = strip(sides, per);
      const dividends = rest ? this.dividends(rest) : [];
      // English has the narrow "/m" for "per month", and after money people do mean it so.
      const isPrice = per.id === "month" && dividends.some(({ parts }) => parts.some(([name]) => isCurrency(name)));
      return multiply(dividends, () => [{ parts: [[per.id, -1]], rank: isPrice ? RANK.exact : per.rank }]);
    });
  }

  /** A product, perhaps with a count. It holds no "per" of its own: a second one divides the whole again. */
  private divisors(text: string): readonly Term[] {
    const holdsPer = this.names.lexicon.perPatterns.some(
      (pattern) => splitPer({ before: text, after: text }, pattern).length > 0,
    );
    const uncounted = this.products.read(text, true).filter((term) => !holdsPer || !holdsRate(term));
    return uncounted.length > 0 ? uncounted : this.counted(text);
  }

  /** "100 km", or "km 100" in a language whose names lead. */
  private counted(text: string): Term[] {
    const [leading, rest] = splitCount(text);
    const [numeral] = leading ? [] : this.numbers.tokenize(text, 1);
    const count = this.numbers.readCount(leading || (numeral?.text ?? ""));
    if (count === undefined) return [];
    const around = numeral && { before: text.slice(0, numeral.start).trim(), after: text.slice(numeral.end).trim() };
    const named = !around
      ? this.products.read(rest, true)
      : this.names.lexicon.namesLead && !around.after && /(?:\s|\P{Script=Latin})$/u.test(text.slice(0, numeral.start))
        ? this.products.read(around.before, true)
        : this.names.lexicon.phrases.findExact(keyOf(around)).map(termOf);
    return multiply([{ parts: count === "1" ? [] : [[count, 1]], rank: 0 }], () => named);
  }

  private group(text: string, below: boolean): readonly Term[] {
    const divisors = below ? this.divisors(text) : [];
    return divisors.length > 0 ? divisors : this.termsOf({ before: "", after: text });
  }
}

/** What is left around the number, and the divisor. */
type Split = [rest: Sides, divisor: string];

/** Each way to read `sides` as a general per pattern. */
export function splitPer(sides: Sides, pattern: string): Split[] {
  const [lead = "", middle = "", tail = ""] = pattern.split(/\{[01]\}/);
  const inner = strip(sides, { before: lead.trim(), after: tail.trim() });
  if (!inner) return [];
  // Padding finds a "per" that directly follows the number.
  return pattern.indexOf("{0}") < pattern.indexOf("{1}")
    ? splitsAt(` ${inner.after}`, middle).map(([after, divisor]) => [{ before: inner.before, after }, divisor])
    : splitsAt(`${inner.before} `, middle).map(([divisor, before]) => [{ before, after: inner.after }, divisor]);
}
