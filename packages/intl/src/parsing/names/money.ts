import { REGION_CURRENCIES, REGIONS } from "../../generated/records.js";
import { currencyCodes } from "../../locale/currencies.js";
import { type QuantityLocale, regionOf } from "../../locale/locale.js";
import { currencyNames, currencySigns } from "../../numbers/currency-signs.js";
import { usualMoneyPattern } from "../../numbers/money-layout.js";
import { type Doubt, withDoubt } from "../doubt.js";
import { compareSources, type Source } from "../rank.js";
import { normalize } from "../text.js";
import { type Match, NameIndex } from "./name-index.js";

const FOREIGN_LETTERS: Doubt = { cause: "has the sign of another country's money; write its code", settledBy: "kind" };

/** Every currency's code, signs and names in a locale. */
export class Money {
  /** The currency of the locale's region. */
  readonly home: string | undefined;
  private index: NameIndex | undefined;

  constructor(private readonly locale: QuantityLocale) {
    // Each entry starts with a region and ends with its currency: `CHF`, `DEEUR`.
    this.home = new RegExp(`\\b${regionOf(locale)}\\w+`).exec(REGION_CURRENCIES)?.[0].slice(-3);
  }

  /** The signs that people write after a number for their own currency. Unlike `find`, this is always cheap. */
  homeSuffixes(): string[] {
    const { home, locale } = this;
    const isAfterNumber = home && /^[^¤]*#/.test(usualMoneyPattern(locale, home));
    const usual = isAfterNumber ? [currencySigns(locale, home)[0]] : [];
    return [...usual, ...(REGIONS.homeSigns[home ?? ""] ?? [])].flatMap(withAndWithoutDot);
  }

  /** The currencies that a text may mean. Two names must agree, as in "$10 USD". */
  find(text: string, other: string = ""): Match[] {
    const found = other === "" ? this.findOne(text) : this.agreed(text, other);
    if (found.length > 0 || other !== "") return found;
    const [, first, second] = /^(\p{Sc}|\S+(?= )) ?(.+)$/u.exec(text) ?? /^(.+)(\p{Sc})$/u.exec(text) ?? [];
    return first && second ? this.agreed(first, second) : [];
  }

  private agreed(a: string, b: string): Match[] {
    return this.findOne(a).flatMap(({ unit, source }) =>
      this.findOne(b)
        .filter((other) => other.unit === unit)
        .map((other) => ({ unit, source: compareSources(source, other.source) < 0 ? source : other.source })),
    );
  }

  private findOne(text: string): Match[] {
    // The names take hundreds of `Intl` objects, so the index is built on demand.
    this.index ??= this.buildIndex();
    const doubt = /^(?:[A-Za-z.]+|\p{L}\.?)$/u.test(text) ? FOREIGN_LETTERS : undefined;
    return this.index.find(text).map((match) => withDoubt(match, match.source === "narrow" ? doubt : undefined));
  }

  private buildIndex(): NameIndex {
    const { home, locale } = this;
    const [index, inUse] = [new NameIndex(locale.tag), new Set(REGION_CURRENCIES.match(/\w{3}\b/g))];
    for (const code of currencyCodes()) {
      // Letter case is all that tells a sign from a unit: "Db" and "dB", "Ft" and "ft".
      const addSigns = (signs: readonly string[], source: Source): void => {
        for (const sign of signs) index.addExact(sign, code, source);
      };
      const [usual, narrow] = currencySigns(locale, code).map(normalize) as [string, string];
      const country = code.slice(0, 2);
      addSigns([code, usual], "name");
      addSigns([narrow, REGIONS.signsAbroad[code] ?? narrow], "narrow");
      if (code === home) addSigns(withAndWithoutDot(narrow), "symbol");
      if (code === home) addSigns((REGIONS.homeSigns[code] ?? []).flatMap(withAndWithoutDot), "name");
      if (inUse.has(code) && /^[$£¥]$/.test(narrow))
        addSigns([country + narrow, narrow + country, `${narrow} ${country}`], "symbol");

      // `usd` is money, and `top` is a word. Even in Cuba, `cup` is the measure.
      const isNoWord = code === home ? code !== "CUP" : inUse.has(code) && !REGIONS.codesThatAreWords.includes(code);
      if (isNoWord) index.add(code, code, "name", "narrowInOtherCase");
      for (const name of currencyNames(locale.tag, code))
        if (name.trim() !== code) index.add(normalize(name), code, "name");
    }
    return index;
  }
}

function withAndWithoutDot(sign: string): string[] {
  const stem = normalize(sign).replace(/\.$/, "");
  return [stem, `${stem}.`];
}
