import { tryDescribeUnit } from "@qty/units";
import type { Lexicon, Wrapper } from "./lexicon.js";
import { type Match, RANK } from "./name-index.js";
import type { NumberReader } from "./number-reader.js";
import { fold, keyOf, type Sides, strip } from "./text.js";
import type { UnitReader } from "./unit-reader.js";

/** Longer text is not searched for parts, which keeps the search short. */
const MAX_COMPOUND_LENGTH = 120;
const MAX_PRODUCT_FACTORS = 3;

/** Takes apart what the composer puts together: prefixes, power words, products and "per". */
export class CompoundReader {
  private readonly lexicon: Lexicon;

  constructor(
    private readonly tag: string,
    private readonly names: UnitReader,
    private readonly numbers: NumberReader,
  ) {
    this.lexicon = names.lexicon;
  }

  read(sides: Sides): Match[] {
    return keyOf(sides).length > MAX_COMPOUND_LENGTH ? [] : [...this.composed(sides), ...this.quotients(sides)];
  }

  private composed({ before, after }: Sides): Match[] {
    return before && after ? [] : this.product(before + after, MAX_PRODUCT_FACTORS).map(asComposed);
  }

  /** "… per hour", by a unit's own pattern or the general one. */
  private quotients(sides: Sides): Match[] {
    const divide = (rest: Sides | undefined, divisors: () => readonly Match[]): Match[] => {
      const dividends = rest ? this.dividends(rest) : [];
      return dividends.length === 0
        ? []
        : divisors().flatMap((below) => dividends.map((above) => quotient(above, below)));
    };
    const byUnit = this.lexicon.perUnits.flatMap((per) =>
      divide(strip(sides, per), () => [{ unit: per.id, rank: RANK.exact }]),
    );
    const general = this.lexicon.perPatterns.flatMap((pattern) =>
      splitPer(sides, pattern).flatMap(([rest, divisor]) => divide(rest, () => this.divisors(divisor))),
    );
    return [...byUnit, ...general];
  }

  private dividends(sides: Sides): Match[] {
    if (!sides.before && !sides.after) return [{ unit: "1", rank: RANK.exact }];
    const whole = this.names.whole(sides);
    return whole.length > 0 ? whole : this.composed(sides);
  }

  /** A noun, or a whole number and a noun. */
  private divisors(text: string): Match[] {
    const [token] = this.numbers.tokens(text);
    const count = token && /^([1-9]\d*)\.$/.exec(this.numbers.toPlain(token.text) ?? "")?.[1];
    if (!token || !count || (token.start > 0 && token.end < text.length))
      return this.product(text, MAX_PRODUCT_FACTORS);
    const counted = this.product((text.slice(0, token.start) + text.slice(token.end)).trim(), MAX_PRODUCT_FACTORS);
    return [
      ...this.names.noun(text),
      ...counted.map(({ unit, rank }) => ({ unit: `${count}${isCldr(unit) ? "-" : " "}${unit}`, rank })),
    ];
  }

  private product(text: string, factors: number): Match[] {
    const single = this.factor(text);
    if (single.length > 0 || factors === 1) return single;
    return this.lexicon.joiners.flatMap((joiner) =>
      splitsAt(text, joiner).flatMap(([head, tail]) => {
        const firsts = this.factor(head);
        const rests = firsts.length > 0 ? this.product(tail, factors - 1) : [];
        return firsts.flatMap((first) =>
          rests.map((rest) => ({ unit: join(first.unit, "*", rest.unit), rank: Math.max(first.rank, rest.rank) })),
        );
      }),
    );
  }

  /** A noun, perhaps with a prefix, and then perhaps with a power word. */
  private factor(text: string): Match[] {
    const prefixed = (name: string): Match[] => {
      const plain = this.names.noun(name);
      return plain.length > 0 ? plain : this.unwrap(name, this.lexicon.prefixes, (noun) => this.names.noun(noun));
    };
    const unraised = prefixed(text);
    return unraised.length > 0 ? unraised : this.unwrap(text, this.lexicon.powers, prefixed);
  }

  private unwrap(text: string, wrappers: readonly Wrapper[], read: (inner: string) => Match[]): Match[] {
    const folded = fold(text, this.tag);
    return wrappers
      .filter(
        ({ before, after }) =>
          folded.length > before.length + after.length && folded.startsWith(before) && folded.endsWith(after),
      )
      .flatMap(({ before, after, id }) => {
        // The letter case of a symbol matters, so it is kept whenever folding did not move the letters.
        const source = folded.length === text.length ? text : folded;
        const inner = read(source.slice(before.length, source.length - after.length).trim());
        return inner
          .map(({ unit, rank }) => ({ unit: id + unit, rank }))
          .filter(({ unit }) => !unit.includes("-per-") && isCldr(unit));
      });
  }
}

function isCldr(unit: string): boolean {
  return /^[a-z\d-]+$/.test(unit) && tryDescribeUnit(unit).ok;
}

/** An identifier where both sides are CLDR's, and core's form otherwise. */
function join(left: string, operator: "*" | "/", right: string): string {
  const asIdentifier =
    (left === "1" || isCldr(left)) &&
    isCldr(right) &&
    !right.includes("-per-") &&
    !(operator === "*" && left.includes("-per-"));
  const described = asIdentifier ? tryDescribeUnit(`${left}${operator === "*" ? "-" : "-per-"}${right}`) : undefined;
  return described?.ok ? described.value.id : `${left}${operator}(${right})`;
}

/** Compounds keep the order of their parts' ranks, below every whole name. */
function asComposed({ unit, rank }: Match): Match {
  return { unit, rank: RANK.composed + rank };
}

function quotient(above: Match, below: Match): Match {
  return asComposed({ unit: join(above.unit, "/", below.unit), rank: above.rank + below.rank });
}

/** Each way to cut `text` in two at `separator`. An empty separator cuts anywhere. */
function splitsAt(text: string, separator: string): [string, string][] {
  const splits: [string, string][] = [];
  for (let index = 0; index + separator.length <= text.length; index++) {
    if (text.startsWith(separator, index))
      splits.push([text.slice(0, index).trim(), text.slice(index + separator.length).trim()]);
  }
  return splits;
}

/** Each way to read `sides` as a general per pattern: what is left around the number, and the divisor. */
function splitPer(sides: Sides, pattern: string): [Sides, string][] {
  const [lead = "", middle = "", tail = ""] = pattern.split(/\{[01]\}/);
  const inner = strip(sides, { before: lead.trim(), after: tail.trim() });
  if (!inner) return [];
  // Padding finds a "per" that directly follows the number.
  return pattern.indexOf("{0}") < pattern.indexOf("{1}")
    ? splitsAt(` ${inner.after}`, middle).map(([after, divisor]) => [{ before: inner.before, after }, divisor])
    : splitsAt(`${inner.before} `, middle).map(([divisor, before]) => [{ before, after: inner.after }, divisor]);
}
