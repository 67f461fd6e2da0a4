import { Quantity } from "@qty/core";
import { decode } from "@qty/format";
import { QuantityFormat, QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { sameAmountBy } from "@qty/tooling/amounts";
import { longRuns, sweep } from "@qty/tooling/sweeps";
import { compare, listSymbols, listUnits, sumIn } from "@qty/units";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const isSameAmount = sameAmountBy(compare);
const SYMBOLS = listSymbols().map(({ symbol }) => symbol);
const COMMON = "m km cm g kg mg L mL s h min d kWh W kW J N Pa V A GB ft in lb oz mol K ha".split(" ");
const LADDERS = ["mi yd ft in", "km m cm mm", "h min s", "lb oz", "kg g mg", "L mL"].map((units) => units.split(" "));
const numRuns = longRuns(900);

describe.each(sweep("en en-GB de fr es it nl sv nb fi pl ru tr ja zh ar hi".split(" "), 5))("in %s", async (tag) => {
  const locale = await loadLocale(tag);
  const parser = new QuantityParser(locale);
  // The language's own exact names are those that its formatter writes.
  const formats = ["long", "short"].map((unitDisplay) => new QuantityFormat(locale, { unitDisplay }));
  const ownNames = listUnits().flatMap((unit) =>
    formats.flatMap((format) =>
      ["1", "2", "5", "1.5"].map((value) => {
        const parts = format.formatToParts(Quantity.of(value, unit)).filter(({ type }) => type === "unit");
        return { name: parts.map((part) => part.value).join(" "), unit };
      }),
    ),
  );
  if (tag === "tr") ownNames.push({ name: "TL", unit: "TRY" });
  const meaningsOf = (symbol) => [
    symbol,
    ...new Set(ownNames.filter(({ name }) => name === symbol).map(({ unit }) => unit)),
  ];

  /** Whether the text is read. If it is, it must be as one of `meanings`. */
  function agrees(text, meanings) {
    const result = parser.tryParse(text);
    if (result.ok)
      expect(
        meanings.some((meaning) => isSameAmount(result.value, meaning)),
        `${text} as ${result.value}`,
      ).toBe(true);
    return result.ok;
  }

  /** Also fails if little is read, since refusing everything would agree too. */
  function holds(arbitraries, check, least) {
    let read = 0;
    fc.assert(
      fc.property(...arbitraries, (...values) => {
        if (check(...values)) read++;
      }),
      { numRuns },
    );
    expect(read / numRuns).toBeGreaterThan(least);
  }

  const symbol = fc.oneof(fc.constantFrom(...COMMON), fc.constantFrom(...SYMBOLS));

  it("reads every published symbol as convert does, as the language's own name, or not at all", () => {
    const read = SYMBOLS.filter((name) =>
      agrees(
        `5 ${name}`,
        meaningsOf(name).map((unit) => decode(`5 ${unit}`)),
      ),
    );
    expect(read.length / SYMBOLS.length).toBeGreaterThan(0.8);
  });

  it("agrees on rates and products", () => {
    const shape = fc.constantFrom("a/b", "a/b/c", "a*b/c", "a/(b*c)", "a/100 b", "EUR/a/b");
    holds(
      [shape, symbol, symbol, symbol],
      (pattern, ...names) => {
        const fill = (units) => `5 ${pattern.replace(/[abc]/g, (letter) => units["abc".indexOf(letter)])}`;
        const [as, bs, cs] = names.map(meaningsOf);
        const whole = meaningsOf(fill(names).slice(2)).map((unit) => decode(`5 (${unit})`));
        return agrees(fill(names), [
          ...whole,
          ...as.flatMap((a) => bs.flatMap((b) => cs.map((c) => decode(fill([a, b, c]))))),
        ]);
      },
      0.5,
    );
  });

  it("agrees on powers", () => {
    holds(
      [symbol, fc.constantFrom("²", "³", "^2", "^-1", "⁻²", "2", "3")],
      (name, power) =>
        agrees(
          `5 ${name}${power}`,
          meaningsOf(name).map((unit) => decode(`5 ${unit}${power}`)),
        ),
      0.4,
    );
  });

  it("agrees on fractions", () => {
    const whole = fc.constantFrom("", "", "1 ", "12 ", "2-", "-3 ");
    holds(
      [whole, fc.integer({ min: 1, max: 15 }), fc.integer({ min: 16, max: 64 }), symbol],
      (lead, above, below, name) => {
        const number = decode(`${lead}${above}/${below}`);
        return agrees(
          `${lead}${above}/${below} ${name}`,
          meaningsOf(name).map((unit) => Quantity.of(number, unit)),
        );
      },
      // Most of these fractions are taken for pairs unless a whole number leads them.
      0.55,
    );
  });

  it("agrees on mixed quantities", () => {
    const units = fc.constantFrom(...LADDERS).chain((ladder) => fc.subarray(ladder, { minLength: 2 }));
    const amounts = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 4, maxLength: 4 });
    holds(
      [units, amounts, fc.constantFrom(" ", ", ", "")],
      (names, values, gap) => {
        const parts = names.map((name, index) => `${values[index]}${gap && " "}${name}`);
        return agrees(parts.join(gap), [
          sumIn(
            names.at(-1),
            parts.map((part) => decode(part)),
          ),
        ]);
      },
      0.8,
    );
  });
});
