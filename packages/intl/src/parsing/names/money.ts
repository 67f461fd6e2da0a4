import { REGION_CURRENCIES } from "../../generated/currencies.js";
import { currencyCodes } from "../../locale/currencies.js";
import { type QuantityLocale, regionOf } from "../../locale/locale.js";
import { currencyNames, currencySigns } from "../../numbers/currency-signs.js";
import { doubted, type Match, RANK } from "../match.js";
import { normalize } from "../text.js";
import { NameIndex } from "./name-index.js";

/** What people write for their own currency, beside the signs that CLDR has. A dot may follow each. */
const HOME_SIGNS: Readonly<Record<string, string>> = {
  CHF: "Fr fr SFr sFr",
  CNY: "元 RMB",
  INR: "Rs Re",
  JPY: "円",
  KRW: "원",
  RUB: "руб р",
  TRY: "TL",
  UAH: "грн",
  VND: "đ",
};

/** Signs that are understood abroad, beside a country's two letters with its sign, as in `US$`. */
const FOREIGN_SIGNS: Readonly<Record<string, string>> = { AUD: "A$", CAD: "C$", SGD: "S$" };

/** Codes that are words or names when they are not in capitals. */
const WORDS = /^(?:ALL|AMD|BAM|BOB|COP|CUP|DOP|GEL|MAD|MOP|PEN|RON|RUB|SOS|TOP|TRY)$/;

const FOREIGN_LETTERS = { cause: "has the sign of another country's money; write its code", settles: true };

function homeSigns(currency: string): string[] {
  return HOME_SIGNS[currency]?.split(" ") ?? [];
}

/** Every currency's code, signs and names in a locale. */
export class Money {
  /** The currency of the locale's region. */
  private readonly home: string | undefined;
  private readonly homeSuffixes: readonly string[];
  private index: NameIndex | undefined;

  constructor(private readonly locale: QuantityLocale) {
    this.home = REGION_CURRENCIES[regionOf(locale) ?? ""];
    this.homeSuffixes = this.home ? [normalize(currencySigns(locale, this.home)[0]), ...homeSigns(this.home)] : [];
  }

  /** Whether `text` is the home currency as people write it after a number. Unlike `find`, it is always cheap. */
  isHomeSuffix(text: string): boolean {
    return this.homeSuffixes.includes(text);
  }

  /** The currencies that a name may mean. Two names must agree, as in "$10 USD". */
  find(text: string, other: string = ""): Match[] {
    if (other !== "") return this.agreed(text, other);
    const found = this.findOne(text);
    if (found.length > 0) return found;
    const [, first, second] = /^(\p{Sc}|\S+(?= )) ?(.+)$/u.exec(text) ?? /^(.+)(\p{Sc})$/u.exec(text) ?? [];
    return first && second ? this.agreed(first, second) : [];
  }

  private agreed(a: string, b: string): Match[] {
    const [first, second] = [this.findOne(a), this.findOne(b)];
    return first.flatMap(({ unit, rank }) =>
      second.filter((match) => match.unit === unit).map((match) => ({ unit, rank: Math.min(rank, match.rank) })),
    );
  }

  private findOne(text: string): Match[] {
    // It takes hundreds of `Intl` objects, so it is built on demand.
    this.index ??= this.buildIndex();
    const isLetters = /^(?:[A-Za-z.]+|\p{L}\.?)$/u.test(text);
    return this.index
      .find(text)
      .map((match) => doubted(match, isLetters && match.rank === RANK.narrow ? FOREIGN_LETTERS : undefined));
  }

  private buildIndex(): NameIndex {
    const index = new NameIndex(this.locale.tag);
    const inUse = new Set(Object.values(REGION_CURRENCIES));
    for (const currency of currencyCodes()) {
      const isHome = currency === this.home;
      const takesAnyCase = isHome ? currency !== "CUP" : inUse.has(currency) && !WORDS.test(currency);
      if (takesAnyCase) index.add(currency, currency, RANK.exact, RANK.narrowOtherCase);
      else index.addExact(currency, currency, RANK.exact);

      // Letter case is all that tells a sign from a unit: "Db" and "dB", "Ft" and "ft".
      const [usual, narrow] = currencySigns(this.locale, currency).map(normalize) as [string, string];
      index.addExact(usual, currency, RANK.exact);
      index.addExact(narrow, currency, RANK.narrow);
      for (const sign of isHome ? [narrow, ...homeSigns(currency)] : []) {
        const stem = sign.replace(/\.$/, "");
        const rank = sign === narrow ? RANK.symbol : RANK.exact;
        for (const spelling of [stem, `${stem}.`]) index.addExact(spelling, currency, rank);
      }
      const country = inUse.has(currency) && /^[$£¥]$/.test(narrow) ? currency.slice(0, 2) : undefined;
      for (const sign of country ? [country + narrow, narrow + country, `${narrow} ${country}`] : [])
        index.addExact(sign, currency, RANK.symbol);
      const abroad = FOREIGN_SIGNS[currency];
      if (abroad) index.addExact(abroad, currency, RANK.narrow);

      const names = currencyNames(this.locale.tag, currency).map(normalize);
      for (const name of new Set(names)) if (name !== currency) index.add(name, currency, RANK.exact);
    }
    return index;
  }
}
