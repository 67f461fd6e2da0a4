import { superscript } from "@qty/core/grammar";
import { unitSymbol } from "@qty/units";
import type { LocaleData } from "../locale/data.js";
import { type Forms, type Inflection, listPatterns, type PluralCategory, selectForm } from "../locale/inflection.js";
import { formsOf, type UnitDisplay } from "../locale/locale.js";
import { BARE_NUMBER, fill, nest, nounOf, type Phrase, toPhrase, withNoun, withSecond } from "../locale/phrase.js";
import { unitOfSymbol } from "../locale/unit-symbols.js";
import type { Structure, Term } from "./structure.js";

/** A whole number in the locale's digits, and the plural that it takes. */
export type CountWriter = (count: bigint) => { text: string; plural: PluralCategory };

/** Some languages write a month or a year so. Beside other symbols that is the metre, the litre or the joule. */
const OTHER_SYMBOL = /^(?:[mMlJ]|m\.)$/;

function identifierOf({ unit, prefix, power }: Term): string {
  return (["", "square-", "cubic-"][power - 1] ?? `pow${power}-`) + (prefix ?? "") + unit;
}

/** Builds the name of any unit from a locale's patterns, after "Compound Units" in part 2 of UTS #35. */
export class Composer {
  readonly #tag: string;
  readonly #data: LocaleData;
  readonly #width: UnitDisplay;
  readonly #writeCount: CountWriter;

  constructor(tag: string, data: LocaleData, width: UnitDisplay, writeCount: CountWriter) {
    this.#tag = tag;
    this.#data = data;
    this.#width = width;
    this.#writeCount = writeCount;
  }

