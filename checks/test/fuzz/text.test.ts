import { fromUcum, toUcum } from "@qty/codes/ucum";
import { fromUnece, toUnece } from "@qty/codes/unece";
import { isQuantity, Q, Quantity, QuantityError } from "@qty/core";
import { decode } from "@qty/format";
import { QuantityField, QuantityFormat, QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { longRuns } from "@qty/tooling/sweeps";
import { convert, defineUnits, describeUnit, localize, simplify, suggestUnits, unitSymbol } from "@qty/units";
import { health } from "@qty/units/packs";
import fc from "fast-check";
import { expect, it } from "vitest";

const numRuns = longRuns(3000);

/** Random characters rarely get past a parser's first test, so most pieces come from its grammar. */
function textOf(...pieces) {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces) },
    fc.string({ unit: "binary", maxLength: 2 }),
    fc.constant("\ud800"),
  );
  return fc.array(piece, { maxLength: 10, size: "max" }).map((parts) => parts.join(""));
}

const NUMBERS = [
  "0",
  "1",
  "12",
  "000",
  "5",
  ".",
  ",",
  "-",
  "+",
  "e",
  "E9999",
  "9".repeat(20),
  " ",
  " ",
  "\u00a0",
  "'",
  "½",
  "/",
  "١",
  "−",
];
const NAMES = [
  "m",
  "kg",
  "°C",
  "mpg",
  "Bft",
  "%",
  "EUR",
  "$",
  "__proto__",
  "constructor",
  "{0}",
  "100",
  "1e6",
  "kilo",
  "meter",
  "feet",
  "hour",
];
const OPERATORS = [
  "*",
  "/",
  "(",
  ")",
  "^",
  "^-2",
  "^64",
  "^0",
  "²",
  "⁻",
  "·",
  "-",
  "_",
  " ",
  "-per-",
  "square-",
  "×10",
];
const unit = textOf(...NAMES, ...NAMES, ...OPERATORS);
const quantity = fc.oneof(
  textOf(...NUMBERS, ...NAMES, ...OPERATORS),
  fc.tuple(fc.constantFrom("1 ", "-2.50 ", "0 ", "1,5"), unit).map((parts) => parts.join("")),
);
const locales = await Promise.all(["en", "de", "fr", "ar-EG", "ja", "tr", "sw", "ko"].map((tag) => loadLocale(tag)));

/** The value, or undefined for a `QuantityError`. Anything else that is thrown fails the test. */
function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof QuantityError)) throw error;
    expect(error.message.length).toBeLessThan(1000);
  }
}

/** Also fails if hardly any input was accepted, which would mean that the generator has stopped reaching the parser. */
function fuzz(arbitraries, read) {
  let accepted = 0;
  const count = (...inputs) => {
    if (read(...inputs) !== undefined) accepted++;
  };
  fc.assert(fc.property(...arbitraries, count), { numRuns });
  expect(accepted / numRuns).toBeGreaterThan(0.01);
}

function expectRoundTrip(value) {
  if (value !== undefined) expect(Q(String(value))).toEqual(value);
  return value;
}

it("core reads any text to a quantity that round-trips, or refuses it", () => {
  fuzz([quantity], (text) => expectRoundTrip(outcome(() => Q(text))));
  fuzz([unit], (text) => expectRoundTrip(outcome(() => Quantity.of(1, text))));
});

it("decode reads any text or refuses it", () => {
  const options = fc.record({
    decimalMark: fc.constantFrom(undefined, ".", ","),
    unitStyle: fc.constantFrom(undefined, "caret", "unicode"),
    defaultUnit: fc.constantFrom(undefined, "100 m"),
  });
  fuzz([quantity, options], (text, chosen) => expectRoundTrip(outcome(() => decode(text, chosen))));
});

it("any unit converts to itself, and is described, simplified, localized and formatted or refused", () => {
  const formats = locales.map((locale) => new QuantityFormat(locale));
  fuzz([unit, unit, fc.nat(formats.length - 1)], (from, to, index) => {
    outcome(() => [suggestUnits(from), unitSymbol(from), describeUnit(from)]);
    const value = outcome(() => Quantity.of("1.5", from));
    for (const use of [simplify, (q) => convert(q, to), (q) => localize(q, { region: "US" })])
      outcome(() => use(value));
    expect(outcome(() => formats[index].format(value)) ?? "").not.toContain("undefined");
    const same = outcome(() => convert(value, from));
    if (same) expect(same).toEqual(value);
    return same;
  });
});

