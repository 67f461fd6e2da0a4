import { Quantity } from "@qty/core";
import { splitCount, splitFactors } from "@qty/core/grammar";
import { MAX_UNIT_LENGTH, memoize } from "@qty/core/toolkit";
import { isCurrency } from "../../locale/currencies.js";
import { withDoubt } from "../doubt.js";
import { readIdentifier } from "../names/catalogue.js";
import { isNeverCompounded, type NameLookup } from "../names/lookup.js";
import type { NumberReader } from "../number-reader.js";
import { hasExactNames, joinRanks, type Rank } from "../rank.js";
import { doubtCount, type Place } from "../rules/products.js";
import { keyOf, type Sides, sidesIn, splitsAt, strip } from "../text.js";
import { MAX_TYPED_FACTORS, ProductReader } from "./product-reader.js";
import type { Meaning, Term } from "./term.js";
import { bestTerms, haveSameSize, holdsRate, multiply, NO_UNIT, raise, spellTerm, termOf } from "./term.js";

/** Longer text is not searched for parts, which keeps the search short. */
export const MAX_COMPOUND_LENGTH = 120;

/** Reads the text around a number as a unit: a whole name, or else a product with any number of "per"s after it. */
export class UnitReader {
  readonly products: ProductReader;
  private readonly terms = memoize((key) => this.findTerms(sidesIn(key), "above"));
  private readonly meanings = memoize((key) => this.findMeanings(sidesIn(key)));

  constructor(
    private readonly names: NameLookup,
    private readonly numbers: NumberReader,
  ) {
    this.products = new ProductReader(names, (text, below) => {
      const divisors = below ? this.divisors(text) : [];
      return divisors.length > 0 ? divisors : this.terms(keyOf({ before: "", after: text }));
    });
  }

  /** Every unit that the text may mean. */
  read(sides: Sides): readonly Meaning[] {
    const key = keyOf(sides);
    return key.length > MAX_UNIT_LENGTH ? [] : this.meanings(key);
  }

  private findMeanings(sides: Sides): Meaning[] {
    const { vocabulary } = this.names;
    const meanings = this.findTerms(sides, "alone").flatMap((term) => spellTerm(term, vocabulary));
    if (sides.before || /^\p{N}/u.test(sides.after) || !vocabulary.isTaken(sides.after)) return meanings;
    // A compound of the app's own units stays as it was typed, as `defineUnits` reads it so.
    const { unit } = Quantity.of(1, sides.after);
    return meanings.map((one) => (haveSameSize(one.unit, unit, vocabulary.units) ? { ...one, unit } : one));
  }

  /** A compound is taken apart only when no name fits the whole exactly. */
  private findTerms(sides: Sides, place: Place): readonly Term[] {
    const { before, after } = sides;
    if (!before && !after) return [NO_UNIT];
    const whole = bestTerms(this.names.phrase(sides).map(termOf));
    const [best] = whole;
    if (keyOf(sides).length > MAX_COMPOUND_LENGTH || after.split("/").length > MAX_TYPED_FACTORS) return whole;
    if (best && hasExactNames(best)) return [...whole, ...this.ratesWrittenAlike(sides, best)];

    const products = before && after ? [] : this.products.read(before + after, place);
    let compounds = [...products, ...this.quotients(sides)];
    // "€/kg 5", as on a price list.
    if (compounds.length === 0 && !after) compounds = this.quotients({ before: "", after: before });
    // Exact parts are as good as a whole in another letter case, unless all is in capitals: "KM/H".
    const isAllCaps = /^\P{Ll}*\p{Lu}\P{Ll}*$/u.test(before + after);
    const rankOf = (term: Term): Rank =>
      best && !isAllCaps && hasExactNames(term) ? best.rank : joinRanks(term.rank, ["composed"]);
    const isSetPhrase = !best && !before && readIdentifier(after, false)?.isSetPhrase;
    const setPhrases = products.filter(({ rank }) => isSetPhrase && `${rank}` === "identifier");
    return bestTerms([...whole, ...setPhrases, ...compounds.map((term) => ({ ...term, rank: rankOf(term) }))]);
  }