  /** The text around the number. Only a unit that is one word can do without the number, and only if `mayOmitNumber`. */
  phrase(unit: Structure, inflection: Inflection, mayOmitNumber: boolean): Phrase {
    const { numerator, denominator, perCount } = unit;
    const whole = this.wholeForms(unit);
    if (whole) return this.#inflect(whole, inflection, mayOmitNumber);
    const above = numerator.length > 0 ? this.#product(numerator, inflection) : BARE_NUMBER;
    if (denominator.length === 0 && perCount === 1n) return above;

    const perUnit = perCount === 1n ? this.#readyMade(denominator)?.per : undefined;
    return nest(perUnit ? toPhrase(perUnit) : withSecond(this.#affix("per"), this.#divisor(unit)), above);
  }

  /** The forms of a unit that needs no composing. */
  wholeForms({ id, numerator, denominator, perCount }: Structure): Forms | undefined {
    if (id !== undefined) return this.forms(id);
    const [only, second] = numerator;
    return only?.power === 1 && !second && denominator.length === 0 && perCount === 1n ? only.forms : undefined;
  }

  gender(unit: Structure): string | undefined {
    const terms = unit.numerator.length > 0 ? unit.numerator : unit.denominator;
    const head = terms.at(this.#data.derivations.firstGivesGender ? 0 : -1);
    return (
      this.wholeForms(unit)?.gender ??
      (this.#readyMade(terms) ?? this.#multiple(terms)?.[0])?.gender ??
      (head && this.#genderOf(head))
    );
  }

  /** CLDR's patterns for an identifier or affix, or clearer ones. */
  forms(id: string): Forms | undefined {
    const clearer = this.#data.clearer[`${this.#width} ${id}`];
    const forms = clearer?.other ? clearer : { ...formsOf(this.#data, id, this.#width), ...clearer };
    return forms.other ? forms : undefined;
  }

  #affix(id: string, inflection: Inflection = { plural: "other" }): string {
    return selectForm(this.forms(id) ?? {}, inflection) ?? "{0}";
  }

  #ownName(terms: readonly Term[]): Forms | undefined {
    return terms.some((term) => term.forms) ? undefined : this.forms(terms.map(identifierOf).join("-"));
  }

  /** The name of a product such as the watt-hour, in either order, and the prefix that goes on it. */
  #multiple(terms: readonly Term[]): [forms: Forms, prefix: string | undefined] | undefined {
    for (const [first, second] of terms.length === 2 ? [terms, [...terms].reverse()] : []) {
      const forms = first?.power === 1 && second && this.#ownName([{ ...first, prefix: undefined }, second]);
      if (forms) return [forms, first.prefix];
    }
    return undefined;
  }

  #readyMade(terms: readonly Term[]): Forms | undefined {
    const id = terms.map(identifierOf).join("-");
    const forms = this.#ownName(terms);
    const plain = id === "month" ? "mo" : id === "year" ? "yr" : undefined;
    if (!forms || !plain) return forms;
    const isMistaken = listPatterns(forms).some((pattern) => OTHER_SYMBOL.test(nounOf(toPhrase(pattern))));
    return isMistaken ? { other: `{0} ${plain}`, per: forms.per, gender: forms.gender } : forms;
  }

  #genderOf(term: Term): string | undefined {
    if (term.forms) return undefined;
    const ids = [identifierOf(term), identifierOf({ ...term, power: 1 }), term.unit];
    return ids.map((id) => formsOf(this.#data, id, "long")?.gender).find(Boolean);
  }

  #inflect(forms: Forms, inflection: Inflection, mayOmitNumber: boolean): Phrase {
    const phrase = toPhrase(selectForm(forms, inflection) as string);
    return phrase.hasNumber || mayOmitNumber
      ? phrase
      : toPhrase(selectForm(forms, { ...inflection, plural: "other" }) as string);
  }

  /** What follows "per": a singular noun, or a count and the noun that agrees with it. */
  #divisor({ denominator, perCount }: Structure): string {
    const { perCase } = this.#data.derivations;
    if (perCount === 1n) return nounOf(this.#product(denominator, { plural: "one", case: perCase }, true));
    const { text, plural } = this.#writeCount(perCount);
    return denominator.length === 0 ? text : fill(this.#product(denominator, { plural, case: perCase }), text);
  }

  #product(terms: readonly Term[], inflection: Inflection, asNoun: boolean = false): Phrase {
    const readyMade = this.#readyMade(terms);
    if (readyMade) return this.#inflect(readyMade, inflection, asNoun);
    const [stem, prefix] = this.#multiple(terms) ?? [];
    if (stem) {
      const base = this.#inflect(stem, inflection, asNoun);
      // A language that writes "kWh" writes "MWh", although it has prefixes of its own.
      const symbol = unitOfSymbol(nounOf(base)) && unitSymbol((prefix ?? "") + unitOfSymbol(nounOf(base)));
      return symbol && unitOfSymbol(symbol) ? withNoun(base, symbol) : this.#withPrefix(prefix, base);
    }
    const { timesPlural, timesCase } = this.#data.derivations;
    const leading: Inflection = {
      plural: timesPlural === "compound" ? inflection.plural : (timesPlural as PluralCategory),
      case: timesCase === "compound" ? inflection.case : timesCase,
    };
    const last = terms.length - 1;
    const phrases = terms.map((term, index) =>
      this.#term(term, index < last ? leading : inflection, asNoun || index < last),
    );
    if (last === 0) return phrases[0] as Phrase;
    const noun = phrases.map(nounOf).reduce((left, right) => fill(withSecond(this.#affix("times"), right), left));
    return withNoun(phrases.find((phrase) => phrase.hasNumber) ?? toPhrase("{0} x"), noun);
  }

  /** One factor: its prefix goes on first, and then its power. */
  #term(term: Term, inflection: Inflection, asNoun: boolean): Phrase {
    const readyMade = term.power === 1 ? (term.forms ?? this.#readyMade([term])) : this.#readyMade([term]);
    if (readyMade) return this.#inflect(readyMade, inflection, asNoun);
    if (term.power === 1) {
      // A prefix goes on CLDR's own name, as a clearer one may be no symbol.
      const base = this.#inflect(
        formsOf(this.#data, term.unit, this.#width) ?? { other: `{0} ${term.unit}` },
        inflection,
        asNoun,
      );
      const prefixed = this.#withPrefix(term.prefix, base);
      if (!term.prefix || this.#width === "long" || !this.isTaken(nounOf(prefixed))) return prefixed;
      return new Composer(this.#tag, this.#data, "long", this.#writeCount).#term(term, inflection, asNoun);
    }
    const nounCase = this.#data.language.caseOnPowerWord ? undefined : inflection.case;
    const base = this.#term({ ...term, power: 1 }, { plural: inflection.plural, case: nounCase }, asNoun);
    // CLDR has words for squares and cubes only.
    const pattern =
      term.power > 3
        ? `{0}${superscript(term.power)}`
        : this.#affix(`power${term.power}`, { ...inflection, gender: this.#genderOf(term) });
    return this.#attach(pattern, base, !term.forms);
  }

  #withPrefix(prefix: string | undefined, base: Phrase): Phrase {
    // A locale with no word for a unit has its symbol, and "kN" must not become "kn".
    return prefix ? this.#attach(this.#affix(prefix), base, /\p{Ll}{2}/u.test(nounOf(base))) : base;
  }

  /** Whether a symbol or a name that was put together is another unit's already: Finnish "Mt" is the megabyte, and no megatonne. */
  isTaken(noun: string): boolean {
    const isNoun = (pattern: string): boolean => nounOf(toPhrase(pattern)) === noun;
    return Object.values(this.#data.entries).some((widths) =>
      widths?.some((forms) => forms && listPatterns(forms).some(isNoun)),
    );
  }

  /** A long noun loses its capital when it becomes the end of another word, as in "Quadratsekunde". */
  #attach(pattern: string, base: Phrase, mayLowerCase: boolean): Phrase {
    const affix = toPhrase(pattern);
    const noun = nounOf(base);
    const joinsWord =
      mayLowerCase && this.#width === "long" && !/\s/.test(pattern) && /\p{L}/u.test(affix.before + affix.after);
    return withNoun(base, fill(affix, joinsWord ? noun.toLocaleLowerCase(this.#tag) : noun));
  }
}
