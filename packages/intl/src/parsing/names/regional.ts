// Names that CLDR gives to one measure, where people mean another by them.
import { quote } from "@qty/core/toolkit";
import { REGIONS } from "../../generated/records.js";
import { unitOfSymbol } from "../../locale/unit-symbols.js";
import { withDoubt } from "../doubt.js";
import type { Lexicon } from "./lexicon.js";
import type { Match } from "./name-index.js";

/** CLDR gives blood glucose the name of milligrams per decilitre. */
export const GLUCOSE = "milligram-ofglucose-per-deciliter";
export const MASS_PER_VOLUME = "milligram-per-deciliter";

const US_VOLUME = /^(?:pint|quart|gallon|fluid-ounce|mile-per-gallon)$|^gallon(?=-per)/;
const SAYS_US = /(?:\b|mpg)U\.?S|\bam[eé]r|\bÉ\.?-?U|short|\btn\b/i;

/** Sets the local measure beside the US one, both in doubt, unless the name says which it is. */
export function withLocalMeasures(name: string, matches: readonly Match[], lexicon: Lexicon): readonly Match[] {
  if (lexicon.region === "US" || SAYS_US.test(name)) return matches;
  const cause = `has ${quote(name)}, which may be the US measure or the local one; say which`;
  return matches.flatMap((match) => {
    const unit = localMeasure(name, match, lexicon);
    return unit ? [match, { ...match, unit }].map((one) => withDoubt(one, { cause, settledBy: "kind" })) : match;
  });
}

function localMeasure(name: string, { unit, source }: Match, lexicon: Lexicon): string | undefined {
  if (unit === "ton") return isPlainTon(name.toLowerCase(), lexicon) ? "tonne" : undefined;
  // British English has names of its own for the imperial volumes, but for the pint.
  const isSaid = lexicon.language.namesImperialVolumes && source === "name" && unit !== "pint";
  const isOpen = !isSaid && REGIONS.imperialVolumes.includes(lexicon.region ?? "") && US_VOLUME.test(unit);
  return isOpen ? unit.replace(US_VOLUME, "$&-imperial") : undefined;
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
