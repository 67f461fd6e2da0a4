// Names that CLDR gives to one measure, where people mean another by them.
import { quote } from "@qty/core/toolkit";
import { unitOfSymbol } from "../../locale/unit-symbols.js";
import { doubted, type Match, RANK } from "../match.js";
import type { Lexicon } from "./lexicon.js";

/** The regions where a pint is the imperial one. */
const IMPERIAL_REGIONS = /^(?:GB|IE|CA|AU|NZ)$/;
const US_VOLUME = /^(?:pint|quart|gallon|fluid-ounce|mile-per-gallon)$|^gallon(?=-per)/;
const SAYS_US = /(?:\b|mpg)U\.?S|\bam[eé]r|\bÉ\.?-?U|short|\btn\b/i;

interface Place {
  readonly tag: string;
  readonly region: string | undefined;
}

/** Sets the local measure beside the US one, both in doubt, unless the name says which it is. */
export function doubtUsMeasures(
  name: string,
  matches: readonly Match[],
  place: Place,
  lexicon: Lexicon,
): readonly Match[] {
  if (place.region === "US" || SAYS_US.test(name)) return matches;
  return matches.flatMap((match) => {
    const local = localMeasure(name, match, place, lexicon);
    if (local === undefined) return match;
    const doubt = {
      cause: `has ${quote(name)}, which may be the US measure or the local one; say which`,
      settles: true,
    };
    return [doubted(match, doubt), doubted({ ...match, unit: local }, doubt)];
  });
}

function localMeasure(
  name: string,
  { unit, rank }: Match,
  { region, tag }: Place,
  lexicon: Lexicon,
): string | undefined {
  const isEnglish = /^en\b/.test(tag);
  if (unit === "ton") return isPlainTon(name.toLowerCase(), lexicon) ? "tonne" : undefined;
  // English has exact names of its own for the imperial volumes in these regions, but for the pint.
  const isUnsaid = IMPERIAL_REGIONS.test(region ?? "") && (unit === "pint" || rank !== RANK.exact || !isEnglish);
  return isUnsaid && US_VOLUME.test(unit) ? unit.replace(US_VOLUME, "$&-imperial") : undefined;
}

/** Many languages have their plain word for the short ton, and that word with "metric" for the tonne: 吨 and 公吨. */
function isPlainTon(name: string, { nouns }: Lexicon): boolean {
  const isTonne = (noun: string): boolean => nouns.findExact(noun).some(({ unit }) => unit === "tonne");
  return /^tons?$/.test(name) || nouns.names().some((noun) => noun.toLowerCase().includes(name) && isTonne(noun));
}

/**
 * The symbols of the Btu and the therm are the International Table's, although CLDR gives them to other units. Its
 * words for the Btu are written for both sizes, so they are read as either.
 */
export function withTableUnits(name: string, matches: readonly Match[]): Match[] {
  return matches.flatMap((match) => {
    const isBtu = match.unit === "british-thermal-unit" && !/^btu-th$|^british[-_]/i.test(name);
    if (!isBtu && match.unit !== "therm-us") return match;
    const unit = unitOfSymbol(name.toLowerCase());
    if (unit) return { ...match, unit };
    return isBtu ? [match, { ...match, unit: "british-thermal-unit-it" }] : match;
  });
}
