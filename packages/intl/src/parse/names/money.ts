import { memoize } from "@qty/core/toolkit";
import { currencyCodes } from "../currencies.js";
import { toFrame } from "../number/symbols.js";
import { NameIndex, RANK } from "./name-index.js";
import { keyOf, sidesOf } from "./text.js";

/** One number of each plural category in any language, without decimals and with. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 11, 100, 1_000_000, 1.5];

/** Every currency's code, symbols and names in a locale. It takes hundreds of `Intl` objects, so it is built on demand. */
export const moneyIndex: (tags: string) => NameIndex = /* @__PURE__ */ memoize((joinedTags) => {
  const tags = joinedTags.split(" ");
  const index = new NameIndex(tags[0] as string);
  for (const currency of currencyCodes()) {
    const add = (name: string, rank: number, otherCaseRank?: number): void => {
      index.add(keyOf(sidesOf({ before: name, after: "" })), currency, rank, otherCaseRank);
      index.add(keyOf(sidesOf({ before: "", after: name })), currency, rank, otherCaseRank);
    };
    const formatIn = (currencyDisplay: "symbol" | "narrowSymbol" | "name"): Intl.NumberFormat =>
      new Intl.NumberFormat(tags, {
        style: "currency",
        currency,
        currencyDisplay,
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
      });
    const symbolIn = (display: "symbol" | "narrowSymbol"): string => {
      const { prefix, suffix } = toFrame(formatIn(display).formatToParts(1));
      return prefix + suffix;
    };
    // In lower case a code is more likely a word, as in "5 cup" and "5 top".
    add(currency, RANK.exact, RANK.composed);
    add(symbolIn("symbol"), RANK.exact, RANK.composed);
    add(symbolIn("narrowSymbol"), RANK.narrow, RANK.composed);
    const byName = formatIn("name");
    for (const sample of PLURAL_SAMPLES) {
      const { prefix, suffix } = toFrame(byName.formatToParts(sample));
      index.add(
        keyOf(sidesOf({ before: prefix, after: suffix })),
        currency,
        RANK.exact,
        prefix + suffix === ` ${currency}` ? RANK.composed : undefined,
      );
    }
  }
  return index;
}, 16);
