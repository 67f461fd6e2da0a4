import { type Power, splitFactors, splitPower, superscript, ungroup } from "@qty/core/grammar";
import { memoize } from "@qty/core/toolkit";
import { isBareDigitPower } from "@qty/internal/bare-digit";
import { isCompatible, tryDescribeUnit } from "@qty/units";
import { isCurrency } from "../../locale/currencies.js";
import { type Doubt, doubted, isExact, RANK } from "../match.js";
import { factorsOf, findSymbol } from "../names/catalogue.js";
import { readIdentifier } from "../names/identifier.js";
import type { NameLookup } from "../names/lookup.js";
import { readInitialism, readWord } from "./affixes.js";
import { cutsBetweenNames, isProduct } from "./side-by-side.js";
import { best, holdsRate, multiply, raise, type Term, termOf } from "./term.js";

export const MAX_TYPED_FACTORS = 8;

const NO_PRODUCT: Doubt = {
  cause: "has two units side by side; write · for a product, or / for a rate",
  settles: true,
};
const GAS_VOLUME: Doubt = { cause: "may be a volume of gas, which has no fixed size", settles: false };
const BARE_DIGIT: Doubt = { cause: "has a digit that may not be a power; write ² or ^2", settles: true };
const PER_SECOND: Doubt = { cause: "may be in metres per second; write m/s or 1/ms", settles: true };

/** Reads one side of the line: names with their powers, joined by an operator or set side by side. */
export class ProductReader {
  private readonly products: (key: string) => readonly Term[];

  constructor(
    private readonly names: NameLookup,
    private readonly readGroup: (text: string, below: boolean) => readonly Term[],
  ) {
    this.products = memoize((key) => best(this.product(key.slice(1), key[0] === "/")));
  }

  read(text: string, below: boolean): readonly Term[] {
    return text === "" ? [] : this.products((below ? "/" : "*") + text);
  }

  private product(text: string, below: boolean): readonly Term[] {
    const factors = splitFactors(text);
    if (factors.length > MAX_TYPED_FACTORS || factors.some(({ divides }) => divides)) return [];
    const single = this.factor(text, below);
    if (single.length > 0) return single;
    // A name may hold a middle dot too, so the first factor may end at the second operator.
    const explicit = factors.slice(1, 3).flatMap(({ start }) =>
      multiply(
        leading(text.slice(0, start - 1).trim(), (head) => this.read(head, below)),
        () => this.read(text.slice(start).trim(), below),
      ),
    );
    if (explicit.length > 0) return explicit;
    const adjacent = this.sideBySide(text, below);
    if (adjacent.some(({ doubt }) => !doubt)) return adjacent;
    const identifier = adjacent.length > 0 ? undefined : readIdentifier(text);
    const others = identifier ? [identifier] : readInitialism(text, below, this.names);
    return others.length > 0 ? others.map(termOf) : adjacent;
  }

  private factor(text: string, below: boolean): readonly Term[] {
    const unraised = this.base(text, below);
    const raised = unraised.length > 0 ? undefined : splitPower(text);
    if (!raised?.base || raised.power === 0) return unraised;

    const bases = this.base(raised.base, below);
    // The language may have a name for the power, which settles a base such as "M".
    const named = bases.some((term) => isExact(term) && !term.doubt)
      ? []
      : this.names.noun(raised.base + superscript(raised.power), below);
    if (named.length > 0) return named.map(termOf);
    const isGroup = ungroup(raised.base) !== undefined;
    return bases
      .filter((term) => isGroup || takesPower(term, raised))
      .map((term) => doubted(raise(term, raised.power), doubtPower(term, raised, below)));
  }

  private base(text: string, below: boolean): readonly Term[] {
    const words = readWord(text, below, this.names);
    if (words.length > 0) return words.map(termOf);
    const inside = ungroup(text)?.trim();
    return inside ? this.readGroup(inside, below) : [];
  }

  private sideBySide(text: string, below: boolean): Term[] {
    // A symbol with a hyphen in it is not taken apart for the sake of its power.
    if (findSymbol(splitPower(text)?.base ?? "")) return [];
    return cutsBetweenNames(text, this.names.lexicon.joiners).flatMap((cut) =>
      multiply(
        leading(cut.head, (head) => this.factor(head, below)),
        () => this.read(cut.tail, below),
      ).map((term) => {
        // Any other way to read the words comes first.
        const rank = term.rank + (cut.hasOwnJoiner ? 0 : RANK.sideBySide);
        return doubted({ ...term, rank }, isProduct(term, cut, below) ? undefined : NO_PRODUCT);
      }),
    );
  }
}

/** The readings of a first factor. What follows "meters per second" is below its line, so only a symbol may be a rate. */
function leading(text: string, read: (text: string) => readonly Term[]): readonly Term[] {
  const isClosed = findSymbol(splitPower(text)?.base ?? text) !== undefined || text.startsWith("(");
  return read(text).filter((term) => isClosed || !holdsRate(term));
}

/** A power is never spread over a name that is a product. A bare digit is at most a cube, but for `cm4`. */
function takesPower({ parts }: Term, { base, power, form }: Power): boolean {
  const [unit = ""] = parts[0] ?? [];
  const highestDigit = isCurrency(unit) ? 0 : isCompatible(unit || "1", "meter") ? 4 : 3;
  if (parts.length !== 1 || (form === "digit" && power > highestDigit)) return false;
  const isSymbol = findSymbol(base)?.unit === unit && !base.includes("·");
  return isSymbol ? tryDescribeUnit(`${base}^${power}`).ok : factorsOf(unit).length <= 1;
}

function doubtPower({ parts }: Term, { base, power, form }: Power, below: boolean): Doubt | undefined {
  const [unit = "1"] = parts[0] ?? [];
  const takesDigit = isBareDigitPower(factorsOf(unit)[0]?.unit, isCompatible(unit, "meter"), below);
  if (form === "digit" && !takesDigit) return BARE_DIGIT;
  if (power === 3 && (/^(?:nm|нм)$/i.test(base) || /^S[mM]$/.test(base))) return GAS_VOLUME;
  return base === "ms" && power < 0 ? PER_SECOND : undefined;
}
