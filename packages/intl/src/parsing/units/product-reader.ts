import { type Power, splitFactors, splitPower, superscript, ungroup } from "@qty/core/grammar";
import { memoize } from "@qty/core/toolkit";
import { isBareDigitPower } from "@qty/internal/bare-digit";
import { isCompatible, tryDescribeUnit } from "@qty/units";
import { isCurrency } from "../../locale/currencies.js";
import { type Doubt, withDoubt } from "../doubt.js";
import { factorsOf, findSymbol, readIdentifier } from "../names/catalogue.js";
import type { NameLookup } from "../names/lookup.js";
import { hasExactNames, joinRanks } from "../rank.js";
import { cutsBetweenNames, isProduct, type Place } from "../rules/products.js";
import { readInitialism, readWord } from "./affixes.js";
import { bestTerms, holdsRate, multiply, raise, type Term, termOf } from "./term.js";

export const MAX_TYPED_FACTORS = 8;

const NO_PRODUCT: Doubt = {
  cause: "has two units side by side; write · for a product, or / for a rate",
  settledBy: "kind",
};
const GAS_VOLUME: Doubt = { cause: "may be a volume of gas, which has no fixed size", settledBy: "nothing" };
const BARE_DIGIT: Doubt = { cause: "has a digit that may not be a power; write ² or ^2", settledBy: "kind" };
const PER_SECOND: Doubt = { cause: "may be in metres per second; write m/s or 1/ms", settledBy: "kind" };

/** Reads one side of the line: names with their powers, joined by an operator or set side by side. */
export class ProductReader {
  private readonly products = memoize((key) => {
    const [place, text] = key.split("\n") as [Place, string];
    return bestTerms(this.product(text, place));
  });

  constructor(
    private readonly names: NameLookup,
    private readonly readGroup: (text: string, below: boolean) => readonly Term[],
  ) {}

  read(text: string, place: Place): readonly Term[] {
    return text === "" ? [] : this.products(`${place}\n${text}`);
  }

  private product(text: string, place: Place): readonly Term[] {
    const below = place === "below";
    const factors = splitFactors(text);
    if (factors.length > MAX_TYPED_FACTORS || factors.some(({ divides }) => divides)) return [];
    const single = this.factor(text, below);
    if (single.length > 0) return single;
    // A name may hold a middle dot too, so the first factor may end at the second operator.
    const explicit = factors.slice(1, 3).flatMap(({ start }) =>
      multiply(
        asFirstFactor(text.slice(0, start - 1).trim(), (head) => this.read(head, below ? place : "above")),
        () => this.read(text.slice(start).trim(), below ? place : "above"),
      ),
    );
    if (explicit.length > 0) return explicit;
    const adjacent = this.sideBySide(text, place);
    if (adjacent.some(({ doubt }) => !doubt)) return adjacent;
    const identifier = adjacent.length > 0 ? undefined : readIdentifier(text, below);
    const others = identifier
      ? this.names.besideDefinitions(text, [identifier])
      : readInitialism(text, below, this.names);
    return others.length > 0 ? others.map(termOf) : adjacent;
  }

  private factor(text: string, below: boolean): readonly Term[] {
    const unraised = this.base(text, below);
    const raised = unraised.length > 0 ? undefined : splitPower(text);
    if (!raised?.base || raised.power === 0) return unraised;

    const bases = this.base(raised.base, below);
    // The language may have a name for the power, which settles a base such as "M".
    const named = bases.some((term) => hasExactNames(term) && !term.doubt)
      ? []
      : this.names.noun(raised.base + superscript(raised.power), below);
    if (named.length > 0) return named.map(termOf);
    const isGroup = ungroup(raised.base) !== undefined;
    return bases
      .filter((term) => isGroup || takesPower(term, raised))
      .map((term) => withDoubt(raise(term, raised.power), doubtPower(term, raised, below)));
  }

  private base(text: string, below: boolean): readonly Term[] {
    const words = readWord(text, below, this.names);
    if (words.length > 0) return words.map(termOf);
    const inside = ungroup(text)?.trim();
    return inside ? this.readGroup(inside, below) : [];
  }

  private sideBySide(text: string, place: Place): Term[] {
    // A symbol with a hyphen in it is not taken apart for the sake of its power.
    if (findSymbol(splitPower(text)?.base ?? "")) return [];
    return cutsBetweenNames(text, this.names.lexicon.joiners).flatMap((cut) =>
      multiply(
        asFirstFactor(cut.head, (head) => this.factor(head, place === "below")),
        () => this.read(cut.tail, place),
      ).map((term) => {
        // Any other way to read the words comes first.
        const rank = cut.hasOwnJoiner ? term.rank : joinRanks(term.rank, ["sideBySide"]);
        return withDoubt({ ...term, rank }, isProduct(term, cut, text, place) ? undefined : NO_PRODUCT);
      }),
    );
  }
}

/** What follows "meters per second" is below its line. So a first factor may be a rate only as a symbol or a group. */
function asFirstFactor(text: string, read: (text: string) => readonly Term[]): readonly Term[] {
  const isClosed = findSymbol(splitPower(text)?.base ?? text) !== undefined || text.startsWith("(");
  return read(text).filter((term) => isClosed || !holdsRate(term));
}

/** `kWh²` is refused, as its power may be on the hour alone. A digit without `^` is at most a cube, but for `cm4`. */
function takesPower({ parts }: Term, { base, power, form }: Power): boolean {
  const unit = parts[0]?.unit ?? "";
  const highestDigit = isCurrency(unit) ? 0 : isCompatible(unit || "1", "meter") ? 4 : 3;
  if (parts.length !== 1 || (form === "digit" && power > highestDigit)) return false;
  const isSymbol = findSymbol(base)?.unit === unit && !base.includes("·");
  return isSymbol ? tryDescribeUnit(`${base}^${power}`).ok : factorsOf(unit).length <= 1;
}

function doubtPower({ parts }: Term, { base, power, form }: Power, below: boolean): Doubt | undefined {
  const unit = parts[0]?.unit ?? "1";
  const takesDigit = isBareDigitPower(factorsOf(unit)[0]?.unit, isCompatible(unit, "meter"), below);
  if (form === "digit" && !takesDigit) return BARE_DIGIT;
  if (power === 3 && (/^(?:nm|нм)$/i.test(base) || /^S[mM]$/.test(base))) return GAS_VOLUME;
  return base === "ms" && power < 0 ? PER_SECOND : undefined;
}