  /** The rates that the formatter writes with the very text of a name. Lao has one text for m/h and mph. */
  private ratesWrittenAlike(sides: Sides, { parts: [name], rank }: Term): Term[] {
    const rates = (name?.isApps ? [] : this.byOwnPatterns(sides))
      .filter((rate) => !rate.doubt && rate.rank.every((source) => source === "name" || source === "composed"))
      .filter(({ parts }) => !parts.some(({ unit }) => isNeverCompounded(unit)));
    const units = rates.flatMap((rate) => spellTerm(rate, this.names.vocabulary));
    return units.some(({ unit }) => haveSameSize(unit, name?.unit ?? ""))
      ? []
      : rates.map((rate) => ({ ...rate, rank }));
  }

  /** Each way to take off the last divisor: after a slash, after the language's "per", or in a unit's own pattern. */
  private quotients(sides: Sides): Term[] {
    const divide = ([rest, divisor]: Split): Term[] =>
      multiply(this.dividends(rest), () => this.divisors(divisor).map((term) => raise(term, -1)));
    const last = splitFactors(sides.after, "/").slice(1).at(-1);
    const slashed = last ? divide([{ ...sides, after: sides.after.slice(0, last.start - 1).trim() }, last.text]) : [];
    const worded = this.names.lexicon.perPatterns.flatMap((pattern) => splitPer(sides, pattern)).flatMap(divide);
    return [...slashed.map((term) => withDoubt(term, doubtCount(term))), ...worded, ...this.byOwnPatterns(sides)];
  }

  private dividends(sides: Sides): readonly Term[] {
    const name = sides.before + sides.after;
    if (name === "1" && sides.after) return [NO_UNIT];
    const yields = ({ rank, parts }: Term): boolean =>
      `${rank}` === "name" && this.names.yieldsToSymbol(name, parts[0]?.unit ?? "", false);
    return this.terms(keyOf(sides)).map((term) => (yields(term) ? { ...term, rank: ["narrow"] } : term));
  }

  private byOwnPatterns(sides: Sides): Term[] {
    return this.names.lexicon.perUnits.flatMap((per) => {
      const rest = strip(sides, per);
      if (!rest) return [];
      const dividends = this.dividends(rest);
      // English has the narrow "/m" for "per month", and after money people do mean it so.
      const isPrice = per.id === "month" && dividends.some(({ parts }) => parts.some(({ unit }) => isCurrency(unit)));
      const name = per.after.replace(/^.*[/ ]/, "");
      const units = this.names.besideDefinitions(name, [{ unit: per.id, source: isPrice ? "name" : per.source, name }]);
      return multiply(dividends, () => units.map((unit) => raise(termOf(unit), -1)));
    });
  }

  /** A product, perhaps with a count. It holds no "per" of its own: a second one divides the whole again. */
  private divisors(text: string): readonly Term[] {
    const { perPatterns } = this.names.lexicon;
    const holdsPer = perPatterns.some((pattern) => splitPer({ before: text, after: text }, pattern).length > 0);
    const uncounted = this.products.read(text, "below").filter((term) => !holdsPer || !holdsRate(term));
    return uncounted.length > 0 ? uncounted : this.counted(text);
  }

  /** "100 km", or "km 100" in a language whose names lead. */
  private counted(text: string): Term[] {
    const [leading, rest] = splitCount(text);
    const [numeral] = leading ? [] : this.numbers.tokenize(text, 1);
    const count = this.numbers.readCount(leading || (numeral?.text ?? ""));
    if (count === undefined) return [];
    return multiply([{ parts: count === "1" ? [] : [{ unit: count, power: 1 }], rank: [] }], () => {
      if (!numeral) return this.products.read(rest, "below");
      const { namesLead, phrases } = this.names.lexicon;
      const [before, after] = [text.slice(0, numeral.start), text.slice(numeral.end).trim()];
      if (namesLead && !after && /(?:\s|\P{Script=Latin})$/u.test(before))
        return this.products.read(before.trim(), "below");
      return this.names
        .besideDefinitions(after, phrases.findExact(keyOf({ before: before.trim(), after })))
        .map(termOf);
    });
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
