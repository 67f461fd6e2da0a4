import { tryDescribeUnit } from "@qty/units";
import { type Match, RANK } from "../match.js";
import { findSymbol } from "./catalogue.js";

/** Words alone, but for a power and a count after "per". Any other number is an amount, and no factor. */
const IDENTIFIER =
  /^(?:[a-z]+|pow\d+|(?<=per[-_ ])\d+(?:e\d+)?)(?:[-_ ](?:[a-z]+|pow\d+|(?<=per[-_ ])\d+(?:e\d+)?))*$/i;

/** A CLDR identifier, or the English name that it spells. */
export interface Identifier extends Match {
  /** Whether it is several words for one thing, as "light years" is, and so not to be read word by word. */
  readonly isSetPhrase: boolean;
}

/** Reads an identifier as `convert` does. With spaces it must be one unit, as "pound bar" is no product. */
export function readIdentifier(text: string): Identifier | undefined {
  if (text.length < 3 || !IDENTIFIER.test(text) || findSymbol(text)) return undefined;
  const described = tryDescribeUnit(text);
  if (!described.ok || described.value.factors.length === 0) return undefined;
  const { id, factors } = described.value;
  // CLDR's aliases give some products another meaning, so the identifier is looked up again.
  const again = tryDescribeUnit(id);
  const isOneThing =
    (factors.length === 1 && !/per[-_ ]/i.test(text)) || (again.ok && again.value.category !== undefined);
  if (!isOneThing && text.includes(" ")) return undefined;
  return { unit: id, rank: RANK.identifier, isSetPhrase: isOneThing && /[-_ ]/.test(text) };
}
