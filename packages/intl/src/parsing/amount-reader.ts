import { Quantity } from "@qty/core";
import { type Numeral, readSign, type Signed } from "@qty/core/grammar";
import { writeOutExponent } from "@qty/internal/positive-exponent";
import { currencyIn } from "../locale/currencies.js";
import type { Reading } from "./choose.js";
import { withDoubt, worseDoubt } from "./doubt.js";
import type { NameLookup } from "./names/lookup.js";
import { withTableUnits } from "./names/regional.js";
import { NumberReader } from "./number-reader.js";
import { doubtFraction } from "./rules/fractions.js";
import { doubtLayout } from "./rules/layout.js";
import { mayBeThousands, THOUSANDS } from "./rules/prices.js";
import type { Meaning } from "./units/term.js";
import { UnitReader } from "./units/unit-reader.js";

/** A unit may hold numbers too, as "per 100 m2" does, but not more than this. */
export const MAX_NUMERALS = 6;

/** Reads a text as one number with its unit, in every way that fits. */
export class AmountReader {
  readonly numbers: NumberReader;
  readonly units: UnitReader;

  constructor(readonly names: NameLookup) {
    this.numbers = new NumberReader(names.lexicon.locale);
    this.units = new UnitReader(names, this.numbers);
  }

  /** Tries each number in the text as the amount, with the rest as its sign and unit. */
  read(text: string, bareUnit: string = "1"): Reading[] {
    const numerals = this.numbers.tokenize(text, MAX_NUMERALS + 1);
    const readings = numerals.length > MAX_NUMERALS ? [] : numerals.flatMap((at) => this.around(text, at, bareUnit));
    for (const [value, words] of this.names.lexicon.numberWords) {
      for (const { unit, source, doubt } of this.names.besideDefinitions(text, withTableUnits(text, words.find(text))))
        readings.push(toReading(Quantity.of(value), false, { unit, rank: [source], doubt }));
    }
    return readings;
  }

  /** The ways to read the text around a number: with what looks like a sign as one, and as part of a name. */
  signs(text: string, numeral: Numeral): Signed[] {
    const [before, after] = [text.slice(0, numeral.start), text.slice(numeral.end)];
    const unsigned = { before, after, negative: false };
    if (before === "") return [unsigned];
    const isMoney = (name: string): boolean => this.names.lexicon.money.find(name).length > 0;
    // With no decimals a dash after a price more likely stands for no cents.
    const mayTrail = this.numbers.hasTrailingMinus || (after[0] === "-" && /\D\d\d$/.test(numeral.digits));
    const isTrailing = mayTrail && /^[-+](?:$|[ /])/.test(after) && isMoney(before.trim());
    const trailing = isTrailing ? { before, after: after.slice(1), negative: after[0] === "-" } : undefined;
    const signed = readSign(before, after, isMoney) ?? trailing;
    return signed ? [signed, unsigned] : [unsigned];
  }

  private around(text: string, numeral: Numeral, bareUnit: string): Reading[] {
    const plain = this.readings(text, numeral, bareUnit);
    if (!numeral.beforeSlash || numeral.start === 0) return plain;
    // After a currency a slash starts a rate: "$2/100 g" holds no fraction.
    const rates = this.readings(text, numeral.beforeSlash, bareUnit);
    const isPrice = ({ quantity }: Reading): boolean => currencyIn(quantity.unit) !== undefined;
    const hasCurrencyBefore = /[\p{L}\p{Sc}]/u.test(text.slice(0, numeral.start));
    return [
      ...rates.filter((reading) => isPrice(reading) || !reading.rank.includes("composed")),
      ...plain.filter((reading) => !(hasCurrencyBefore && isPrice(reading))),
    ];
  }

  private readings(text: string, numeral: Numeral, bareUnit: string): Reading[] {
    const { lexicon } = this.names;
    return this.signs(text, numeral).flatMap((sides) => {
      const before = sides.before.trim();
      // A number just before the amount starts a range, as in "km/h 5-7", unless it is a round count or a power.
      if (/\p{Nd}$/u.test(before) && !/100+ $|\p{L}[23] $/u.test(sides.before)) return [];
      // The "million" of "5 million tons" is part of the number.
      const [, word = "", rest = ""] = (!before && /^ (\p{L}+) (?=\p{L})(.+)/u.exec(sides.after)) || [];
      const { multipliers = {} } = lexicon.language;
      const power = Object.hasOwn(multipliers, word.toLowerCase()) && multipliers[word.toLowerCase()];

      return this.units.read({ before, after: power ? rest : sides.after.trim() }).flatMap((meaning) => {
        // `5 box/box` cancels to no unit, but is no bare number.
        if (meaning.unit === "1" && bareUnit !== "1" && before + sides.after !== "") return [];
        const typed = { ...sides, numeral, unit: meaning.unit === "1" ? bareUnit : meaning.unit };
        const checked = withDoubt(meaning, worseDoubt(doubtLayout(typed, meaning.rank), doubtFraction(typed, lexicon)));
        return this.numbers.read(numeral, currencyIn(meaning.unit)).flatMap((value) => {
          const read = (number: Quantity): Reading => toReading(number, sides.negative, checked);
          if (power) return read(timesTenTo(value, power));
          if (!mayBeThousands(typed, value, lexicon.region)) return read(value);
          return [value, timesTenTo(value, 3)].map((number) => withDoubt(read(number), THOUSANDS));
        });
      });
    });
  }
}

function timesTenTo(value: Quantity, power: number): Quantity {
  return writeOutExponent(value.convertUnit("1", -power));
}

function toReading(value: Quantity, negative: boolean, { unit, rank, doubt }: Meaning): Reading {
  const quantity = Quantity.of(negative ? value.neg() : value, unit);
  return { quantity, negative, rank, doubt, units: [quantity.unit] };
}
