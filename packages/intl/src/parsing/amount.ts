import { Quantity } from "@qty/core";
import { type Numeral, readSign, type Signed } from "@qty/core/grammar";
import { currencyIn } from "../locale/currencies.js";
import type { UnitFilter } from "./filter.js";
import { doubtLookalike } from "./lookalikes.js";
import { doubted, type Match, RANK } from "./match.js";
import { withTableUnits } from "./names/regional.js";
import type { NumberReader } from "./numbers.js";
import type { Reading } from "./reading.js";
import type { UnitReader } from "./units/unit-reader.js";

/** A unit may hold numbers too, as "per 100 m2" does, but not more than this. */
export const MAX_NUMERALS = 6;

/** Reads a text as one number with its unit. */
export class AmountReader {
  constructor(
    readonly numbers: NumberReader,
    readonly units: UnitReader,
  ) {}

  /** Tries each number in the text as the amount, with the rest as its sign and unit. */
  read(text: string, allows: UnitFilter): Reading[] {
    const numerals = this.numbers.tokenize(text, MAX_NUMERALS + 1);
    const readings =
      numerals.length > MAX_NUMERALS ? [] : numerals.flatMap((numeral) => this.around(text, numeral, allows));
    for (const [value, words] of this.units.names.lexicon.numberWords) {
      for (const match of withTableUnits(text, words.find(text)))
        if (allows(match.unit)) readings.push(toReading(Quantity.of(value), false, match));
    }
    return readings;
  }

  /** The ways to read the text around a number: with what looks like a sign as one, and as part of a name. */
  signs(text: string, numeral: Numeral): Signed[] {
    const [before, after] = [text.slice(0, numeral.start), text.slice(numeral.end)];
    const unsigned = { before, after, negative: false };
    if (before === "") return [unsigned];
    const isMoney = (name: string): boolean => this.units.names.money.find(name).length > 0;
    // With no decimals a dash after a price more likely stands for no cents.
    const mayTrail = this.numbers.hasTrailingMinus || (after[0] === "-" && /\D\d\d$/.test(numeral.digits));
    const signed =
      readSign(before, after, isMoney) ??
      (mayTrail && /^[-+](?:$|[ /])/.test(after) && isMoney(before.trim())
        ? { before, after: after.slice(1), negative: after[0] === "-" }
        : undefined);
    return signed ? [signed, unsigned] : [unsigned];
  }

  private around(text: string, numeral: Numeral, allows: UnitFilter): Reading[] {
    // After a currency a slash starts a rate: "$2/100 g" holds no fraction.
    const { beforeSlash } = numeral;
    const rates = beforeSlash && numeral.start > 0 ? this.readings(text, beforeSlash, allows) : [];
    const plain = this.readings(text, numeral, allows);
    if (!beforeSlash || numeral.start === 0) return plain;
    const isPrice = ({ quantity }: Reading): boolean => currencyIn(quantity.unit) !== undefined;
    const hasCurrencyBefore = /[\p{L}\p{Sc}]/u.test(text.slice(0, numeral.start));
    return [
      ...rates.filter((reading) => isPrice(reading) || reading.rank < RANK.composed),
      ...plain.filter((reading) => !(hasCurrencyBefore && isPrice(reading))),
    ];
  }

  private readings(text: string, numeral: Numeral, allows: UnitFilter): Reading[] {
    // A number just before the amount starts a range, as in "km/h 5-7", unless it is a round count.
    const signs = this.signs(text, numeral).filter(
      ({ before }) => !/\p{Nd}\s*$/u.test(before) || /100+ $|\p{L}[23] $/u.test(before),
    );
    return signs.flatMap(({ before, after, negative }) =>
      this.units
        .read({ before: before.trim(), after: after.trim() })
        .filter(({ unit }) => allows(unit))
        .flatMap((match) => {
          const { unit, rank } = match;
          const weighed = doubted(match, doubtLookalike({ unit, rank, numeral, before, after, negative }));
          return this.numbers.read(numeral, currencyIn(unit)).map((value) => toReading(value, negative, weighed));
        }),
    );
  }
}

function toReading(value: Quantity, negative: boolean, { unit, rank, doubt }: Match): Reading {
  const quantity = Quantity.of(negative ? value.neg() : value, unit);
  return { quantity, negative, rank, doubt, label: quantity.unit };
}