it("a language's parser reads any text or refuses it", () => {
  const parsers = locales.map((locale) => new QuantityParser(locale));
  const local = textOf(
    ...NUMBERS,
    ...NAMES,
    " per ",
    " pro ",
    "Quadrat",
    "Stunden",
    " ft ",
    " in",
    "متر",
    "時速",
    "€",
    ", ",
  );
  fuzz([fc.oneof(quantity, local), fc.nat(parsers.length - 1)], (text, index) => {
    const value = outcome(() => parsers[index].parse(text));
    expect(value === undefined || isQuantity(value)).toBe(true);
    expect((outcome(() => parsers[index].parseRange(text)) ?? []).every(isQuantity)).toBe(true);
    return value;
  });
});

it("a field of any unit, or of none, reads back what it writes", () => {
  const free = locales.map((locale) => new QuantityField(locale));
  fuzz([unit, fc.nat(locales.length - 1)], (name, index) => {
    const value = outcome(() => Quantity.of("-1.250", name));
    if (!value) return undefined;
    const own = new QuantityField(locales[index], { unit: [name, "cd"] });
    expect(own.parse(own.format(value))).toEqual(value);
    const back = free[index].parse(free[index].format(value));
    expect([`${value}`, `${outcome(() => Quantity.of(value.value, unitSymbol(name)))}`]).toContain(`${back}`);
    return back;
  });
});

it("any locale tag loads and formats, or is refused", async () => {
  const subtag = fc.constantFrom(
    "de",
    "en",
    "zh",
    "und",
    "Hant",
    "Latn",
    "US",
    "001",
    "u",
    "x",
    "t",
    "nu",
    "arab",
    "roman",
    "ms",
    "rg",
    "mu",
    "uszzzz",
    "valencia",
    "..",
    "__proto__",
    "",
  );
  const tag = fc.oneof(
    fc.array(subtag, { maxLength: 7 }).map((subtags) => subtags.join("-")),
    textOf("de", "-", "_", "/", ".."),
  );
  await fc.assert(
    fc.asyncProperty(tag, async (text) => {
      outcome(() => localize(Q("1 m"), { locale: text }));
      const locale = await loadLocale(text).catch((error) => void expect(error.code).toBe("UNKNOWN_LOCALE"));
      if (!locale) return;
      expect(new QuantityFormat(locale, { usage: "person-height" }).format(Q("1.8 m"))).toMatch(/\S/);
      outcome(() => new QuantityParser(locale).parse("1 kg"));
    }),
    { numRuns },
  );
});

it("reads any UCUM code or refuses it, and writes what it read as a code that reads alike", () => {
  const lab = defineUnits(health);
  const atom = fc.constantFrom(
    "m",
    "kg",
    "s",
    "L",
    "[in_i]",
    "nU",
    "[IU]",
    "Cel",
    "[degF]",
    "%",
    "[drp]",
    "[CFU]",
    "10*",
    "24",
    "1",
    "dyn",
    "{a}",
    "",
  );
  const component = fc.tuple(
    atom,
    fc.constantFrom("", "", "", "2", "-1", "+64", "0"),
    fc.constantFrom("", "", "{b/c}", "{}"),
  );
  const factor = component.map((parts) => parts.join(""));
  const product = fc
    .array(fc.tuple(fc.constantFrom(".", "/"), factor), { maxLength: 4 })
    .map((parts) => parts.flat().join(""));
  const wellFormed = fc.tuple(factor, product, fc.constantFrom("", "/(2.h)", ".(m/s)")).map((parts) => parts.join(""));
  const anyText = textOf(
    "m",
    "k",
    "g",
    "10*",
    "3",
    "-",
    "+",
    ".",
    "/",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    "'",
    "Hg",
    "^",
    "__proto__",
  );
  fuzz([fc.oneof(wellFormed, anyText)], (code) => {
    const read = outcome(() => fromUcum("1.50", code));
    const written = read && toUcum(read);
    // A number to a high power may pass the limits once it is written out.
    const again =
      written && written.code.length < 100 && !/10\*\d{3}/.test(written.code)
        ? fromUcum(written.value, written.code)
        : undefined;
    if (again && again.unit !== read.unit) {
      expect(lab.convert(again, read.unit, { difference: true }).equals(read), code).toBe(true);
    }
    return again;
  });
});

it("finds a code for any unit, or refuses it", () => {
  fuzz([unit], (text) => {
    const amount = outcome(() => Quantity.of(1, text));
    const [ucum, unece] = [toUcum, toUnece].map((write) => amount && outcome(() => write(amount)));
    if (unece) expect(convert(fromUnece(1, unece.code), amount.unit).equals(amount), text).toBe(true);
    return ucum ?? unece;
  });
});
