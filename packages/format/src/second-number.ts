// Any text is a unit's name to core, so "5 ft 3 in" would be 5 of something. These are the places where a numeral is
// part of a unit. One that stands anywhere else is a second number.
//
// Each pattern matches the numeral, in the text that follows the amount. That text starts with a space unless the unit
// touches the amount, and less is allowed there: `1 H30` may be a model, but `1H30` is a time.
import { splitFactors, splitPower, ungroup } from "@qty/core/grammar";

/** The `1` of `10 1/s`. */
const EMPTY_NUMERATOR = /^ ?1(?= *\/ *[^ \d])/u;
/** A count that leads a name after an operator: `L/100 km`, `USD/1e6 tokens`, `g/½ cup`. */
const COUNT =
  /(?<=[^ ] *\/ *|\/ *\(|[^ ][*·⋅]\(?)(?:\p{Nd}+(?:[.,'٫٬ ]\p{Nd}+)*(?:e\d+)?|[¼-¾⅐-⅞])(?= ?[^ \p{Nd}.,*/)])/u;
/** A count in one of CLDR's identifiers: `liter-per-100-kilometer`. */
const IDENTIFIER_COUNT = /(?<=per)[-_]\d+(?:e\d+)?/u;
/** `m^2` and `s⁻¹`. Two raised digits need a letter and a space, as `5€⁵⁰` is a price. */
const MARKED_POWER =
  /(?<=[\p{L}\p{M}\p{N}\p{Sc}\p{So}%‰‱.')][ ⁻⁺]?)(?:\^[-+]?\d+(?:\.\d+)?|[⁰¹²³⁴-⁹](?![⁰¹²³⁴-⁹])|(?<=^ .*[\p{L})⁻])[⁰¹²³⁴-⁹]+)/u;
/** `m3`, `м2`, `cm4` and `s-1`, but not the `x3` of a product or the `e3` of an exponent. */
const BARE_POWER = /(?<=[\p{LC}\p{sc=Arab}]\.?)(?<!(?<!\p{L})[eExXхХ]\.?)(?:[23٢٣]|(?<=[cm]m|in)[46]|-[1-4])/u;
/** A bare power must be followed by one of these, or it starts a second amount, as in `5ft3in`. */
const AFTER_POWER: readonly RegExp[] = [
  // The end of its name, or another power: `m3/h`, `kg m-2 s-1`.
  /(?= *(?:$|[*/·⋅)^²³])|[ .]\p{L}+-?\d(?!\d))/u,
  // Another factor, below the line or as a capital after the metre: `kWh/m2a`, `m2K`.
  /(?<=\/.*)(?=[ .-]?\p{L})|(?<=m\d)(?=[ .-]?[A-Z])/u,
  // More words, if the unit stands apart from the amount: `м3 воды`.
  /(?<=^ .*[^-].)(?=[ .,-]+[\p{L}(])/u,
];
/** A chemical formula: `H₂O`, `kgCO2e`, `mmh2o`, `gP2O5`. */
const FORMULA = /(?<=[\p{L})])[₀-₉]+|(?<=[cnsCNS][oO]|[hHN](?=2[oO]))2|(?<=(?:g|mol)[A-Z][A-Za-z\d]*)\d/u;
/**
 * A name in Latin letters that stands apart from the amount, as in canonical text: `B12`, `PM2.5`, `m5.large`, `gpt-4o`.
 * But an `x` before a number and a unit multiplies, and a name that comes again makes a range: `kg-2 kg`.
 */
const LATIN_NAME =
  /(?<=^ .*?(?<word>\p{sc=Latn}+|[#%‰‱°℃℉])(?:[^\s*/,;+(A-Za-z\P{ASCII}]*?))(?<!^ [xX](?=[\d.,]+ ?\p{L}))\d+(?:\.\d+)*(?![\d,]|(?<=-[\d.]+) ?\k<word>$)/u;
/** Chinese and Japanese numerals may start a name, as in `四半期`. Those that multiply, such as `千`, are like prefixes. */
const HAN_WORD = /(?<=^ ?|[*/] ?\(?)[一二三四五六七八九十半]+/u;

const NUMERAL = /[\p{N}一二三四五六七八九十零半]/u;

const PART_OF_UNIT: RegExp = new RegExp(
  [
    ...[EMPTY_NUMERATOR, COUNT, IDENTIFIER_COUNT, MARKED_POWER, FORMULA, LATIN_NAME, HAN_WORD].map(
      ({ source }) => source,
    ),
    ...AFTER_POWER.map(({ source }) => `${BARE_POWER.source}(?:${source})`),
  ].join("|"),
  "gu",
);

/** Whether the text after an amount, with the space that leads it, holds a numeral that is no part of a unit. */
export function holdsSecondNumber(rest: string): boolean {
  if (!NUMERAL.test(rest)) return false;
  const text = rest
    .replace(/[／-ｚ]/g, (char) => char.normalize("NFKC"))
    .replace(/[‐-–−]/g, "-")
    .replace(/\s+/g, " ");
  // As in core, a unit in parentheses is meant as written. So is a first factor, which `encode` writes as `(100km)^2/L`.
  const first = splitFactors(text)[0]?.text ?? "";
  const base = first.slice(0, first.lastIndexOf(")") + 1);
  const isLiteral = text[0] === " " && ungroup(splitPower(first)?.base ?? first) !== undefined;
  return NUMERAL.test((isLiteral ? text.replace(base, "()") : text).replace(PART_OF_UNIT, ""));
}
